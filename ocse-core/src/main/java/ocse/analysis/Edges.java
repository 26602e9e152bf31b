package ocse.analysis;

import java.util.List;

/** Puts a graph into the form that {@link Dominators} takes. */
public final class Edges {
    private Edges() {}

    /** The targets of each node, from pairs of a source and a target. */
    public static int[][] bySource(int size, List<int[]> pairs) {
        int[] degrees = new int[size];
        for (int[] pair : pairs) {
            degrees[pair[0]]++;
        }
        int[][] edges = new int[size][];
        for (int node = 0; node < size; node++) {
            edges[node] = new int[degrees[node]];
        }
        for (int[] pair : pairs) {
            edges[pair[0]][--degrees[pair[0]]] = pair[1];
        }
        return edges;
    }
}
