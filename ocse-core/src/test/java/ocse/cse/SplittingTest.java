package ocse.cse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import ocse.Interpreter;
import ocse.Passes;
import ocse.Pipeline;
import ocse.Soup;
import ocse.Verifier;
import ocse.analysis.Terms;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.Program;
import ocse.ir.Term;
import ocse.testing.PassAssertions;
import ocse.testing.Vocabulary;
import org.junit.jupiter.api.Test;

class SplittingTest {
    private static final Pipeline SPLIT =
            Pipeline.of(List.of(Passes.named("split-joins").orElseThrow())).verifying();

    /** A naive match on int columns. A row has a pattern for each, where -1 is a wildcard; row i returns i + 1. */
    private static Program chain(List<int[]> rows) {
        int columns = rows.get(0).length;
        StringJoiner parameters = new StringJoiner(", ");
        IntStream.range(0, columns).forEach(column -> parameters.add("x" + column));
        StringBuilder text =
                new StringBuilder("function f exported { start(" + parameters + "): continue r0_0 values()\n");
        for (int row = 0; row < rows.size(); row++) {
            int step = 0;
            for (int column = 0; column < columns; column++) {
                if (rows.get(row)[column] >= 0) {
                    text.append("r%d_%d(): if x%d is %d then r%d_%d else r%d_0\n"
                            .formatted(row, step, column, rows.get(row)[column], row, step + 1, row + 1));
                    step++;
                }
            }
            text.append("r%d_%d(): continue return values(%d)\n".formatted(row, step, row + 1));
        }
        return Vocabulary.parse(text + "r" + rows.size() + "_0(): continue return values(0) }");
    }

    private static List<int[]> randomRows(Random random, int count, int columns, int values, int wildcardsIn10) {
        List<int[]> rows = new ArrayList<>();
        while (rows.size() < count) {
            rows.add(IntStream.range(0, columns)
                    .map(column -> random.nextInt(10) < wildcardsIn10 ? -1 : random.nextInt(values))
                    .toArray());
        }
        return rows;
    }

    private static int tests(Function function) {
        return function.conts().values().stream()
                .mapToInt(cont -> Terms.tests(cont.term()))
                .sum();
    }

    private static Interpreter.Run run(Program program, Object... arguments) {
        return Vocabulary.interpreter(program, new ArrayList<>()).call("f", arguments);
    }

    /** The tests, loads and calls that a run executes, with their operands. */
    private static List<String> steps(Program program, Object... arguments) {
        List<String> steps = new ArrayList<>();
        Vocabulary.interpreter(program, new ArrayList<>())
                .withObserver((function, label) -> {
                    Term term = function.cont(label).term();
                    if (Terms.tests(term) > 0) {
                        steps.add("test " + term.operands());
                    } else if (term instanceof Term.Continue step && step.expr() instanceof Expr.Load load) {
                        steps.add("load " + load.constructor() + load.index());
                    } else if (term instanceof Term.Continue step && step.expr() instanceof Expr.Call call) {
                        steps.add("call " + call.function());
                    }
                })
                .call("f", arguments);
        return steps;
    }

    private static Object data(String constructor, Object... fields) {
        return new Interpreter.Data(Vocabulary.constructor(constructor), fields);
    }

    @Test
    void aTestAfterAJoinIsCopiedAndAnArmIsNot() {
        PassAssertions.assertRewrites(SPLIT::run, """
                function f {
                  k0(x, y): if x is 1 then k1 else k2
                  k1(): if y is 1 then a else k2
                  k2(): if y is 2 then b else k3
                  k3(): if x is 2 then c else d
                  a(): raise 1  b(): raise 2  c(): raise 3  d(): raise 4
                }
                """, """
                function f {
                  k0(x, y): switch x [1 -> k1, 2 -> k2] else k3
                  k1(): switch y [1 -> a, 2 -> b] else d
                  k2(): if y is 2 then b else c
                  k3(): if y is 2 then b else d
                  a(): raise 1  b(): raise 2  c(): raise 3  d(): raise 4
                }
                """);
    }

    @Property(tries = 40, seed = "1")
    void withRoomEnoughNoPathTestsAColumnTwice(@ForAll long seed) {
        Random random = new Random(seed);
        Program naive = chain(randomRows(random, 12, 3, 3, 3));
        Program split = Passes.splitJoins(100).run(naive);
        for (long input = 0; input < 64; input++) {
            Object[] arguments = {input % 4, input / 4 % 4, input / 16};
            assertThat(run(split, arguments).outcome())
                    .isEqualTo(run(naive, arguments).outcome());
            assertThat(steps(split, arguments)).doesNotHaveDuplicates();
        }
    }

    @Test
    void anExponentialTreeIsCutToFitTheBudget() {
        Random random = new Random(1);
        Program naive = chain(randomRows(random, 120, 40, 2, 8));
        OnlineCse.Outcome outcome = OnlineCse.within(naive, Variant.SPLITTING).apply(naive.function("f"));
        assertThat(outcome.segments()).isGreaterThan(1);
        assertThat((double) tests(outcome.function())).isLessThanOrEqualTo(2.5 * tests(naive.function("f")));
        Program split = Verifier.require(naive.withFunctions(List.of(outcome.function())));
        for (int trial = 0; trial < 200; trial++) {
            Object[] arguments = random.longs(40, 0, 2).boxed().toArray();
            assertThat(run(split, arguments).outcome())
                    .isEqualTo(run(naive, arguments).outcome());
        }
    }

    @Test
    void aChainOfSingleTestsCanBeCutToo() {
        List<int[]> rows = IntStream.range(0, 1000)
                .mapToObj(i -> i % 2 == 0 ? new int[] {i, -1} : new int[] {-1, i})
                .toList();
        Program naive = chain(rows);
        Program split = SPLIT.run(naive);
        assertThat(run(split, 998L, 999L).outcome()).isEqualTo(new Interpreter.Returned(999L));
        // A run of five clauses fits the budget, and takes two dispatches in place of five.
        assertThat(run(split, 998L, 999L).counts().dispatches()).isLessThan(500);
    }

    @Test
    void aGuardOnEveryClauseFitsTheBudget() {
        StringBuilder text = new StringBuilder("function f { start(x): continue r0 values()\n");
        for (int row = 0; row < 2000; row++) {
            text.append("""
                    r#(): if x is # then g# else NEXT
                    g#(): continue t# prim opaque(false)
                    t#(b#): if b# is true then a# else NEXT
                    a#(): continue return values(#)
                    """.replace("#", "" + row).replace("NEXT", "r" + (row + 1)));
        }
        Program naive = Vocabulary.parse(text + "r2000(): continue return values(-1) }");
        OnlineCse.Outcome outcome = OnlineCse.within(naive, Variant.SPLITTING).apply(naive.function("f"));
        assertThat(outcome.segments()).isEqualTo(1);
        assertThat(steps(naive.withFunctions(List.of(outcome.function())), 7L))
                .containsExactly("test [x]", "test [b7]");
    }

    @Test
    void aBudgetOfNothingGivesWhatThePaperGives() {
        Program naive = chain(randomRows(new Random(1), 12, 3, 3, 3));
        assertThat(Soup.print(Passes.splitJoins(0).run(naive)))
                .isEqualTo(Soup.print(Variant.ONLINE.apply(naive)))
                .isNotEqualTo(Soup.print(Variant.SPLITTING.apply(naive)));
    }

    @Test
    void tenThousandClausesFitTheBudgetAndASmallStack() {
        List<int[]> rows = new ArrayList<>();
        IntStream.range(0, 10_000).forEach(i -> rows.add(new int[] {i / 8, i / 2 % 4, i % 2}));
        Collections.shuffle(rows, new Random(1));
        int[] last = rows.get(rows.size() - 1);
        Program naive = chain(rows);
        for (int level = 1; level <= 2; level++) {
            Interpreter.Run run = run(Pipeline.level(level).run(naive), (long) last[0], (long) last[1], (long) last[2]);
            assertThat(run.outcome()).isEqualTo(new Interpreter.Returned(10_000L));
            assertThat(run.counts().dispatches()).isEqualTo(3);
        }
    }

    @Test
    void aPurePredicateRunsOnceWhicheverClauseAsksFirst() {
        Program split = SPLIT.run(Vocabulary.parse("""
                function p -> bool { k0(x): continue k1 prim int.div(x, 2)  k1(h): continue return prim even(h) }
                function f {
                  k0(t, n): if t is Leaf then k1 else second
                  k1(): continue k2 call p(n)
                  k2(a): if a is true then k3 else second
                  k3(): continue return values(1)
                  second(): continue k5 call p(n)
                  k5(b): if b is true then k6 else k7
                  k6(): continue return values(2)
                  k7(): continue return values(0)
                }
                """));
        for (String tree : List.of("Leaf", "Stub")) {
            assertThat(steps(split, data(tree), 2L)).containsOnlyOnce("call p");
        }
    }

    @Test
    void aGuardWithEffectsIsNotCopiedAndWhatLedToItIsKept() {
        Program split = SPLIT.run(Vocabulary.parse("""
                function f {
                  k0(x, y): if x is 1 then k1 else second
                  k1(): if y is 1 then k2 else second
                  k2(): continue return values(1)
                  second(): if y is 2 then guard else third
                  guard(): continue k4 prim opaque(false)
                  k4(g): if g is true then k5 else third
                  k5(): continue return values(2)
                  third(): if y is 3 then k7 else k8
                  k7(): continue return values(3)
                  k8(): continue return values(0)
                }
                """));
        assertThat(Soup.print(split.function("f"))).containsOnlyOnce("opaque");
        assertThat(steps(split, 1L, 2L)).hasSize(3).doesNotHaveDuplicates();
    }

    @Test
    void knowledgeSurvivesAnOrPatternThatBinds() {
        // (Num n, _) | (_, Num n) when n = 1 -> n  |  Num _, _ -> 2  |  _ -> 0
        Program split = SPLIT.run(Vocabulary.parse("""
                function f {
                  k0(a, b): if a is Num then k1 else k2
                  k1(): continue join load Num[0](a)
                  k2(): if b is Num then k3 else second
                  k3(): continue join load Num[0](b)
                  join(n): if n is 1 then k4 else second
                  k4(): continue return prim trace(n)
                  second(): if a is Num then k5 else k6
                  k5(): continue return values(2)
                  k6(): continue return values(0)
                }
                """));
        assertThat(steps(split, data("Num", 5L), data("Leaf"))).containsOnlyOnce("test [a]");
        assertThat(steps(split, data("Leaf"), data("Num", 5L))).containsOnlyOnce("test [a]");
    }

    @Test
    void whatOnlySomePathsHaveLoadedIsNotLoadedAgain() {
        // 1, Num 1 -> 1  |  _, Num n -> n
        Program split = SPLIT.run(Vocabulary.parse("""
                function f {
                  k0(x, t): if x is 1 then k1 else second
                  k1(): if t is Num then k2 else second
                  k2(): continue k3 load Num[0](t)
                  k3(m: int): if m is 1 then k4 else second
                  k4(): continue return values(1)
                  second(): if t is Num then k5 else k7
                  k5(): continue k6 load Num[0](t)
                  k6(n: int): continue return prim int.add(n, n)
                  k7(): continue return values(0)
                }
                """));
        for (long x = 0; x <= 1; x++) {
            assertThat(steps(split, x, data("Num", 4L))).containsOnlyOnce("load Num0");
            assertThat(run(split, x, data("Num", 4L)).outcome()).isEqualTo(new Interpreter.Returned(8L));
        }
    }

    @Test
    void theNextStateOfAnAutomatonIsNotCopied() {
        Program naive = Vocabulary.parse("""
                function f {
                  k0(t): switch t [One -> k1, Two -> k2] else none
                  k1(): continue next load One[0](t)
                  k2(): continue next load Two[1](t)
                  next(rest): switch rest [Leaf -> k3, Stub -> k4] else none
                  k3(): raise 1  k4(): raise 2  none(): raise 3
                }
                """);
        assertThat(tests(SPLIT.run(naive).function("f"))).isEqualTo(4);
    }
}
