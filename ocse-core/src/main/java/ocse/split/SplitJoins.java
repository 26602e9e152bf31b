package ocse.split;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import ocse.analysis.FlowGraph;
import ocse.analysis.Liveness;
import ocse.analysis.ProgramEffects;
import ocse.analysis.Terms;
import ocse.cases.Scales;
import ocse.ir.Cont;
import ocse.ir.Function;
import ocse.ir.Label;
import ocse.ir.Program;
import ocse.rewrite.RepairSsa;

/**
 * Splits the joins between clauses, so that what each edge knows survives them. This closes the gap between online CSE
 * and Maranget's decision trees; Sestoft gets trees from a naive matcher in much the same way.
 *
 * <pre>
 * before:  if x = 1 and y = 1: a       after:  switch x
 *          else if y = 2: b                      1:    switch y   1: a   2: b   else d
 *          else if x = 2: c                      2:    if y = 2: b else c
 *          else d                                else: if y = 2: b else d
 * </pre>
 *
 * <p>It expects constants to have been propagated and tests to be in canonical form. It reads the loads and tests as
 * decision diagrams ({@link DiagramReader}), specializes them to each key of the first subject ({@link Cofactors}), and
 * writes the result ({@link Rebuilder}). Only steps without effects are copied, and equal copies are one.
 *
 * <p>The tests of a function may grow by a given factor. If that does not suffice, the function is cut into ever
 * smaller segments, and the joins between them keep only what all their edges know, as in the paper.
 *
 * <p>Leaves undone: after a guard with effects, only what all paths into the guard knew is known. The output has many
 * empty jumps and some unused loads, for online CSE and dead-code elimination to remove.
 */
public final class SplitJoins {
    /** How many times its tests a function may come to have. The densest rule sets measured need 2.2. */
    public static final double DEFAULT_GROWTH = 2.5;

    /** Segments shorter than this hold too few clauses to gain anything. */
    private static final int MIN_SEGMENT_TESTS = 4;

    /** From this many segments on, each attempt takes four times as many rather than twice, to bound the attempts. */
    private static final int FEW_SEGMENTS = 4;

    /** An attempt that runs out of steps was dear and far from fitting, so the next takes this many times the segments. */
    private static final int LEAP = 16;

    /**
     * How a function was split.
     *
     * @param segments 1 if the budget sufficed, more if the function had to be cut, and 0 if even that was not enough
     * @param copies for each test of the input that begins a dispatch of the output, how many it begins
     */
    public record Outcome(Function function, int segments, Map<Label, Integer> copies) {}

    private SplitJoins() {}

    public static Program run(Program program, double growth) {
        ProgramEffects effects = ProgramEffects.of(program);
        Scales scales = new Scales(program);
        return program.mapFunctions(
                function -> split(function, effects, scales, growth).function());
    }

    /** Splits one function of a program, and tells how. */
    public static Outcome explain(Program program, Function function, double growth) {
        return split(function, ProgramEffects.of(program), new Scales(program), growth);
    }

    /** Splits the named functions of a program, and tells how. The program is analysed once for them all. */
    public static Map<String, Outcome> explain(Program program, List<String> functions, double growth) {
        ProgramEffects effects = ProgramEffects.of(program);
        Scales scales = new Scales(program);
        Map<String, Outcome> outcomes = new LinkedHashMap<>();
        for (String name : functions) {
            outcomes.put(name, split(program.function(name), effects, scales, growth));
        }
        return Collections.unmodifiableMap(outcomes);
    }

    private static Outcome split(Function function, ProgramEffects effects, Scales scales, double growth) {
        int tests = 0;
        for (Cont cont : function.conts().values()) {
            tests += Terms.tests(cont.term());
        }
        if (tests < 2) {
            return new Outcome(function, 1, Map.of());
        }
        FlowGraph graph = FlowGraph.of(function);
        Liveness liveness = Liveness.of(graph);
        int mostSegments = tests / MIN_SEGMENT_TESTS;
        int segments = 1;
        while (true) {
            Budget budget = new Budget(growth, tests, graph.size());
            try {
                Rebuilder rebuilder = new Rebuilder(graph, liveness, effects, scales, budget, tests / segments + 1);
                return new Outcome(RepairSsa.run(rebuilder.rebuild()), segments, byLabel(rebuilder.copies(), graph));
            } catch (Budget.Spent spent) {
                if (segments >= mostSegments) {
                    return new Outcome(function, 0, Map.of());
                }
                int factor = budget.isOutOfSteps() ? LEAP : segments < FEW_SEGMENTS ? 2 : 4;
                segments = Math.min(mostSegments, segments * factor);
            }
        }
    }

    private static Map<Label, Integer> byLabel(int[] copies, FlowGraph graph) {
        Map<Label, Integer> counts = new LinkedHashMap<>();
        for (int node = 0; node < copies.length; node++) {
            if (copies[node] > 0) {
                counts.put(graph.label(node), copies[node]);
            }
        }
        return Collections.unmodifiableMap(counts);
    }
}
