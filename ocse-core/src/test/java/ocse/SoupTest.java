package ocse;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import ocse.ir.Atom;
import ocse.ir.Function;
import ocse.ir.FunctionBuilder;
import ocse.ir.Header;
import ocse.ir.Position;
import ocse.ir.Program;
import ocse.ir.Term;
import ocse.ir.Type;
import ocse.ir.Var;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class SoupTest {
    /** Every form of version 1, as the printer writes it. Users have stored such text, so this file never changes. */
    private static final String EVERYTHING = stored("version-1.soup");

    private static String stored(String name) {
        try {
            return Files.readString(Path.of("src/test/resources/ocse", name));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Test
    void printsWhatItParsed() {
        assertThat(Soup.print(Soup.parse(EVERYTHING).orThrow())).isEqualTo(EVERYTHING);
    }

    @Test
    void ignoresLayoutCommentsAndAByteOrderMark() {
        String untidy =
                (char) 0xFEFF + EVERYTHING.replace("\n", " // note\r\n\t").replace(" -> ", "\n->");
        assertThat(Soup.print(Soup.parse(untidy).orThrow())).isEqualTo(EVERYTHING);
    }

    @Test
    void readsAnIntInHexadecimal() {
        assertThat(Soup.print(
                        Soup.parse(EVERYTHING.replace("(n, 4)", "(n, 0x4)")).orThrow()))
                .isEqualTo(EVERYTHING);
    }

    @Test
    void numbersInReversePostOrderAndGivesUsesTheirAnnotation() {
        Program program = Soup.parse("""
                        soup 1
                        function f {
                          k9(): continue k7 const 1
                          k3(): continue return values(v5)
                          k7(v5: int): continue k3 values()
                        }
                        """).orThrow();
        Function function = program.function("f");
        assertThat(Soup.print(function)).isEqualTo("""
                        function f {
                          k0(): continue k1 const 1
                          k1(v0: int): continue k2 values()
                          k2(): continue return values(v0)
                        }
                        """);
        assertThat(function.conts().values().stream().flatMap(cont -> cont.term().operands().stream()))
                .extracting(Atom::type)
                .containsExactly(Type.INT);
    }

    @Test
    void makesGivenNamesDistinct() {
        FunctionBuilder builder = new FunctionBuilder(Header.exported("f", Type.ANY));
        List<Var> parameters = Stream.of("x", "x", "x.1", "", "v0", "a b")
                .map(name -> builder.variable(name, Type.ANY))
                .toList();
        builder.define(builder.entry(), parameters, Term.jump(builder.tail(), parameters.get(1)));
        String text = Soup.print(Program.of(List.of(), List.of(), List.of(builder.build())));
        assertThat(text).contains("k0(x, x.2, x.1, v1, `v0`, `a b`): continue return values(x.2)");
        assertThat(Soup.print(Soup.parse(text).orThrow())).isEqualTo(text);
    }

    @Test
    void printsAnIllFormedFunction() {
        FunctionBuilder builder = new FunctionBuilder(Header.internal("f", Type.ANY));
        builder.define(builder.entry(), List.of(), Term.jump(builder.label("lost"), builder.variable("", Type.ANY)));
        assertThat(Soup.print(builder.build())).contains("k0(): continue lost values(v0)");
    }

    static Stream<Arguments> malformed() {
        return Stream.of(
                Arguments.of("", "version", 1, 1),
                Arguments.of("soup 2 ???", "version", 1, 6),
                Arguments.of("soup 1\nfunction f {", "syntax", 2, 13),
                Arguments.of("soup 1\r\nfunction f {\r\n  a(): jump b\r\n}", "syntax", 3, 8),
                Arguments.of("soup 1\nfunction f { a(): raise \"x\n}", "syntax", 2, 25),
                Arguments.of("soup 1\nfunction f { a(): raise '\\q' }", "syntax", 2, 26),
                Arguments.of("soup 1\nfunction f { a(): raise 9223372036854775808 }", "syntax", 2, 25),
                Arguments.of("soup 1\nfunction f { a(x): if x is 5..1 then a else a }", "syntax", 2, 31),
                Arguments.of("soup 1\ntype `\uD83D\uDE00` %", "syntax", 2, 10),
                Arguments.of("soup 1\nprimitive p/-1", "syntax", 2, 13));
    }

    @ParameterizedTest
    @MethodSource("malformed")
    void locatesMalformedText(String text, String rule, int line, int column) {
        Soup.Problem problem = ((Soup.Rejected) Soup.parse(text)).problems().get(0);
        assertThat(problem.rule()).isEqualTo(rule);
        assertThat(problem.position()).isEqualTo(new Position(line, column));
    }

    @Test
    void aMessageIsOneShortLineWhateverTheNameInIt() {
        String call = "soup 1 function f { a(): continue return call NAME() }";
        assertThat(((Soup.Rejected) Soup.parse(call.replace("NAME", "`a\\nb`")))
                        .problems()
                        .get(0)
                        .message())
                .isEqualTo("no function is named a\\nb");
        assertThat(((Soup.Rejected) Soup.parse(call.replace("NAME", "x".repeat(100_000))))
                        .problems()
                        .get(0)
                        .message())
                .startsWith("no function is named xxx")
                .hasSizeLessThan(400);
    }

    @Test
    void acceptsOrRejectsAnyDamagedText() {
        Random random = new Random(1);
        int accepted = 0;
        for (int round = 0; round < 3000; round++) {
            StringBuilder text = new StringBuilder(EVERYTHING);
            int at = random.nextInt(text.length());
            int from = random.nextInt(text.length() - 8);
            text.replace(at, at + random.nextInt(6), text.substring(from, from + random.nextInt(8)));
            text.setLength(round % 10 == 0 ? at : text.length());
            Soup.Parsed parsed = Soup.parse(text.toString());
            if (parsed instanceof Soup.Rejected rejected) {
                assertThat(rejected.problems().get(0).end()).isLessThanOrEqualTo(text.length());
            } else {
                accepted++;
                String printed = Soup.print(parsed.orThrow());
                assertThat(Soup.print(Soup.parse(printed).orThrow())).isEqualTo(printed);
            }
        }
        assertThat(accepted).isBetween(30, 1500);
    }
}
