package ocse.cse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import ocse.Interpreter;
import ocse.Verifier;
import ocse.ir.Program;
import ocse.testing.PassAssertions;
import ocse.testing.Vocabulary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GuardsTest {
    private static final String PREDICATES = """
            function p -> bool { k0(x): continue return prim even(x) }
            function risky -> bool { k0(x): continue k1 prim int.div(2, x)  k1(h): continue return prim even(h) }
            function holds -> bool { k0(r): continue k1 load ref[0](r)  k1(n): continue return prim even(n) }
            """;

    /** In a step, {@code HERE} is its label, {@code ON} the next step's and {@code FAIL} the next clause's. */
    private static final List<String> STEPS = List.of(
            "HERE(): if x is 0 then ON else FAIL",
            "HERE(): if y is 1 then ON else FAIL",
            "HERE(): continue HERE.b call p(y)  HERE.b(HERE.v): if HERE.v is true then ON else FAIL",
            "HERE(): continue HERE.b call p(y)  HERE.b(HERE.v): if HERE.v is true then FAIL else ON",
            "HERE(): continue HERE.b call risky(y) catch caught  HERE.b(HERE.v): if HERE.v is true then ON else FAIL",
            "HERE(): continue HERE.b call holds(r)  HERE.b(HERE.v): if HERE.v is true then ON else FAIL",
            "HERE(): continue ON store ref[0](r, x)");

    private static Program cse(Program program) {
        return Variant.ONLINE.apply(program);
    }

    @Test
    void anEdgeThatKnowsAGuardsAnswerGoesPastIt() {
        String code = """
                function p -> bool { k0(x): continue return prim even(x) }
                function f {
                  k0(t, n): if t is Leaf then k1 else second
                  k1(): continue k2 call p(n)
                  k2(a): if a is true then k3 else FAILURE
                  k3(): continue return values(1)
                  second(): continue k5 call p(n)
                  k5(b): if b is true then k6 else none
                  k6(): continue return values(2)
                  none(): continue return values(0)
                }
                """;
        String naive = code.replace("FAILURE", "second");
        PassAssertions.assertRewrites(GuardsTest::cse, naive, code.replace("FAILURE", "none"));
        String needsTheResult = naive.replace("values(0)", "values(b)");
        PassAssertions.assertRewrites(GuardsTest::cse, needsTheResult, needsTheResult);
    }

    /** Clauses of two steps in a loop of two rounds. Each arm traces its number. */
    private static Program randomClauses(Random random) {
        int rows = 6;
        StringBuilder text = new StringBuilder("""
                function f { k0(x, y): continue k1 new ref(y)  k1(r): continue head values(0)
                head(round): if round is 2 then done else r0_0
                again(u): continue head prim int.add(round, 1)
                done(): continue return values(0)  caught(e): continue again prim trace(-1)
                """);
        for (int row = 0; row < rows; row++) {
            for (int step = 0; step < 2; step++) {
                text.append(STEPS.get(random.nextInt(STEPS.size()))
                                .replace("HERE", "r" + row + "_" + step)
                                .replace("ON", "r" + row + "_" + (step + 1))
                                .replace("FAIL", "r" + (row + 1) + "_0"))
                        .append('\n');
            }
            text.append("r" + row + "_2(): continue again prim trace(" + row + ")\n");
        }
        return Vocabulary.parse(PREDICATES + text + "r" + rows + "_0(): continue again values(()) }");
    }

    private static long calls(Program program, long x, long y, List<Long> trace) {
        Interpreter.Run run = Vocabulary.interpreter(program, trace).call("f", x, y);
        assertThat(run.outcome()).isEqualTo(new Interpreter.Returned(0L));
        return run.counts().calls();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void randomGuardsKeepTheirMeaningAndNeverRunMoreOften(boolean splits) {
        for (long seed : PassAssertions.seeds(200).toArray()) {
            Program naive = randomClauses(new Random(seed));
            Program output = Verifier.require(splits ? Variant.SPLITTING.apply(naive) : cse(naive));
            for (long input = 0; input < 9; input++) {
                List<Long> expected = new ArrayList<>();
                List<Long> actual = new ArrayList<>();
                assertThat(calls(output, input / 3, input % 3, actual))
                        .isLessThanOrEqualTo(calls(naive, input / 3, input % 3, expected));
                assertThat(actual).as("seed %d", seed).isEqualTo(expected);
            }
        }
    }
}
