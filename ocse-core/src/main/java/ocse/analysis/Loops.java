package ocse.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import ocse.ir.Region;

/**
 * What can happen between reaching a loop head and coming back to it. With this, one forward pass can tell which
 * facts hold on the back edges before it has seen them.
 *
 * <p>Inner loops are summed up first, and each then stands in for all its conts. So the cost is near-linear however
 * deep they nest, and states that tail-call their neighbours nest as deep as there are states.
 */
public final class Loops {
    /**
     * One loop.
     *
     * @param isReducible whether every path to the back edges leads through the head; if not, no fact is safe
     * @param writes the regions that the loop may write
     */
    public record Loop(boolean isReducible, Set<Region> writes) {}

    private static final Loop IRREDUCIBLE = new Loop(false, Set.of(Region.ALL));

    private final FlowGraph graph;
    private final ProgramEffects effects;
    private final Map<Integer, Loop> byHead = new HashMap<>();

    /** For each cont, the head of a summed-up loop round it, or itself. */
    private final int[] enclosing;

    private Loops(FlowGraph graph, ProgramEffects effects) {
        this.graph = graph;
        this.effects = effects;
        enclosing = new int[graph.hasLoop() ? graph.size() : 0];
        Arrays.setAll(enclosing, node -> node);
    }

    public static Loops of(FlowGraph graph, ProgramEffects effects) {
        Loops loops = new Loops(graph, effects);
        if (graph.hasLoop()) {
            Dominators dominators = Dominators.of(graph);
            for (int node = graph.size() - 1; node > 0; node--) {
                if (graph.isLoopHead(node)) {
                    loops.byHead.put(node, loops.isReducible(node, dominators) ? loops.sumUp(node) : IRREDUCIBLE);
                }
            }
        }
        return loops;
    }

    /** The conts that may lie in a loop: those between a loop head and a back edge to it, in reverse post-order. */
    public static BitSet members(FlowGraph graph) {
        BitSet members = new BitSet();
        int loopEnd = -1;
        for (int node = 0; node < graph.size(); node++) {
            for (int source : graph.predecessors(node)) {
                loopEnd = source >= node ? Math.max(loopEnd, source) : loopEnd;
            }
            members.set(node, node <= loopEnd);
        }
        return members;
    }

    /** The loop that has this head. */
    public Loop at(int head) {
        return requireNonNull(byHead.get(head));
    }

    private boolean isReducible(int head, Dominators dominators) {
        for (int source : graph.predecessors(head)) {
            if (source > head && !dominators.dominates(head, source)) {
                return false;
            }
        }
        return true;
    }

    private Loop sumUp(int head) {
        Set<Region> writes = new TreeSet<>(effects.of(graph.term(head)).writes());
        Deque<Integer> pending = new ArrayDeque<>();
        for (int source : graph.predecessors(head)) {
            if (source > head) {
                pending.push(source);
            }
        }
        while (!pending.isEmpty()) {
            int node = outermost(pending.pop());
            if (node != head) {
                enclosing[node] = head;
                Loop inner = byHead.get(node);
                writes.addAll(
                        inner != null && inner.isReducible()
                                ? inner.writes()
                                : effects.of(graph.term(node)).writes());
                for (int source : graph.predecessors(node)) {
                    pending.push(source);
                }
            }
        }
        return new Loop(true, writes);
    }

    private int outermost(int node) {
        int at = node;
        while (enclosing[at] != at) {
            enclosing[at] = enclosing[enclosing[at]];
            at = enclosing[at];
        }
        return at;
    }
}
