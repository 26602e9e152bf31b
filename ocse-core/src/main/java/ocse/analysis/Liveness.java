package ocse.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import ocse.collections.IntMap;
import ocse.ir.Atom;
import ocse.ir.Var;

/** The variables that may still be read from each cont on. */
public final class Liveness {
    private final FlowGraph graph;
    private final List<IntMap<Var>> before;

    /** For each node, the variables that count as read there besides the operands. It is empty if there are none. */
    private final List<IntMap<Var>> kept;

    private Liveness(FlowGraph graph, List<IntMap<Var>> kept) {
        this.graph = graph;
        this.kept = kept;
        before = new ArrayList<>(Collections.nCopies(graph.size(), IntMap.empty()));
        BitSet pending = new BitSet();
        pending.set(0, graph.size());
        // Whole sweeps, so that a loop with many back edges is not gone through again for each of them.
        while (!pending.isEmpty()) {
            for (int node = pending.length() - 1; node >= 0; node = pending.previousSetBit(node - 1)) {
                pending.clear(node);
                IntMap<Var> live = atTerm(node);
                for (Var parameter : graph.cont(node).parameters()) {
                    live = live.remove(parameter.id());
                }
                if (!live.hasSameKeys(before.get(node))) {
                    before.set(node, live);
                    for (int predecessor : graph.predecessors(node)) {
                        pending.set(predecessor);
                    }
                }
            }
        }
    }

    public static Liveness of(FlowGraph graph) {
        return keeping(graph, List.of());
    }

    /** Also counts some variables as read at each node, by id, as a debugger may read them. */
    public static Liveness keeping(FlowGraph graph, List<IntMap<Var>> kept) {
        return new Liveness(graph, kept);
    }

    /** What is live on the edges into a cont, by id. Its own parameters are not. */
    public IntMap<Var> before(int node) {
        return before.get(node);
    }

    /** What is live on some edge out of a cont, by id. */
    public IntMap<Var> after(int node) {
        IntMap<Var> live = IntMap.empty();
        for (int successor : graph.successors(node)) {
            live = live.union(before.get(successor));
        }
        return live;
    }

    /** What is live once a cont has bound its parameters, by id. */
    public IntMap<Var> atTerm(int node) {
        IntMap<Var> live = kept.isEmpty() ? after(node) : after(node).union(kept.get(node));
        for (Atom operand : graph.term(node).operands()) {
            if (operand instanceof Var used && !live.contains(used.id())) {
                live = live.put(used.id(), used);
            }
        }
        return live;
    }
}
