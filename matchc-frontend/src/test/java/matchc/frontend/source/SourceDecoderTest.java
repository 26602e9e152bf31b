package matchc.frontend.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Random;
import matchc.frontend.diagnostic.Diagnostic;
import matchc.frontend.parse.Parser;
import matchc.frontend.syntax.SyntaxError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceDecoderTest {
    private static final String TEXT = "let s = \"é😀\"\nlet t = s";

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "UTF-32LE, true"
    })
    void findsTheEncodingAndNormalisesLineEnds(String encoding, boolean marked) {
        byte[] bytes = ((marked ? "\uFEFF" : "") + TEXT.replace("\n", "\r\n")).getBytes(Charset.forName(encoding));
        SourceFile file = SourceDecoder.decode("t.ml", bytes, null);
        assertThat(file.text()).isEqualTo(TEXT);
        assertThat(SourceDecoder.isBinary(file)).isFalse();
    }

    @Test
    void legacyBytesHarmOnlyALiteral() {
        byte[] bytes = "(* é *) let s = \"é\"".getBytes(ISO_8859_1);
        List<Diagnostic> errors =
                Parser.parse(SourceDecoder.decode("t.ml", bytes, null)).diagnostics();
        assertThat(errors).singleElement().isInstanceOf(SyntaxError.UndecodedByte.class);
        assertThat(errors.get(0).span().column()).isEqualTo(18);
        assertThat(errors.get(0).message()).contains("0xE9", "--encoding");
        assertThat(SourceDecoder.decode("t.ml", bytes, ISO_8859_1).text()).isEqualTo("(* é *) let s = \"é\"");
    }

    @Test
    void randomBytesAreBinary() {
        Random random = new Random(1);
        for (int run = 0; run < 50; run++) {
            byte[] bytes = new byte[1000];
            random.nextBytes(bytes);
            assertThat(SourceDecoder.isBinary(SourceDecoder.decode("t.ml", bytes, null)))
                    .isTrue();
        }
    }

    @Test
    void countsColumnsInCodePointsAndInBytes() {
        Span quote = new SourceFile("t.ml", TEXT).span(12, 13);
        assertThat(quote.text()).isEqualTo("\"");
        assertThat(quote.column()).isEqualTo(12);
        assertThat(quote.byteColumn()).isEqualTo(15);
    }

    @Test
    void countsBytesFarAlongALine() {
        SourceFile file = new SourceFile("t.ml", "é\n" + "aé€".repeat(1000));
        assertThat(file.span(2 + 3 * 900, 2 + 3 * 900).byteColumn()).isEqualTo(6 * 900);
    }
}
