package matchc.bench.count;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import matchc.bench.workload.Pattern;
import matchc.bench.workload.Variant;
import matchc.bench.workload.Workload;
import org.jspecify.annotations.Nullable;

/**
 * The yardstick: a decision tree with maximal sharing, after Maranget's "Compiling pattern matching to good decision
 * trees" (2008). It picks a column by his heuristics q (the longest run of rows from the top that test it), then b (the
 * fewest branches), then a (the smallest sum of arities), then the leftmost. It shares no code with the compiler.
 */
final class MarangetTree {
    /** What a switch compares: a tag or an integer. The span is the number of constructors, or 0 for integers. */
    private record Head(long key, int arity, int span) {}

    /** A clause that may still match, and the heads that it still needs, by position, outermost first. */
    private record Row(int answer, Map<Integer, Head> needs) {}

    /** A field of the constructor at another position, or a column if there is no parent. */
    private record Position(int parent, String constructor, int index) {}

    private sealed interface Node {}

    private record Leaf(int answer) implements Node {}

    /** Its targets are indices into {@link #nodes}, so that equal subtrees are equal records. */
    private record Switch(
            int position,
            Map<Long, Integer> cases,
            @Nullable Integer otherwise) implements Node {}

    /** How one match went. */
    record Run(int answer, int dispatches) {}

    private static final int NO_PARENT = -1;

    private final Workload workload;
    private final Numbering<Position> positions = new Numbering<>();
    private final Numbering<Node> nodes = new Numbering<>();
    private final Map<List<Row>, Integer> built = new HashMap<>();
    private final int root;

    MarangetTree(Workload workload) {
        this.workload = workload;
        List<Row> rows = new ArrayList<>();
        for (List<Pattern> clause : workload.clauses()) {
            rows.add(new Row(rows.size() + 1, heads(clause)));
        }
        root = build(rows);
    }

    /** The cases of all its distinct switches. */
    int tests() {
        return nodes.items.stream()
                .mapToInt(node -> node instanceof Switch choice ? choice.cases().size() : 0)
                .sum();
    }

    Run run(List<Pattern> values) {
        Map<Integer, Head> heads = heads(values);
        Node node = nodes.items.get(root);
        int dispatches = 0;
        while (node instanceof Switch choice) {
            long key = Objects.requireNonNull(heads.get(choice.position())).key();
            Integer next = choice.cases().get(key);
            node = nodes.items.get(next != null ? next : Objects.requireNonNull(choice.otherwise()));
            dispatches++;
        }
        return new Run(((Leaf) node).answer(), dispatches);
    }

    double meanDispatches(List<List<Pattern>> inputs) {
        return inputs.stream().mapToInt(row -> run(row).dispatches()).average().orElseThrow();
    }

    private Map<Integer, Head> heads(List<Pattern> row) {
        Map<Integer, Head> heads = new LinkedHashMap<>();
        collect(NO_PARENT, "", row, workload.columns(), heads);
        return heads;
    }

    private void collect(int parent, String owner, List<Pattern> fields, List<String> types, Map<Integer, Head> heads) {
        for (int i = 0; i < fields.size(); i++) {
            int position = positions.of(new Position(parent, owner, i));
            if (fields.get(i) instanceof Pattern.Literal literal) {
                heads.put(position, new Head(literal.value(), 0, 0));
            } else if (fields.get(i) instanceof Pattern.Built inner) {
                Variant type = workload.type(types.get(i));
                String name = inner.constructor();
                heads.put(
                        position,
                        new Head(
                                type.tag(name),
                                inner.fields().size(),
                                type.constructors().size()));
                collect(position, name, inner.fields(), type.fields(name), heads);
            }
        }
    }

    private int build(List<Row> rows) {
        if (rows.isEmpty() || rows.get(0).needs().isEmpty()) {
            return nodes.of(new Leaf(rows.isEmpty() ? 0 : rows.get(0).answer()));
        }
        Integer known = built.get(rows);
        if (known != null) {
            return known;
        }
        int position = choose(rows);
        List<Head> heads = column(rows, position);
        Map<Long, Integer> cases = new HashMap<>();
        for (Head head : heads) {
            cases.put(head.key(), build(specialize(rows, position, head)));
        }
        Integer otherwise = isComplete(heads) ? null : Integer.valueOf(build(specialize(rows, position, null)));
        int node = nodes.of(new Switch(position, cases, otherwise));
        built.put(rows, node);
        return node;
    }

    /** By heuristic q the column is one that the first row tests, and its parent must have been tested already. */
    private int choose(List<Row> rows) {
        Map<Integer, Head> first = rows.get(0).needs();
        List<Integer> ready = first.keySet().stream()
                .filter(position ->
                        !first.containsKey(positions.items.get(position).parent()))
                .toList();
        return Collections.min(
                ready,
                Comparator.<Integer>comparingLong(position -> -prefix(rows, position))
                        .thenComparingInt(position -> branches(column(rows, position)))
                        .thenComparingInt(position -> column(rows, position).stream()
                                .mapToInt(Head::arity)
                                .sum()));
    }

    private static long prefix(List<Row> rows, int position) {
        return rows.stream().takeWhile(row -> row.needs().containsKey(position)).count();
    }

    private static int branches(List<Head> heads) {
        return heads.size() + (isComplete(heads) ? 0 : 1);
    }

    private static boolean isComplete(List<Head> heads) {
        return heads.size() == heads.get(0).span();
    }

    private static List<Head> column(List<Row> rows, int position) {
        return rows.stream()
                .map(row -> row.needs().get(position))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    /** The rows that remain when the position holds this head, or none of the column's heads if it is null. */
    private static List<Row> specialize(List<Row> rows, int position, @Nullable Head found) {
        List<Row> remaining = new ArrayList<>();
        for (Row row : rows) {
            Head needed = row.needs().get(position);
            if (needed == null) {
                remaining.add(row);
            } else if (needed.equals(found)) {
                Map<Integer, Head> rest = new LinkedHashMap<>(row.needs());
                rest.remove(position);
                remaining.add(new Row(row.answer(), rest));
            }
        }
        return remaining;
    }

    /** Gives equal items the same number. */
    private static final class Numbering<T> {
        final List<T> items = new ArrayList<>();
        private final Map<T, Integer> numbers = new HashMap<>();

        int of(T item) {
            return numbers.computeIfAbsent(item, fresh -> {
                items.add(fresh);
                return items.size() - 1;
            });
        }
    }
}
