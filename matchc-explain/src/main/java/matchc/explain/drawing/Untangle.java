package matchc.explain.drawing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import matchc.explain.outline.Node;

/** Repeats a leaf that many edges lead to, such as a default, so that those edges need not cross the whole picture. */
final class Untangle {
    /** Fewer edges than this can still be followed by eye. */
    private static final int MIN_ARRIVALS = 7;

    private Untangle() {}

    /** The repeats have negative ids. */
    static List<Node> run(List<Node> graph) {
        Map<Integer, Integer> arrivals = new HashMap<>();
        graph.forEach(node -> node.edges().forEach(edge -> arrivals.merge(edge.target(), 1, Integer::sum)));
        Map<Integer, Node> crowded = new HashMap<>();
        for (Node node : graph) {
            if (node.edges().isEmpty() && arrivals.getOrDefault(node.id(), 0) >= MIN_ARRIVALS) {
                crowded.put(node.id(), node);
            }
        }
        List<Node> nodes = new ArrayList<>();
        List<Node> repeats = new ArrayList<>();
        for (Node node : graph) {
            List<Node.Edge> edges = new ArrayList<>();
            for (Node.Edge edge : node.edges()) {
                Node leaf = crowded.get(edge.target());
                int target = leaf == null ? edge.target() : -1 - repeats.size();
                edges.add(new Node.Edge(edge.way(), edge.label(), target));
                if (leaf != null) {
                    repeats.add(new Node(target, leaf.kind(), leaf.name(), leaf.text(), leaf.chosen(), List.of()));
                }
            }
            if (!crowded.containsKey(node.id())) {
                nodes.add(new Node(node.id(), node.kind(), node.name(), node.text(), node.chosen(), edges));
            }
        }
        nodes.addAll(repeats);
        return nodes;
    }
}
