package ocse.cse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import ocse.Interpreter;
import ocse.Passes;
import ocse.Verifier;
import ocse.ir.Program;
import ocse.testing.PassAssertions;
import ocse.testing.Vocabulary;
import org.junit.jupiter.api.Test;

/** Clauses of many tests, whose failure edges travel in bundles. */
class LongClausesTest {
    private static final int COLUMNS = 20;

    /** In a step, {@code HERE} is its label, {@code ON} the next step's, {@code FAIL} the next clause's, and X a column. */
    private static final String TEST = "HERE(): if X is KEY then ON else FAIL";

    private static final List<String> RARER_STEPS = List.of(
            "HERE(): continue ON values()",
            "HERE(): if X is KEY then FAIL else ON",
            "HERE(): if X is KEY then ON else HERE.b  HERE.b(): if x0 is 1 then ON else FAIL",
            """
            HERE(): if X is KEY then HERE.a else HERE.b  HERE.a(): continue HERE.j values(x1)
            HERE.b(): continue HERE.j values(x2)  HERE.j(HERE.v): if HERE.v is 0 then ON else FAIL""",
            "HERE(): continue HERE.g prim trace(X)  HERE.g(HERE.u): if traced.odd() then ON else FAIL",
            "HERE(): continue HERE.q prim int.div(1, X) catch caught  HERE.q(HERE.v): if HERE.v is 1 then ON else FAIL");

    private interface Steps {
        String at(int row, int column);
    }

    /** Clause i returns i, and failing them all returns -1. */
    private static Program match(String parameters, int rows, int columns, Steps steps) {
        StringBuilder text = new StringBuilder("function f { k0(" + parameters + "): continue r0_0 values()\n");
        for (int row = 0; row < rows; row++) {
            String prefix = "r" + row + "_";
            for (int column = 0; column < columns; column++) {
                text.append(steps.at(row, column)
                                .replace("X", "x" + column)
                                .replace("HERE", prefix + column)
                                .replace("ON", prefix + (column + 1))
                                .replace("FAIL", "r" + (row + 1) + "_0"))
                        .append('\n');
            }
            text.append(prefix + columns + "(): continue return values(" + row + ")\n");
        }
        return Vocabulary.parse(text + "r" + rows + "_0(): continue return values(-1)  caught(e): raise e }");
    }

    private static String columns(int count) {
        return IntStream.range(0, count).mapToObj(column -> "x" + column).collect(Collectors.joining(", "));
    }

    private static List<Object> behaviour(Program program, Object... arguments) {
        List<Long> trace = new ArrayList<>();
        return List.of(
                Vocabulary.interpreter(program, trace).call("f", arguments).outcome(), trace);
    }

    private static Program splitWhole(Program naive) {
        OnlineCse.Outcome outcome = OnlineCse.within(naive, Variant.SPLITTING).apply(naive.function("f"));
        assertThat(outcome.segments()).isEqualTo(1);
        return Verifier.require(naive.withFunctions(List.of(outcome.function())));
    }

    @Test
    void randomClausesKeepTheirMeaning() {
        Set<Object> outcomes = new HashSet<>();
        for (long seed : PassAssertions.seeds(30).limit(5000).toArray()) {
            Random random = new Random(seed);
            Program naive = match(columns(COLUMNS), 6, COLUMNS, (row, column) -> {
                String step = random.nextInt(8) > 0 ? TEST : RARER_STEPS.get(random.nextInt(RARER_STEPS.size()));
                return step.replace("KEY", random.nextInt(20) > 0 ? "0" : "1");
            });
            Program split =
                    Verifier.require(Passes.splitJoins(seed % 3 == 0 ? 1 : 10).run(naive));
            for (int input = 0; input < 100; input++) {
                Object[] arguments = random.longs(COLUMNS, 0, 16)
                        .map(roll -> roll == 0 ? 1 : 0)
                        .boxed()
                        .toArray();
                List<Object> expected = behaviour(naive, arguments);
                assertThat(behaviour(split, arguments)).as("seed %d", seed).isEqualTo(expected);
                outcomes.add(expected.get(0));
            }
        }
        assertThat(outcomes).as("each clause, none of them, and the exception").hasSize(8);
    }

    @Test
    void aLaterClauseMayUseWhatAJoinBeforeALongOneBinds() {
        String join = """
                HERE(): if X is 0 then a else b  a(): continue j values(x1)  b(): continue j values(x2)
                j(chosen): continue ON values()""";
        Program split = splitWhole(match(
                columns(COLUMNS),
                2,
                COLUMNS,
                (row, column) -> column > 0
                        ? TEST.replace("KEY", Integer.toString(row))
                        : row == 0 ? join : "HERE(): if chosen is 1 then ON else FAIL"));
        Object[] ones = Collections.nCopies(COLUMNS, 1L).toArray();
        assertThat(Interpreter.of(split).call("f", ones).outcome()).isEqualTo(new Interpreter.Returned(1L));
    }

    @Test
    void aWideTableFitsTheBudget() {
        int size = 120;
        Program split = splitWhole(
                match(columns(size), size, size, (row, column) -> TEST.replace("KEY", row == column ? "1" : "0")));
        Object[] arguments = LongStream.range(0, size)
                .map(column -> column == 77 ? 1 : 0)
                .boxed()
                .toArray();
        Interpreter.Run run = Interpreter.of(split).call("f", arguments);
        assertThat(run.outcome()).isEqualTo(new Interpreter.Returned(77L));
        assertThat(run.counts().dispatches()).isEqualTo(size);
    }

    @Test
    void withoutSplittingAWideTableLosesNoAnswer() {
        int size = 150;
        Program program = Verifier.require(Variant.ONLINE.apply(
                match(columns(size), size, size, (row, column) -> TEST.replace("KEY", row == column ? "1" : "0"))));
        for (int row : List.of(0, 77, size - 1)) {
            Object[] arguments = LongStream.range(0, size)
                    .map(column -> column == row ? 1 : 0)
                    .boxed()
                    .toArray();
            assertThat(Interpreter.of(program).call("f", arguments).outcome())
                    .isEqualTo(new Interpreter.Returned((long) row));
        }
    }

    @Test
    void aChainOfLoadsIsSharedHoweverDeepItIs() {
        int depth = 3000;
        Program split = splitWhole(match("t", 3, depth + 1, (row, column) -> {
            String subject = column == 0 ? "t" : "t" + row + "_" + column;
            String load = "HERE.l(): continue HERE.b load One[0](%s)  HERE.b(t%d_%d): continue ON values()";
            return column == depth
                    ? "HERE(): if " + subject + " is "
                            + List.of("Num", "Stub", "Leaf").get(row) + " then ON else FAIL"
                    : "HERE(): if " + subject + " is One then HERE.l else FAIL  "
                            + load.formatted(subject, row, column + 1);
        }));
        Object tree = new Interpreter.Data(Vocabulary.constructor("Leaf"));
        for (int level = 0; level < depth; level++) {
            tree = new Interpreter.Data(Vocabulary.constructor("One"), tree);
        }
        Interpreter.Run run = Interpreter.of(split).call("f", tree);
        assertThat(run.outcome()).isEqualTo(new Interpreter.Returned(2L));
        assertThat(run.counts().dispatches()).isEqualTo(depth + 1);
    }
}
