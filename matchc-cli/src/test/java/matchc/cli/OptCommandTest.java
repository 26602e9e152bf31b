package matchc.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class OptCommandTest extends CommandFixture {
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
