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

/**
 * Matches of many clauses, so that subjects get an index, whose steps read and write memory, raise, and bind variables
 * that later steps and the arm use.
 */
class RandomClausesTest {
    private static final int KEYS = 5;

    /**
     * In a step, {@code HERE} is its label, {@code ON} the next step's and {@code FAIL} the next clause's. It may bind
     * {@code NEW}, and use {@code OLD}, which an earlier step of its clause has bound.
     */
    private static final List<String> PATTERNS = List.of(
            "HERE(): if x is KEY then ON else FAIL",
            "HERE(): if x is KEY then ON else FAIL",
            "HERE(): if y is KEY then ON else FAIL",
            "HERE(): if y is 1..3 then FAIL else ON",
            "HERE(): if OLD is KEY then FAIL else ON",
            "HERE(): if lt(OLD, y) then ON else FAIL",
            "HERE(): if x is KEY then ON else HERE.a  HERE.a(): if x is 2 then ON else FAIL",
            "HERE(): switch y [0 -> ON, 3 -> FAIL, 4 -> ON] else HERE.a  HERE.a(): if x is KEY then ON else FAIL",
            "HERE(): continue HERE.a load ref[0](r)  HERE.a(NEW: int): if NEW is KEY then ON else FAIL",
            "HERE(): continue HERE.a prim int.add(OLD, 1)  HERE.a(NEW: int): if NEW is KEY then FAIL else ON",
            """
            HERE(): continue HERE.a load Cell[1](c)  HERE.a(HERE.t): if HERE.t is Num then HERE.b else FAIL
            HERE.b(): continue HERE.c load Num[0](HERE.t)  HERE.c(NEW: int): continue ON values()""",
            """
            HERE(): if x is KEY then HERE.a else HERE.b  HERE.a(): continue HERE.j load ref[0](r)
            HERE.b(): if y is KEY then HERE.c else FAIL  HERE.c(): continue HERE.j values(OLD)
            HERE.j(NEW: int): continue ON values()""",
            "HERE(): continue HERE.a prim int.div(4, y) catch caught  HERE.a(NEW: int): if NEW is KEY then ON else FAIL",
            "HERE(): continue HERE.a call holds(r)  HERE.a(HERE.v): if HERE.v is true then ON else FAIL");

    private static final List<String> EFFECTS = List.of(
            "HERE(): continue ON store ref[0](r, OLD)",
            "HERE(): continue HERE.a new Num(OLD)  HERE.a(HERE.t): continue ON store Cell[1](c, HERE.t)",
            "HERE(): continue ON store Cell[1](c, #Leaf)",
            "HERE(): continue HERE.a prim trace(OLD)  HERE.a(HERE.u): if traced.odd() then ON else FAIL");

    /** The match runs in a loop of three rounds. Each arm traces its number and a variable, after a write. */
    private static Program match(Random random) {
        StringBuilder text = new StringBuilder("""
                function holds -> bool { k0(r): continue k1 load ref[0](r)  k1(n): continue return prim even(n) }
                function f { k0(x: int, y: int): continue k1 new ref(y)  k1(r): continue k2 new Num(x)
                k2(t): continue k3 new Cell(0, t)  k3(c): continue head values(0)
                head(round: int): if round is 3 then done else r0_0
                again(u): continue head prim int.add(round, 1)
                done(): continue return values(0)  caught(e): continue again prim trace(-1)
                """);
        int rows = 2 + random.nextInt(40);
        int effectsIn20 = random.nextInt(4);
        for (int row = 0; row < rows; row++) {
            List<String> bound = new ArrayList<>(List.of("round"));
            int steps = 2 + random.nextInt(4);
            for (int step = 0; step < steps; step++) {
                List<String> choices = random.nextInt(20) < effectsIn20 ? EFFECTS : PATTERNS;
                String chosen = step == 0 && random.nextBoolean() ? PATTERNS.get(0) : pick(choices, random);
                String here = "r" + row + "_" + step;
                text.append(chosen.replace("KEY", Integer.toString(random.nextInt(KEYS)))
                                .replace("OLD", pick(bound, random))
                                .replace("NEW", here + ".n")
                                .replace("HERE", here)
                                .replace("ON", "r" + row + "_" + (step + 1))
                                .replace("FAIL", "r" + (row + 1) + "_0"))
                        .append('\n');
                if (chosen.contains("NEW")) {
                    bound.add(here + ".n");
                }
            }
            text.append("""
                    r#_STEPS(): continue a# prim trace(#)  a#(u#): continue b# store ref[0](r, round)
                    b#(): continue again prim trace(OLD)
                    """.replace("#", Integer.toString(row))
                    .replace("STEPS", Integer.toString(steps))
                    .replace("OLD", pick(bound, random)));
        }
        return Vocabulary.parse(text + "r" + rows + "_0(): continue again values(()) }");
    }

    private static String pick(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static List<Long> trace(Program program, long x, long y) {
        List<Long> trace = new ArrayList<>();
        assertThat(Vocabulary.interpreter(program, trace).call("f", x, y).outcome())
                .isEqualTo(new Interpreter.Returned(0L));
        return trace;
    }

    @Test
    void everyVariantKeepsTheMeaning() {
        for (long seed : PassAssertions.seeds(100).toArray()) {
            Program naive = match(new Random(seed));
            Program simplified = Variant.ONLINE.without(Extension.CONTEXT).apply(naive);
            List<Program> outputs = List.of(
                    Variant.ONLINE.apply(naive),
                    Variant.SPLITTING.apply(naive),
                    new Variant(Variant.SPLITTING.extensions(), seed % 2 == 0 ? 1 : 20).apply(simplified));
            outputs.forEach(Verifier::require);
            for (long input = 0; input < KEYS * KEYS; input++) {
                List<Long> expected = trace(naive, input / KEYS, input % KEYS);
                for (Program output : outputs) {
                    assertThat(trace(output, input / KEYS, input % KEYS))
                            .as("seed %d", seed)
                            .isEqualTo(expected);
                }
            }
        }
    }
}
