package matchc.explain.outline;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import matchc.explain.source.Clause;
import ocse.analysis.Dominators;

/**
 * Writes a graph as nested statements, in the manner of the paper's figures 2 to 4.
 *
 * <pre>
 * if x is Box and (box := x.0) is Box:
 *   switch box.0:
 *     1: return f_1 ()
 *     2: return f_2 ()
 * return "no clause"
 * </pre>
 *
 * <p>Tests that fail to one place are joined by {@code and}. A join stands after the statement that dominates it, where
 * control falls into it or reaches it by {@code goto}. A line that ends the function is repeated rather than jumped to.
 * It recurses once for each {@code else}, so it wants a large stack.
 */
public final class Pseudocode {
    /**
     * One line. Those that follow it at a greater depth are its block.
     *
     * @param remark the name of the clause whose arm it holds, or empty
     * @param chosen the id of the clause whose body it is part of, or {@link Clause#NONE}
     */
    public record Line(int depth, String text, String remark, int chosen) {}

    private static final int NOWHERE = -1;

    /** More statements than this between two tests are a block, not part of a condition. */
    private static final int MAX_IN_CONDITION = 3;

    /** A wider line, with its remark, would wrap in a terminal of 120 columns. */
    private static final int MAX_WIDTH = 96;

    private final List<Node> nodes;
    private final int[][] targets;
    private final String[] conditions;
    private final int[] arrivals;
    private final List<List<Integer>> joins = new ArrayList<>();
    private final boolean[] isJoin;
    private final TreeSet<Integer> jumpedTo = new TreeSet<>();
    private final Map<Integer, String> labels = new HashMap<>();
    private final List<Line> lines = new ArrayList<>();
    private final int[] fallsInto;

    private Pseudocode(List<Node> nodes) {
        this.nodes = nodes;
        int size = nodes.size();
        Map<Integer, Integer> indices = new HashMap<>();
        nodes.forEach(node -> indices.put(node.id(), indices.size()));
        targets = new int[size][];
        conditions = new String[size];
        arrivals = new int[size];
        isJoin = new boolean[size];
        fallsInto = new int[size];
        for (int node = 0; node < size; node++) {
            targets[node] = nodes.get(node).edges().stream()
                    .mapToInt(edge -> requireNonNull(indices.get(edge.target())))
                    .toArray();
            conditions[node] = nodes.get(node).text();
            joins.add(new ArrayList<>());
        }
    }

    public static List<Line> of(List<Node> nodes) {
        Pseudocode code = new Pseudocode(nodes);
        code.joinConditions();
        code.placeJoins();
        // The first writing only finds out which labels are needed.
        code.block(0, NOWHERE, 0);
        code.jumpedTo.forEach(node -> code.labels.put(node, "L" + (code.labels.size() + 1)));
        code.lines.clear();
        code.block(0, NOWHERE, 0);
        return code.lines;
    }

    private boolean isTest(int node) {
        return nodes.get(node).kind() == Node.Kind.TEST;
    }

    private boolean isLeaf(int node) {
        return nodes.get(node).edges().isEmpty();
    }

    private void joinConditions() {
        arrivals[0] = 1;
        Arrays.stream(targets).flatMapToInt(Arrays::stream).forEach(target -> arrivals[target]++);
        for (int node = 0; node < nodes.size(); node++) {
            if (!isTest(node) || arrivals[node] == 0) {
                continue;
            }
            StringBuilder condition = new StringBuilder(conditions[node]);
            int[] ways = targets[node];
            for (int next = testAfter(ways[0]); next >= 0 && targets[next][1] == ways[1]; next = testAfter(ways[0])) {
                condition.append(" and ").append(condition(ways[0], next));
                for (int absorbed = ways[0]; absorbed != targets[next][0]; absorbed = targets[absorbed][0]) {
                    arrivals[absorbed] = 0;
                }
                ways[0] = targets[next][0];
                arrivals[ways[1]]--;
            }
            conditions[node] = condition.toString();
        }
    }

    /** The test that a few statements lead to, if there is no other way into any of them; otherwise negative. */
    private int testAfter(int start) {
        int node = start;
        for (int passed = 0; passed <= MAX_IN_CONDITION && arrivals[node] == 1 && !isJoin[node]; passed++) {
            Node step = nodes.get(node);
            if (isTest(node)) {
                return node;
            } else if (step.kind() != Node.Kind.STEP
                    || step.edges().size() != 1
                    || step.edges().get(0).way() != Node.Way.NEXT) {
                break;
            }
            node = targets[node][0];
        }
        return NOWHERE;
    }

    /** A test with the statements that lead to it: {@code (y := x.0) is Box}, or else {@code (y := x.0; f(y))}. */
    private String condition(int start, int test) {
        List<String> parts = new ArrayList<>();
        for (int node = start; node != test; node = targets[node][0]) {
            parts.add(nodes.get(node).text());
        }
        String condition = conditions[test];
        String last = parts.isEmpty() ? "" : parts.get(parts.size() - 1);
        int assignment = last.indexOf(" := ");
        if (assignment > 0 && condition.startsWith(last.substring(0, assignment + 1))) {
            condition = "(" + parts.remove(parts.size() - 1) + ")" + condition.substring(assignment);
        }
        return parts.isEmpty() ? condition : "(" + String.join("; ", parts) + "; " + condition + ")";
    }

    private void placeJoins() {
        Dominators dominators = Dominators.of(targets);
        isJoin[0] = true;
        int[] failures = new int[nodes.size()];
        for (int node = 0; node < nodes.size(); node++) {
            List<Node.Edge> edges = nodes.get(node).edges();
            for (int edge = 0; arrivals[node] > 0 && edge < edges.size(); edge++) {
                isJoin[targets[node][edge]] |= edges.get(edge).way() == Node.Way.RAISE;
                failures[targets[node][edge]] += edge == edges.size() - 1 ? 1 : 0;
            }
        }
        // Of the leaves under one dominator, the one that most tests fail to is written once, at the end.
        Map<Integer, Integer> defaults = new HashMap<>();
        for (int node = 1; node < nodes.size(); node++) {
            if (isLeaf(node) && !isJoin[node] && failures[node] > 1) {
                defaults.merge(
                        dominators.immediate(node),
                        node,
                        (one, other) -> failures[one] > failures[other] ? one : other);
            } else if (isJoin[node] || (!isLeaf(node) && arrivals[node] > 1)) {
                isJoin[node] = true;
                joins.get(dominators.immediate(node)).add(node);
            }
        }
        defaults.forEach((dominator, leaf) -> joins.get(dominator).add(leaf));
    }

    /** Writes a node and all that it dominates. Control that leaves the end of that goes to {@code follow}. */
    private void block(int first, int follow, int depth) {
        if (labels.containsKey(first)) {
            lines.add(new Line(depth, labels.get(first) + ":", "", Clause.NONE));
        }
        List<Integer> later = joins.get(first);
        int[] before = later.stream().mapToInt(join -> fallsInto[join]).toArray();
        statement(first, later.isEmpty() ? follow : later.get(0), depth);
        for (int i = 0; i < later.size(); i++) {
            int join = later.get(i);
            if (isJoin[join] || fallsInto[join] > before[i]) {
                block(join, i + 1 < later.size() ? later.get(i + 1) : follow, depth);
            }
        }
    }

    private void statement(int node, int follow, int depth) {
        Node step = nodes.get(node);
        if (isTest(node)) {
            branch("if ", conditions[node], node, follow, depth, fallsSoFar(follow));
        } else if (step.kind() == Node.Kind.SWITCH) {
            add(depth, step.text() + ":", node);
            int last = targets[node].length - 1;
            for (int edge = 0; edge <= last; edge++) {
                if (edge < last || !falls(targets[node][edge], follow)) {
                    under(step.edges().get(edge).label() + ":", node, targets[node][edge], follow, depth + 1);
                }
            }
        } else {
            int next = NOWHERE;
            String text = step.text();
            for (int edge = 0; edge < targets[node].length; edge++) {
                if (step.edges().get(edge).way() == Node.Way.RAISE) {
                    text += ", on exception " + jump(targets[node][edge]);
                } else {
                    next = targets[node][edge];
                }
            }
            lines.add(new Line(depth, text, step.name(), step.chosen()));
            if (next != NOWHERE) {
                go(next, follow, depth);
            }
        }
    }

    private int fallsSoFar(int follow) {
        return follow == NOWHERE ? 0 : fallsInto[follow];
    }

    /** The last {@code else} of a chain is left out if no block of the chain has been left by its end. */
    private void branch(String keyword, String condition, int test, int follow, int depth, int fallsBefore) {
        int yes = targets[test][0];
        int no = targets[test][1];
        if (yes != no && falls(yes, follow)) {
            under(keyword + "not (" + condition + "):", test, no, follow, depth);
            return;
        }
        int line = lines.size();
        under(keyword + condition + ":", test, yes, follow, depth);
        if (falls(no, follow)) {
            return;
        }
        int next = testAfter(no);
        if (next >= 0 && joins.get(next).isEmpty()) {
            align(line, keyword);
            branch("else if ", condition(no, next), next, follow, depth, fallsBefore);
        } else if (isLeaf(no) || isJoin[no] || fallsSoFar(follow) > fallsBefore) {
            under("else:", test, no, follow, depth);
        } else {
            block(no, follow, depth);
        }
    }

    /** Lines the first condition of a chain up with those after {@code else if}. */
    private void align(int index, String keyword) {
        Line line = lines.get(index);
        if (keyword.equals("if ")) {
            String text = "if      " + line.text().substring(keyword.length());
            lines.set(index, new Line(line.depth(), text, line.remark(), line.chosen()));
        }
    }

    /** Writes a heading and its block, on one line if the block is one short and simple line. */
    private void under(String heading, int owner, int target, int follow, int depth) {
        int index = lines.size();
        add(depth, heading, owner);
        go(target, follow, depth + 1);
        if (lines.size() == index + 1) {
            add(depth + 1, "pass", owner);
        }
        boolean isCompound = isTest(target) && !isJoin[target];
        int width = 2 * depth + heading.length() + lines.get(index + 1).text().length();
        if (lines.size() == index + 2 && !isCompound && width < MAX_WIDTH) {
            Line only = lines.remove(index + 1);
            lines.set(index, new Line(depth, heading + " " + only.text(), only.remark(), only.chosen()));
        }
    }

    private boolean falls(int target, int follow) {
        if (target == follow) {
            fallsInto[target]++;
        }
        return target == follow;
    }

    private void go(int target, int follow, int depth) {
        if (falls(target, follow)) {
            return;
        }
        if (isLeaf(target)) {
            statement(target, NOWHERE, depth);
        } else if (isJoin[target]) {
            add(depth, jump(target), target);
        } else {
            block(target, follow, depth);
        }
    }

    private String jump(int target) {
        jumpedTo.add(target);
        return "goto " + labels.get(target);
    }

    private void add(int depth, String text, int node) {
        lines.add(new Line(depth, text, "", nodes.get(node).chosen()));
    }
}
