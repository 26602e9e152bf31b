package matchc.backend.lower;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import matchc.target.JavaLists;
import matchc.target.Operator;
import ocse.analysis.Dominators;
import ocse.analysis.FlowGraph;
import ocse.analysis.ProgramEffects;
import ocse.ir.Atom;
import ocse.ir.Function;
import ocse.ir.Label;
import ocse.ir.Term;
import ocse.ir.Var;
import org.jspecify.annotations.Nullable;

/**
 * Finds, for each step that takes a tail of one of Java's lists, the variable that holds the size of that list. It gives up
 * on a function that may write between two reads of a size, since the write may change the list.
 */
final class ListSizes {
    private ListSizes() {}

    static Map<Label, Var> of(Function function, ProgramEffects effects) {
        FlowGraph graph = FlowGraph.of(function);
        BitSet reads = new BitSet();
        for (int node = 0; node < graph.size(); node++) {
            reads.set(node, listOf(graph.term(node), JavaLists.SIZE) != null);
        }
        BitSet between = reached(reads, graph::successors);
        between.and(reached(reads, graph::predecessors));
        if (between.stream()
                .anyMatch(node -> !effects.of(graph.term(node)).writes().isEmpty())) {
            return Map.of();
        }
        Dominators dominators = Dominators.of(graph);
        Map<Label, Var> sizes = new HashMap<>();
        for (int node = 0; node < graph.size(); node++) {
            Atom list = listOf(graph.term(node), JavaLists.DROP);
            for (int above = node; list != null && above >= 0; above = dominators.immediate(above)) {
                if (receivesSize(graph, above, list)) {
                    sizes.put(graph.label(node), graph.cont(above).parameters().get(0));
                    break;
                }
            }
        }
        return sizes;
    }

    private static boolean receivesSize(FlowGraph graph, int node, Atom list) {
        int[] before = graph.predecessors(node);
        return before.length == 1
                && graph.term(before[0]) instanceof Term.Continue step
                && step.next().equals(graph.label(node))
                && list.equals(listOf(step, JavaLists.SIZE));
    }

    /** The list that a term calls this method on; null for any other term. */
    private static @Nullable Atom listOf(Term term, Operator.Call method) {
        return term instanceof Term.Continue step && IndexTails.is(step.expr(), method)
                ? step.expr().operands().get(0)
                : null;
    }

    private static BitSet reached(BitSet from, IntFunction<int[]> edges) {
        BitSet reached = (BitSet) from.clone();
        for (Deque<Integer> pending = new ArrayDeque<>(from.stream().boxed().toList()); !pending.isEmpty(); ) {
            for (int next : edges.apply(pending.remove())) {
                if (!reached.get(next)) {
                    reached.set(next);
                    pending.add(next);
                }
            }
        }
        return reached;
    }
}
