package matchc.explain.outline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import matchc.explain.source.Clause;
import org.junit.jupiter.api.Test;

/** Runs random graphs, and runs their pseudocode as a reader would. Both must meet the same nodes in the same order. */
class PseudocodeTest {
    /** A loop need not end, so a run is cut off. */
    private static final int MAX_TRACE = 40;

    private static final Pattern NODE = Pattern.compile("n(\\d+)");

    /** The nodes that a run has met. Each takes the edge that the dice choose. */
    private record Run(List<Node> graph, Random dice, List<Integer> trace) {
        int meet(int node) {
            trace.add(node);
            int edges = graph.get(node).edges().size();
            return edges == 0 ? -1 : dice.nextInt(edges);
        }

        List<Integer> start() {
            return trace.subList(0, Math.min(MAX_TRACE, trace.size()));
        }
    }

    @Test
    void meansWhatTheGraphMeans() {
        Set<String> forms = new TreeSet<>();
        for (int seed = 0; seed < 2000; seed++) {
            List<Node> graph = randomGraph(new Random(seed));
            List<Pseudocode.Line> lines = Pseudocode.of(graph);
            for (String form : List.of(" and ", "else if", "goto", "not (", "switch", "on exception")) {
                if (lines.stream().anyMatch(line -> line.text().contains(form))) {
                    forms.add(form);
                }
            }
            for (int input = 0; input < 12; input++) {
                Run expected = new Run(graph, new Random(input * 7919L + seed), new ArrayList<>());
                for (int node = 0; node >= 0 && expected.trace().size() < MAX_TRACE; ) {
                    int edge = expected.meet(node);
                    node = edge < 0 ? -1 : graph.get(node).target(edge);
                }
                Run actual = new Run(graph, new Random(input * 7919L + seed), new ArrayList<>());
                new Reader(lines, actual).read();
                assertThat(actual.start()).as("seed %d: %s", seed, lines).isEqualTo(expected.start());
            }
        }
        assertThat(forms).hasSize(6);
    }

    /** Nodes are numbered in the order of flow, and all are reached. */
    private static List<Node> randomGraph(Random dice) {
        int size = 2 + dice.nextInt(14);
        List<Node> nodes = new ArrayList<>();
        TreeSet<Integer> reached = new TreeSet<>(Set.of(0));
        int failure = 0;
        for (int id = 0; id < size; id++) {
            if (!reached.contains(id)) {
                nodes.add(null);
                continue;
            }
            int roll = id == size - 1 ? 0 : id == 0 ? 5 : dice.nextInt(11);
            List<Node.Way> ways = roll < 2
                    ? List.of()
                    : roll < 4
                            ? List.of(Node.Way.NEXT)
                            : roll < 9
                                    ? List.of(Node.Way.YES, Node.Way.NO)
                                    : roll < 10
                                            ? List.of(Node.Way.CASE, Node.Way.CASE, Node.Way.CASE)
                                            : List.of(Node.Way.NEXT, Node.Way.RAISE);
            List<Node.Edge> edges = new ArrayList<>();
            for (Node.Way way : ways) {
                int target = id + 1 + (edges.isEmpty() && dice.nextBoolean() ? 0 : dice.nextInt(size - id - 1));
                if (way == Node.Way.NO) {
                    failure = failure > id && dice.nextBoolean() ? failure : target;
                    target = failure;
                }
                if (id > 0 && dice.nextInt(16) == 0) {
                    target = reached.floor(1 + dice.nextInt(id));
                }
                reached.add(target);
                edges.add(new Node.Edge(way, edges.size() == 2 ? "else" : "case" + edges.size(), target));
            }
            Node.Kind kind = ways.contains(Node.Way.YES)
                    ? Node.Kind.TEST
                    : ways.contains(Node.Way.CASE) ? Node.Kind.SWITCH : Node.Kind.STEP;
            nodes.add(new Node(id, kind, "", (kind == Node.Kind.SWITCH ? "switch n" : "n") + id, Clause.NONE, edges));
        }
        return renumbered(nodes);
    }

    private static List<Node> renumbered(List<Node> sparse) {
        List<Integer> ids =
                sparse.stream().filter(node -> node != null).map(Node::id).toList();
        List<Node> nodes = new ArrayList<>();
        for (int id : ids) {
            Node node = sparse.get(id);
            List<Node.Edge> edges = node.edges().stream()
                    .map(edge -> new Node.Edge(edge.way(), edge.label(), ids.indexOf(edge.target())))
                    .toList();
            nodes.add(new Node(
                    nodes.size(),
                    node.kind(),
                    "",
                    node.text().replace("n" + id, "n" + nodes.size()),
                    Clause.NONE,
                    edges));
        }
        return nodes;
    }

    /** Reads by the rules of the manual: indentation makes blocks, and control goes on after a block. */
    private static final class Reader {
        private final List<Integer> depths = new ArrayList<>();
        private final List<String> texts = new ArrayList<>();
        private final Run run;

        Reader(List<Pseudocode.Line> lines, Run run) {
            this.run = run;
            for (Pseudocode.Line line : lines) {
                String[] parts = line.text().split(": ", -1);
                for (int i = 0; i < parts.length; i++) {
                    depths.add(line.depth() + i);
                    texts.add(parts[i] + (i < parts.length - 1 ? ":" : ""));
                }
            }
        }

        void read() {
            for (int line = 0; line >= 0 && run.trace().size() < MAX_TRACE; ) {
                line = execute(line);
            }
        }

        private int execute(int line) {
            String text = texts.get(line);
            if (text.startsWith("if ") || text.startsWith("else if ")) {
                int other = afterBlock(line);
                boolean hasElse = other < texts.size()
                        && depths.get(other).equals(depths.get(line))
                        && texts.get(other).startsWith("else");
                return holds(text) ? line + 1 : hasElse ? other : onward(line, other);
            } else if (text.startsWith("switch ")) {
                int edge = run.meet(node(text));
                for (int arm = line + 1; arm < afterBlock(line); arm = afterBlock(arm)) {
                    if (texts.get(arm).equals(edge == 2 ? "else:" : "case" + edge + ":")) {
                        return arm + 1;
                    }
                }
                return onward(line, afterBlock(line));
            } else if (text.endsWith(":")) {
                return line + 1;
            }
            int edge = text.equals("pass") ? 0 : text.startsWith("goto ") ? 1 : run.meet(node(text));
            if (edge == 1) {
                String label = text.substring(text.lastIndexOf(' ') + 1) + ":";
                assertThat(texts).containsOnlyOnce(label);
                return texts.indexOf(label);
            }
            return edge < 0 ? -1 : onward(line, line + 1);
        }

        private boolean holds(String condition) {
            boolean all = true;
            for (Matcher each = NODE.matcher(condition); all && each.find(); ) {
                all = run.meet(Integer.parseInt(each.group(1))) == 0;
            }
            return all != condition.contains("not (");
        }

        private int afterBlock(int line) {
            int next = line + 1;
            while (next < texts.size() && depths.get(next) > depths.get(line)) {
                next++;
            }
            return next;
        }

        /** The next statement from a line on, past the other branches of the statements that are being left. */
        private int onward(int from, int start) {
            int line = start;
            while (depths.get(line) <= depths.get(from)
                    && (texts.get(line).startsWith("else") || texts.get(line).startsWith("case"))) {
                line = afterBlock(line);
            }
            return line;
        }

        private static int node(String text) {
            return Integer.parseInt(
                    NODE.matcher(text).results().findFirst().orElseThrow().group(1));
        }
    }
}
