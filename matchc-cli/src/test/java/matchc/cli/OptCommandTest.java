package matchc.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class OptCommandTest extends CommandFixture {
    @Test
    void aFloodOfErrorsIsCutOff() throws IOException {
        StringBuilder text = new StringBuilder("soup 1\n");
        for (int index = 0; index < 150; index++) {
            text.append("function f" + index + " { L(): continue M values() M(a): continue return values(a) }\n");
        }
        write("flood.soup", text.toString());
        String errors = matchc("opt ./flood.soup").err();
        assertThat(errors.lines().filter(line -> line.contains(": error["))).hasSize(100);
        assertThat(errors).endsWith("these are the first 100 of 150 errors\n");
    }

    @Test
    void optRunsTheNamedPasses() throws IOException {
        write("twice.soup", "\uFEFF" + TWICE.replace("\n", "\r\n"));
        assertThat(matchc("opt ./twice.soup").out()).containsPattern("(?s)const 42.*const 42");
        assertThat(matchc("opt ./twice.soup --passes classic-cse --verify").out())
                .containsOnlyOnce("const 42");
    }

    @Test
    void optPlacesABrokenRule() throws IOException {
        write("bad.soup", TWICE.replace("values(b)", "values(c)"));
        Result result = matchc("opt ./bad.soup");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err())
                .containsPattern("bad.soup:5:\\d+: error\\[[a-z-]+]: ")
                .contains("K(b): continue");
    }

    @Test
    void legacyBytesInSoupHarmOnlyALiteral() throws IOException {
        Files.writeString(directory.resolve("comment.soup"), "// é\n" + TWICE, ISO_8859_1);
        Files.writeString(directory.resolve("literal.soup"), TWICE.replace("M const 42", "M const \"é\""), ISO_8859_1);
        assertThat(matchc("opt ./comment.soup").status()).isZero();
        assertThat(matchc("opt ./literal.soup").err()).contains(":3:26: error[encoding]: ");
        assertThat(matchc("opt ./literal.soup --encoding latin1").status()).isZero();
    }
}
