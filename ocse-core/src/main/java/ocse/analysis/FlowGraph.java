package ocse.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import ocse.collections.Memo;
import ocse.ir.Cont;
import ocse.ir.Function;
import ocse.ir.Label;
import ocse.ir.Term;

/**
 * The conts that a function's entry reaches, numbered in reverse post-order, with their edges. The tail is not a
 * node. An edge is a back edge exactly when it does not lead to a larger number.
 *
 * <p>Among the orders that qualify, this one puts a term's first successor first, so a clause comes before the next.
 */
public final class FlowGraph {
    private final Function function;
    private final Label[] labels;
    private final Cont[] conts;
    private final int[] numbers;
    private final int[][] successors;
    private final int[][] predecessors;
    private final boolean hasLoop;

    private FlowGraph(Function function) {
        this.function = function;
        int limit = function.labelLimit();
        labels = reversePostOrder(function, limit);
        conts = new Cont[labels.length];
        numbers = new int[limit];
        Arrays.fill(numbers, -1);
        for (int node = 0; node < labels.length; node++) {
            numbers[labels[node].id()] = node;
            conts[node] = function.cont(labels[node]);
        }
        successors = new int[labels.length][];
        for (int node = 0; node < labels.length; node++) {
            successors[node] = nodesOf(conts[node].term().successors());
        }
        predecessors = reverse(successors);
        boolean loops = false;
        for (int node = 0; node < labels.length && !loops; node++) {
            loops = isLoopHead(node);
        }
        hasLoop = loops;
    }

    /** Asking again about the same function costs nothing. */
    public static FlowGraph of(Function function) {
        return ((Memo.Holder) function.conts()).memo().get(function, FlowGraph.class, FlowGraph::new);
    }

    public Function function() {
        return function;
    }

    public int size() {
        return labels.length;
    }

    public Label label(int node) {
        return labels[node];
    }

    public Cont cont(int node) {
        return conts[node];
    }

    public Term term(int node) {
        return conts[node].term();
    }

    /** A label's number, or -1 for the tail and for a cont that is not reached. */
    public int node(Label label) {
        return label.id() < numbers.length ? numbers[label.id()] : -1;
    }

    /** One entry for each edge that does not go to the tail. The caller must not change the array. */
    public int[] successors(int node) {
        return successors[node];
    }

    /** One entry for each edge, in ascending order. The caller must not change the array. */
    public int[] predecessors(int node) {
        return predecessors[node];
    }

    /** Whether a back edge leads here. */
    public boolean isLoopHead(int node) {
        int[] sources = predecessors[node];
        return sources.length > 0 && sources[sources.length - 1] >= node;
    }

    public boolean hasLoop() {
        return hasLoop;
    }

    private int[] nodesOf(List<Label> targets) {
        int[] nodes = new int[targets.size()];
        int count = 0;
        for (int edge = 0; edge < nodes.length; edge++) {
            int node = node(targets.get(edge));
            if (node >= 0) {
                nodes[count++] = node;
            }
        }
        return count == nodes.length ? nodes : Arrays.copyOf(nodes, count);
    }

    private static int[][] reverse(int[][] edges) {
        int[] counts = new int[edges.length];
        for (int[] targets : edges) {
            for (int target : targets) {
                counts[target]++;
            }
        }
        int[][] reversed = new int[edges.length][];
        for (int node = 0; node < edges.length; node++) {
            reversed[node] = new int[counts[node]];
        }
        for (int node = edges.length - 1; node >= 0; node--) {
            for (int target : edges[node]) {
                reversed[target][--counts[target]] = node;
            }
        }
        return reversed;
    }

    private static Label[] reversePostOrder(Function function, int limit) {
        List<Label> finished = new ArrayList<>(function.conts().size());
        boolean[] seen = new boolean[limit];
        seen[function.tail().id()] = true;
        seen[function.entry().id()] = true;
        Deque<Visit> path = new ArrayDeque<>();
        path.push(new Visit(function, function.entry()));
        while (!path.isEmpty()) {
            Visit visit = path.getFirst();
            if (visit.remaining == 0) {
                finished.add(path.pop().label);
                continue;
            }
            Label next = visit.targets.get(--visit.remaining);
            if (!seen[next.id()]) {
                seen[next.id()] = true;
                path.push(new Visit(function, next));
            }
        }
        Collections.reverse(finished);
        return finished.toArray(new Label[0]);
    }

    private static final class Visit {
        final Label label;
        final List<Label> targets;
        int remaining;

        Visit(Function function, Label label) {
            this.label = label;
            targets = function.cont(label).term().successors();
            remaining = targets.size();
        }
    }
}
