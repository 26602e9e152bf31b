package ocse.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** The strongly connected components of a graph, by Tarjan's algorithm with a stack of its own. */
final class Components {
    private final int[][] edges;
    private final int[] discovered;
    private final int[] lowest;
    private final int[] nextEdge;
    private final boolean[] assigned;
    private final int[] open;
    private final List<int[]> components = new ArrayList<>();
    private int opened;
    private int clock;

    private Components(int[][] edges) {
        this.edges = edges;
        discovered = new int[edges.length];
        lowest = new int[edges.length];
        nextEdge = new int[edges.length];
        assigned = new boolean[edges.length];
        open = new int[edges.length];
    }

    /** The components, each in ascending order and after all those that it has edges to. */
    static List<int[]> of(int[][] edges) {
        Components search = new Components(edges);
        for (int root = 0; root < edges.length; root++) {
            if (search.discovered[root] == 0) {
                search.explore(root);
            }
        }
        return search.components;
    }

    private void explore(int root) {
        Deque<Integer> path = new ArrayDeque<>();
        path.push(root);
        while (!path.isEmpty()) {
            int node = path.getFirst();
            if (discovered[node] == 0) {
                discovered[node] = ++clock;
                lowest[node] = clock;
                open[opened++] = node;
            }
            if (nextEdge[node] == edges[node].length) {
                path.pop();
                if (lowest[node] == discovered[node]) {
                    close(node);
                }
                continue;
            }
            int target = edges[node][nextEdge[node]];
            if (discovered[target] == 0) {
                path.push(target);
                continue;
            }
            if (!assigned[target]) {
                lowest[node] = Math.min(lowest[node], lowest[target]);
            }
            nextEdge[node]++;
        }
    }

    private void close(int root) {
        int end = opened;
        do {
            assigned[open[--opened]] = true;
        } while (open[opened] != root);
        int[] component = Arrays.copyOfRange(open, opened, end);
        Arrays.sort(component);
        components.add(component);
    }
}
