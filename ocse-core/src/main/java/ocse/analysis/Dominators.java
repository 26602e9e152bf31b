package ocse.analysis;

import java.util.Arrays;

/**
 * The dominator tree of a graph whose root is node 0. A node dominates another if every path from the root to the
 * other goes through it.
 *
 * <p>This is Lengauer and Tarjan's algorithm with path compression: O(e log n) on any graph. The simpler iterative
 * one is quadratic on a long chain of tests that all fail to one place.
 */
public final class Dominators {
    private final int[] immediate;
    private final int[] preorder;
    private final int[] subtreeSizes;

    private Dominators(int[][] successors) {
        Search search = new Search(successors);
        int[] dominators = search.immediateDominators();
        immediate = new int[successors.length];
        preorder = new int[successors.length];
        subtreeSizes = new int[successors.length];
        Arrays.fill(immediate, -1);
        Arrays.fill(preorder, -1);
        for (int number = search.count - 1; number >= 0; number--) {
            int node = search.nodes[number];
            subtreeSizes[node]++;
            if (number > 0) {
                immediate[node] = search.nodes[dominators[number]];
                subtreeSizes[immediate[node]] += subtreeSizes[node];
            }
        }
        int[] nextChild = new int[successors.length];
        for (int number = 0; number < search.count; number++) {
            int node = search.nodes[number];
            if (number == 0) {
                preorder[node] = 0;
            } else {
                preorder[node] = nextChild[immediate[node]];
                nextChild[immediate[node]] += subtreeSizes[node];
            }
            nextChild[node] = preorder[node] + 1;
        }
    }

    public static Dominators of(FlowGraph graph) {
        int[][] successors = new int[graph.size()][];
        for (int node = 0; node < successors.length; node++) {
            successors[node] = graph.successors(node);
        }
        return new Dominators(successors);
    }

    /** For any graph with at least its root, given the targets of each node's edges. */
    public static Dominators of(int[][] successors) {
        return new Dominators(successors);
    }

    /** A node's parent in the tree, or -1 for the root and for a node that the root does not reach. */
    public int immediate(int node) {
        return immediate[node];
    }

    /** In constant time. A node that is reached dominates itself; one that is not takes no part in the relation. */
    public boolean dominates(int above, int below) {
        return preorder[above] <= preorder[below] && preorder[below] < preorder[above] + subtreeSizes[above];
    }

    /** A node's place in a pre-order walk of the tree, or -1 if it is not reached. */
    public int preorder(int node) {
        return preorder[node];
    }

    /** Works on the numbers that a depth-first search gives the nodes. */
    private static final class Search {
        private final int[][] successors;
        private final int[] nodes;
        private final int[] numbers;
        private final int[] parents;
        private final int[] semi;
        private final int[] ancestors;
        private final int[] best;
        private final int[] stack;
        private int count;

        Search(int[][] successors) {
            this.successors = successors;
            int size = successors.length;
            nodes = new int[size];
            numbers = filled(size);
            parents = new int[size];
            semi = new int[size];
            ancestors = filled(size);
            best = new int[size];
            stack = new int[size];
            int[] edgesTaken = new int[size];
            numbers[0] = count++;
            for (int current = 0; current >= 0; ) {
                int[] targets = successors[nodes[current]];
                if (edgesTaken[current] == targets.length) {
                    current = current == 0 ? -1 : parents[current];
                    continue;
                }
                int target = targets[edgesTaken[current]++];
                if (numbers[target] < 0) {
                    nodes[count] = target;
                    parents[count] = current;
                    semi[count] = count;
                    best[count] = count;
                    numbers[target] = count;
                    current = count++;
                }
            }
        }

        int[] immediateDominators() {
            int[][] predecessors = predecessors();
            int[] dominators = new int[count];
            int[] bucket = filled(count);
            int[] nextInBucket = new int[count];
            for (int number = count - 1; number > 0; number--) {
                for (int source : predecessors[number]) {
                    semi[number] = Math.min(semi[number], semi[evaluate(source)]);
                }
                nextInBucket[number] = bucket[semi[number]];
                bucket[semi[number]] = number;
                int parent = parents[number];
                ancestors[number] = parent;
                for (int waiting = bucket[parent]; waiting >= 0; waiting = nextInBucket[waiting]) {
                    int lowest = evaluate(waiting);
                    dominators[waiting] = semi[lowest] < semi[waiting] ? lowest : parent;
                }
                bucket[parent] = -1;
            }
            for (int number = 1; number < count; number++) {
                if (dominators[number] != semi[number]) {
                    dominators[number] = dominators[dominators[number]];
                }
            }
            return dominators;
        }

        /** The number with the least semidominator on the linked path above this one, which it compresses. */
        private int evaluate(int number) {
            int depth = 0;
            for (int at = number; ancestors[at] >= 0 && ancestors[ancestors[at]] >= 0; at = ancestors[at]) {
                stack[depth++] = at;
            }
            while (depth > 0) {
                int at = stack[--depth];
                int above = ancestors[at];
                if (semi[best[above]] < semi[best[at]]) {
                    best[at] = best[above];
                }
                ancestors[at] = ancestors[above];
            }
            return best[number];
        }

        private int[][] predecessors() {
            int[] degrees = new int[count];
            for (int number = 0; number < count; number++) {
                for (int target : successors[nodes[number]]) {
                    degrees[numbers[target]]++;
                }
            }
            int[][] sources = new int[count][];
            for (int number = 0; number < count; number++) {
                sources[number] = new int[degrees[number]];
            }
            for (int number = 0; number < count; number++) {
                for (int target : successors[nodes[number]]) {
                    sources[numbers[target]][--degrees[numbers[target]]] = number;
                }
            }
            return sources;
        }

        private static int[] filled(int size) {
            int[] none = new int[size];
            Arrays.fill(none, -1);
            return none;
        }
    }
}
