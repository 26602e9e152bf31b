package ocse.prepare.calls;

import static ocse.testing.PassAssertions.assertLeavesAlone;
import static ocse.testing.PassAssertions.assertPreservesBehaviour;
import static ocse.testing.PassAssertions.assertRewrites;
import static org.assertj.core.api.Assertions.assertThat;

import ocse.Soup;
import ocse.ir.Program;
import ocse.rewrite.UnusedFunctions;
import ocse.testing.PassAssertions;
import ocse.testing.Vocabulary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InlineTest {
    private static final String ITER = """
            function iter {
              k0(f: fun, n: int): continue k1 values(f, n)
              k1(g: fun, i: int): if i is 0 then k2 else k3
              k2(): continue return values(())
              k3(): continue k4 apply(g, i)
              k4(r): continue k5 prim int.sub(i, 1)
              k5(j: int): continue k1 values(g, j)
            }
            function each { k0(f: fun): continue return call iter(f, 3) }
            function show { k0(n: int): continue return prim trace(n) }
            """;

    @Test
    void copiesASmallFunction() {
        String twice = "function twice { k0(n): continue return prim int.add(n, n) }";
        assertRewrites(
                Inline::run,
                "function f { k0(x): continue k1 call twice(x)  k1(y): raise y }" + twice,
                "function f { k0(x): continue k1 prim int.add(x, x)  k1(y): raise y }" + twice);
    }

    @Test
    void routesExceptionsToTheHandlerAndTakesThePositionOfTheCallOfALibrary() {
        String callee = """
                function g source "<b.ml>" {
                  k0(n): continue k1 prim int.div(1, n) @7:1
                  k1(q): raise #Exit @8:1
                }
                """;
        String caller = "function f source \"%s\" { k0(x): continue return call g(x) catch k1 @2:3  k1(e): raise e }";
        String inlined = """
                function f source "%s" {
                  k0(x): continue k2 prim int.div(1, x) catch k1 @%s
                  k2(q): continue k1 values(#Exit) @%s
                  k1(e): raise e
                }
                """;
        assertRewrites(
                Inline::run, caller.formatted("a.ml") + callee, inlined.formatted("a.ml", "2:3", "2:3") + callee);
        assertRewrites(
                Inline::run, caller.formatted("<b.ml>") + callee, inlined.formatted("<b.ml>", "7:1", "8:1") + callee);
    }

    @Test
    void keepsATailCallATailCall() {
        String others =
                "function g { k0(a): continue return call h(a, a) } function h inline never { k0(a, b): raise a }";
        assertRewrites(
                Inline::run,
                "function f { k0(x): continue return call g(x) }" + others,
                "function f { k0(x): continue return call h(x, x) }" + others);
    }

    @Test
    void leavesRecursionLoopsAndWhatIsMarked() {
        assertLeavesAlone(Inline::run, ITER + """
                function f { k0(x): continue k1 call never(x)  k1(y): continue return call deep(y) }
                function never inline never { k0(x): raise x }
                function deep inline always { k0(x): continue k1 call deep(x)  k1(y): raise y }
                """);
    }

    @Test
    void copiesALoopThatIsGivenAKnownClosureEvenThroughAWrapper() {
        Program program = Vocabulary.parse(
                ITER + "function f { k0(): continue k1 closure show()  k1(c: fun): continue return call each(c) }");
        assertThat(Soup.print(Inline.run(program).function("f")))
                .contains("apply(")
                .doesNotContain("call ");
    }

    @Test
    void obeysInlineAlwaysForALoop() {
        Program program = Vocabulary.parse(ITER.replace("function iter", "function iter inline always"));
        assertThat(Soup.print(Inline.run(program).function("each"))).doesNotContain("call ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "inline always"})
    void boundsAChainThatDoubles(String marking) {
        StringBuilder text = new StringBuilder("function f0 { k0(x): continue return prim trace(x) }");
        for (int i = 1; i <= 60; i++) {
            text.append("function f%d %s { k0(x): continue k1 call f%d(x)  k1(y): continue return call f%3$d(x) }"
                    .formatted(i, marking, i - 1));
        }
        Program output = Inline.run(Vocabulary.parse(text.toString()));
        assertThat(output.functions().values().stream().mapToInt(CodeSize::of).sum())
                .isBetween(200, 30_000);
    }

    @Test
    void preservesBehaviour() {
        assertPreservesBehaviour(LoopTailCalls::run, Inline::run, 100, 0.7);
    }

    @Test
    void randomProgramsGiveKnownClosuresToLoops() {
        PassAssertions.assertProvoked("a higher-order loop to inline", program -> {
            Program used = UnusedFunctions.drop(LoopTailCalls.run(program));
            return used.functions().containsKey("iterate")
                    && !UnusedFunctions.drop(Inline.run(used)).functions().containsKey("iterate");
        });
    }
}
