package ocse.collections;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The edges of a graph whose nodes are small ints, packed into two arrays. Walking these is many times faster than
 * following pointers through a function that has outgrown the processor's caches.
 */
public final class EdgeTable {
    /** Lends its edges, and a memo for what is made of them, to code that it need not know. */
    public interface Holder {
        EdgeTable edges();

        Memo memo();
    }

    /** For each node, where its run begins, or 0 if it has none. */
    private final int[] starts;

    /** A run is the number of a node's edges, and then their targets. */
    private final int[] runs;

    private EdgeTable(int[] starts, int[] runs) {
        this.starts = starts;
        this.runs = runs;
    }

    /** How many edges leave a node: none if it was never defined. */
    public int degree(int node) {
        return node < starts.length ? runs[starts[node]] : 0;
    }

    public int target(int node, int edge) {
        return runs[starts[node] + 1 + edge];
    }

    /** The nodes that a root leads to, itself included. */
    public BitSet reachedFrom(int root) {
        BitSet reached = new BitSet(starts.length);
        reached.set(root);
        int[] pending = new int[starts.length + 1];
        pending[0] = root;
        for (int count = 1; count > 0; ) {
            int node = pending[--count];
            for (int edge = degree(node) - 1; edge >= 0; edge--) {
                int target = target(node, edge);
                if (!reached.get(target)) {
                    reached.set(target);
                    if (degree(target) > 0) {
                        pending[count++] = target;
                    }
                }
            }
        }
        return reached;
    }

    /** A table that is being filled. */
    public static final class Builder {
        private int[] starts;
        private int[] runs;
        private int size;
        private int open;

        public Builder() {
            this(new EdgeTable(new int[0], new int[1]));
        }

        public Builder(EdgeTable start) {
            starts = start.starts.clone();
            runs = start.runs;
            size = runs.length;
        }

        /** Begins a node's edges, in place of any that it had. */
        public void define(int node) {
            if (node >= starts.length) {
                starts = Arrays.copyOf(starts, Math.max(node + 1, 2 * starts.length));
            }
            open = size;
            starts[node] = open;
            append(0);
        }

        /** Adds an edge to the node that was defined last. */
        public void add(int target) {
            append(target);
            runs[open]++;
        }

        public EdgeTable build() {
            return new EdgeTable(starts.clone(), Arrays.copyOf(runs, size));
        }

        /** The runs that it started with are full, so they are copied before anything is written. */
        private void append(int value) {
            if (size == runs.length) {
                runs = Arrays.copyOf(runs, 2 * size);
            }
            runs[size++] = value;
        }
    }
}
