package matchc.frontend.infer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import matchc.frontend.syntax.Literal;
import matchc.frontend.typed.TypedPattern;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.Row;
import matchc.frontend.types.Type;
import org.jspecify.annotations.Nullable;

/**
 * Decides what the tags in the patterns of a match say of their types, after Garrigue's "Typing deep pattern-matching in
 * presence of polymorphic variants". If some other tag would go unmatched, the type may have only the tags that are
 * named: {@code [< `A | `B ]}. Otherwise it has at least those: {@code [> `A | `B ]}.
 */
final class VariantBounds {
    /** What a pattern tests at its root, how many parts it then has, and how many such tests cover its type, or 0. */
    private record Head(Object key, int arity, int siblings) {}

    /** The most rows to visit for one match. Past that a type is closed, which is always safe. */
    private static final int MAX_STEPS = 5_000_000;

    private final Map<Type.Variable, Set<String>> named = new LinkedHashMap<>();
    private final Set<Type> closed = new HashSet<>();
    private int steps;

    private VariantBounds() {}

    static void settle(List<TypedPattern> patterns) {
        VariantBounds bounds = new VariantBounds();
        List<List<TypedPattern>> matrix = new ArrayList<>();
        for (TypedPattern pattern : patterns) {
            bounds.collect(pattern);
            // The second column is for what a row may come to need besides.
            matrix.add(List.of(pattern, new TypedPattern.Any(pattern.type(), pattern.span())));
        }
        bounds.press(matrix);
        bounds.named.forEach((type, tags) -> bounds.settle(
                Objects.requireNonNull(type.row()), tags, bounds.closed.contains(type) || bounds.steps > MAX_STEPS));
    }

    private void collect(TypedPattern pattern) {
        if (isTag(pattern)
                && pattern.type().expanded() instanceof Type.Variable type
                && type.row() != null
                && type.rigidName() == null
                && !type.isExactRow()) {
            named.computeIfAbsent(type, unused -> new HashSet<>())
                    .add(((TypedPattern.Construct) pattern).constructor().name());
        }
        pattern.parts().forEach(this::collect);
    }

    private void settle(Row row, Set<String> tags, boolean close) {
        for (Map.Entry<String, Row.Tag> entry : new TreeMap<>(row.tags()).entrySet()) {
            boolean isNamed = tags.contains(entry.getKey());
            if (close && !isNamed && !entry.getValue().required()) {
                row.remove(entry.getKey());
            } else if (!close && isNamed) {
                row.put(entry.getKey(), entry.getValue().withRequired(true));
            }
        }
        if (close) {
            row.close();
        }
    }

    private static boolean isTag(TypedPattern pattern) {
        return pattern instanceof TypedPattern.Construct construct
                && construct.constructor().isPolymorphic();
    }

    private static boolean hasTag(TypedPattern pattern) {
        return isTag(pattern) || pattern.parts().stream().anyMatch(VariantBounds::hasTag);
    }

    /** Closes each type at whose column the rows with a wildcard leave some value unmatched. */
    private void press(List<List<TypedPattern>> matrix) {
        if (steps > MAX_STEPS || matrix.stream().flatMap(List::stream).noneMatch(VariantBounds::hasTag)) {
            return;
        }
        Split split = new Split(matrix);
        if (split.tagged != null && !covers(split.others)) {
            closed.add(split.tagged);
        }
        if (split.byHead.isEmpty()) {
            press(split.others);
        }
        if (!split.isComplete()) {
            split.makePartial();
        }
        split.byHead.keySet().forEach(head -> press(split.rowsFor(head)));
    }

    /** Whether some rows match every value, if each variant type had only the tags that they name or that it must have. */
    private boolean covers(List<List<TypedPattern>> matrix) {
        if (matrix.isEmpty() || matrix.get(0).isEmpty() || steps > MAX_STEPS) {
            return !matrix.isEmpty();
        }
        Split split = new Split(matrix);
        return split.isComplete()
                ? split.byHead.keySet().stream().allMatch(head -> covers(split.rowsFor(head)))
                : covers(split.others);
    }

    /** The rows of a matrix, sorted by what their first pattern tests. */
    private final class Split {
        private final Map<Head, List<List<TypedPattern>>> byHead = new LinkedHashMap<>();
        private final List<List<TypedPattern>> others = new ArrayList<>();
        private final TypedPattern wildcard;
        private @Nullable Type tagged;

        Split(List<List<TypedPattern>> matrix) {
            TypedPattern some = matrix.get(0).get(0);
            wildcard = new TypedPattern.Any(some.type(), some.span());
            for (List<TypedPattern> row : matrix) {
                add(row.get(0), row.subList(1, row.size()));
            }
        }

        private void add(TypedPattern first, List<TypedPattern> rest) {
            steps++;
            if (first instanceof TypedPattern.Or || first instanceof TypedPattern.Alias) {
                first.parts().forEach(part -> add(part, rest));
            } else if (first instanceof TypedPattern.Any || first instanceof TypedPattern.Variable) {
                others.add(rest);
            } else if (!(first instanceof TypedPattern.Raised)) {
                List<TypedPattern> row = new ArrayList<>(first.parts());
                if (first instanceof TypedPattern.Fields record) {
                    row = new ArrayList<>(
                            Collections.nCopies(record.declaration().fields().size(), wildcard));
                    for (TypedPattern.FieldPattern field : record.fields()) {
                        row.set(field.field().index(), field.pattern());
                    }
                }
                tagged = isTag(first) ? first.type().expanded() : tagged;
                Head head = head(first, row.size());
                row.addAll(rest);
                byHead.computeIfAbsent(head, unused -> new ArrayList<>()).add(row);
            }
        }

        List<List<TypedPattern>> rowsFor(Head head) {
            List<List<TypedPattern>> rows = new ArrayList<>(Objects.requireNonNull(byHead.get(head)));
            for (List<TypedPattern> rest : others) {
                List<TypedPattern> row = new ArrayList<>(Collections.nCopies(head.arity(), wildcard));
                row.addAll(rest);
                rows.add(row);
            }
            steps += rows.size();
            return rows;
        }

        /** Where the column leaves a value out, only the rows with a wildcard can cover it, so the others get a test that may fail. */
        void makePartial() {
            TypedPattern failing = new TypedPattern.Constant(new Literal.Int(0), wildcard.type(), wildcard.span());
            byHead.values().forEach(rows -> rows.forEach(row -> row.set(row.size() - 1, failing)));
        }

        boolean isComplete() {
            Row row = tagged == null ? null : tagged.tags();
            if (row == null) {
                return !byHead.isEmpty() && byHead.keySet().iterator().next().siblings() == byHead.size();
            }
            Set<Object> present = new HashSet<>();
            byHead.keySet().forEach(head -> present.add(head.key()));
            Set<String> all = named.getOrDefault(tagged, Set.of());
            return row.tags().entrySet().stream()
                    .allMatch(tag -> present.contains(tag.getKey())
                            || !(tag.getValue().required() || all.contains(tag.getKey())));
        }
    }

    private static Head head(TypedPattern pattern, int arity) {
        if (pattern instanceof TypedPattern.Construct construct) {
            Constructor constructor = construct.constructor();
            return new Head(
                    constructor.isPolymorphic() ? constructor.name() : constructor,
                    arity,
                    constructor.owner().constructors().size());
        } else if (pattern instanceof TypedPattern.Constant constant) {
            return new Head(constant.value(), 0, 0);
        } else if (pattern instanceof TypedPattern.CharRange range) {
            return new Head(List.of(range.low(), range.high()), 0, 0);
        }
        return new Head(arity, arity, pattern instanceof TypedPattern.Array ? 0 : 1);
    }
}
