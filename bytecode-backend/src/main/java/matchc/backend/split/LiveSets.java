package matchc.backend.split;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import ocse.analysis.FlowGraph;
import ocse.ir.Atom;
import ocse.ir.Var;

/**
 * Liveness as short lists, which can be counted. Where more variables than a given number are live at once,
 * they are all taken out as {@linkplain #isCrowdedOut crowded out}, so the work stays linear in the function.
 */
final class LiveSets {
    private final List<List<Var>> before;
    private final BitSet crowdedOut = new BitSet();

    /** With {@code forwardOnly}, what is needed only after a back edge does not count. */
    LiveSets(FlowGraph graph, int capacity, boolean forwardOnly) {
        before = new ArrayList<>(Collections.nCopies(graph.size(), List.of()));
        int[] seenAt = new int[graph.function().varLimit()];
        int visit = 0;
        BitSet pending = new BitSet();
        pending.set(0, graph.size());
        while (!pending.isEmpty()) {
            for (int node = pending.length() - 1; node >= 0; node = pending.previousSetBit(node - 1)) {
                pending.clear(node);
                List<Var> live = new ArrayList<>();
                visit++;
                for (Var parameter : graph.cont(node).parameters()) {
                    seenAt[parameter.id()] = visit;
                }
                gather(graph.term(node).operands(), live, seenAt, visit);
                for (int successor : graph.successors(node)) {
                    gather(forwardOnly && successor <= node ? List.of() : before.get(successor), live, seenAt, visit);
                }
                if (live.size() > capacity) {
                    for (Var variable : live) {
                        crowdedOut.set(variable.id());
                    }
                    live.clear();
                }
                if (live.size() > survivors(before.get(node))) {
                    for (int predecessor : graph.predecessors(node)) {
                        pending.set(predecessor);
                    }
                }
                before.set(node, live);
            }
        }
    }

    /** What is live on the edges into a node, in an order that depends on the function alone. */
    List<Var> before(int node) {
        return before.get(node);
    }

    boolean isCrowdedOut(Atom atom) {
        return atom instanceof Var variable && crowdedOut.get(variable.id());
    }

    int crowdedOut() {
        return crowdedOut.cardinality();
    }

    private void gather(List<? extends Atom> atoms, List<Var> live, int[] seenAt, int visit) {
        for (Atom atom : atoms) {
            if (atom instanceof Var variable && seenAt[variable.id()] != visit && !isCrowdedOut(variable)) {
                seenAt[variable.id()] = visit;
                live.add(variable);
            }
        }
    }

    private int survivors(List<Var> live) {
        int count = 0;
        for (Var variable : live) {
            count += isCrowdedOut(variable) ? 0 : 1;
        }
        return count;
    }
}
