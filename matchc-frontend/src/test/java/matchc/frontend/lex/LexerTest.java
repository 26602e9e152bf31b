package matchc.frontend.lex;

import static org.assertj.core.api.Assertions.assertThat;

import matchc.frontend.parse.Parser;
import matchc.frontend.source.SourceFile;
import matchc.frontend.syntax.Expr;
import matchc.frontend.syntax.Item;
import matchc.frontend.syntax.Literal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LexerTest {
    private static Literal literal(String text) {
        return ((Expr.Constant) ((Item.Evaluate) Parser.parse(new SourceFile("t.ml", text))
                                .value()
                                .orElseThrow()
                                .items()
                                .get(0))
                        .expr())
                .literal();
    }

    @ParameterizedTest
    @CsvSource({
        "1_000_, 1000",
        "007, 7",
        "0xFf, 255",
        "0o17, 15",
        "-0B1_01, -5",
        "4294967297, 4294967297",
        "9223372036854775807, 9223372036854775807",
        "-9223372036854775808, -9223372036854775808",
        "0xFFFF_FFFF_FFFF_FFFF, -1"
    })
    void readsIntegers(String source, long value) {
        assertThat(literal(source)).isEqualTo(new Literal.Int(value));
    }

    @ParameterizedTest
    @CsvSource({
        "1., 1",
        "1_0.2_5, 10.25",
        "1e3, 1000",
        "2.5E-1, 0.25",
        "0x1.8, 1.5",
        "0x1p-2, 0.25",
        "-0., -0.0",
        "1e999, Infinity"
    })
    void readsFloats(String source, double value) {
        assertThat(literal(source)).isEqualTo(new Literal.Real(value));
    }

    @Test
    void decodesEscapes() {
        assertThat(literal("\"\\n\\t\\b\\r\\ \\\\\\\"\\'\\065\\x41\\o101\\u{1F600}\\q\""))
                .isEqualTo(new Literal.Text("\n\t\b\r \\\"'AAA😀\\q"));
        assertThat(literal("\"a\\\r\n \t b\r\nc\"")).isEqualTo(new Literal.Text("ab\nc"));
        assertThat(literal("{id|\\n|}\"|id}")).isEqualTo(new Literal.Text("\\n|}\""));
        assertThat(literal("'\\255'")).isEqualTo(new Literal.Char((char) 255));
        assertThat(literal("'\\''")).isEqualTo(new Literal.Char('\''));
        assertThat(literal("'\"'")).isEqualTo(new Literal.Char('"'));
        assertThat(literal("'é'")).isEqualTo(new Literal.Char('é'));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(* (* nested *) *)",
                "(* \"*)\" *)",
                "(* '\"' '\\\"' *)",
                "(* {|*)|} *)",
                "(* it's \"\\999\" *)",
                "(**)",
                "(*) *)",
                "(* f'\"'\" *)"
            })
    void endsACommentWhereOcamlDoes(String comment) {
        assertThat(literal(comment + " 1")).isEqualTo(new Literal.Int(1));
    }
}
