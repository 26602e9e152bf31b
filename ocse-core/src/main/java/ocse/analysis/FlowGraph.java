package ocse.analysis;

import java.util.Arrays;
import ocse.cancel.CancellableThread;
import ocse.collections.EdgeTable;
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
    private static final int[] NONE = {};

    private final Function function;
    private final Label[] labels;
    private final Cont[] conts;
    private final int[] numbers;
    private final int[][] successors;
    private final int[][] predecessors;
    private final boolean hasLoop;

    private FlowGraph(Function function) {
        this.function = function;
        EdgeTable edges = ((EdgeTable.Holder) function.conts()).edges();
        int[] ids = reversePostOrder(function, edges);
        numbers = new int[function.labelLimit()];
        Arrays.fill(numbers, -1);
        for (int node = 0; node < ids.length; node++) {
            numbers[ids[node]] = node;
        }
        labels = new Label[ids.length];
        conts = new Cont[ids.length];
        function.conts().forEach(this::place);
        // Most conts have one edge in and one out, so the arrays of one number are shared.
        int[][] singles = new int[ids.length][];
        successors = new int[ids.length][];
        for (int node = 0; node < ids.length; node++) {
            if (conts[node] == null) {
                throw new IllegalArgumentException(function.name() + " has no cont for the label with id " + ids[node]);
            }
            successors[node] = targets(edges, ids[node], singles);
        }
        predecessors = reverse(successors, singles);
        boolean loops = false;
        for (int node = 0; node < labels.length && !loops; node++) {
            loops = isLoopHead(node);
        }
        hasLoop = loops;
    }

    /** Asking again about the same function costs nothing. */
    public static FlowGraph of(Function function) {
        return ((EdgeTable.Holder) function.conts()).memo().get(function, FlowGraph.class, FlowGraph::new);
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
        CancellableThread.checkpoint();
        return conts[node];
    }

    public Term term(int node) {
        return cont(node).term();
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

    private void place(Label label, Cont cont) {
        int node = node(label);
        if (node >= 0) {
            labels[node] = label;
            conts[node] = cont;
        }
    }

    private int[] targets(EdgeTable edges, int id, int[][] singles) {
        int degree = edges.degree(id);
        if (degree == 1) {
            int node = numbers[edges.target(id, 0)];
            return node < 0 ? NONE : single(node, singles);
        }
        int[] nodes = new int[degree];
        int count = 0;
        for (int edge = 0; edge < degree; edge++) {
            int node = numbers[edges.target(id, edge)];
            if (node >= 0) {
                nodes[count++] = node;
            }
        }
        return count == degree ? nodes : Arrays.copyOf(nodes, count);
    }

    private static int[] single(int node, int[][] singles) {
        if (singles[node] == null) {
            singles[node] = new int[] {node};
        }
        return singles[node];
    }

    private static int[][] reverse(int[][] edges, int[][] singles) {
        int[] counts = new int[edges.length];
        for (int[] targets : edges) {
            for (int target : targets) {
                counts[target]++;
            }
        }
        int[][] reversed = new int[edges.length][];
        reversed[0] = new int[counts[0]];
        for (int node = edges.length - 1; node >= 0; node--) {
            for (int target : edges[node]) {
                if (reversed[target] == null) {
                    reversed[target] = counts[target] == 1 ? single(node, singles) : new int[counts[target]];
                }
                reversed[target][--counts[target]] = node;
            }
        }
        return reversed;
    }

    /** The ids of the labels that the entry reaches, without the tail. */
    private static int[] reversePostOrder(Function function, EdgeTable edges) {
        int limit = function.labelLimit();
        boolean[] seen = new boolean[limit];
        seen[function.tail().id()] = true;
        seen[function.entry().id()] = true;
        int[] taken = new int[limit];
        // The path grows from the front of one array, and the finished labels from its back.
        int[] ids = new int[limit];
        ids[0] = function.entry().id();
        int finished = limit;
        for (int depth = 1; depth > 0; ) {
            int id = ids[depth - 1];
            int remaining = edges.degree(id) - taken[id]++;
            if (remaining == 0) {
                depth--;
                ids[--finished] = id;
            } else {
                int next = edges.target(id, remaining - 1);
                if (!seen[next]) {
                    seen[next] = true;
                    ids[depth++] = next;
                }
            }
        }
        return Arrays.copyOfRange(ids, finished, limit);
    }
}
