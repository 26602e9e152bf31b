package ocse;

import static org.assertj.core.api.Assertions.assertThat;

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
    /** Every form, written as the printer writes it. */
    private static final String EVERYTHING = """
            soup 1

            type list [module="Std"] = `[]` | `::`(head, tail: list [accessor="rest"]) [name="cons"]
            type ref = ref(mutable contents: int)
            type exn open = Exit | `true`(`mutable`: string)
            type never

            primitive int.add/2 -> int
            primitive lt/2 -> bool compares lt
            primitive array.get/2 -> any reads(array) raises
            primitive array.set/3 writes(array) raises stores array.get
            primitive `global.get:x`/0 -> `int[]` reads(*) writes(a, b) allocates [method="a\\"b"]

            function main -> int exported inline never source "a b.ml" [module="A", name="main"] {
              start(x: list, n: int): if x is `::` then k0 else last @3:14
              k0(): continue k1 load `::`[0](x)
              k1(v0): continue k2 new ref(n)
              k2(`v1`: ref): continue k3 store ref[0](`v1`, -9223372036854775808)
              k3(): continue k4 closure pair(v0)
              k4(v2): continue k5 apply(v2, "a\\n\\u00e9", '\\'') catch `catch`
              k5(v3): continue k6 lookup(n [1..3], x [`[]`]) [(1.5, ()), (-0.0, true), (nan, #Exit), (-inf, inf)]
              k6(v4, v5): switch n [0 -> k7, 2..5 -> k8] else last
              k7(): continue return prim int.add(n, 1)
              k8(): if lt(n, 4) then k9 else last
              k9(): continue return call pair(undefined, undefined(int))
              `catch`(e: exn): raise e
              last(): continue return const nan(0xfff8000000000001)
            }

            function pair inline always {
              k0(v0, v1): continue return values(1.0E-7)
            }
            """;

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
