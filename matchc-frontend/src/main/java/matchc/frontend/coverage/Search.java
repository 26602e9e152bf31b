package matchc.frontend.coverage;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import matchc.frontend.coverage.Trie.Rows;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a value that has a given shape and that no row of some tries matches. This is the usefulness test of
 * Maranget's "Warnings for pattern matching" (2007), over {@link Trie}s in place of a matrix.
 *
 * <p>Where the search branches it remembers the dead ends, which keeps products of or-patterns polynomial. The problem is
 * NP-hard all the same, so each search spends from a budget, one step for each set of rows that it touches.
 */
final class Search {
    /** The budget has run out. */
    static final class Exhausted extends Exception {
        private static final long serialVersionUID = 1;

        Exhausted() {
            super(null, null, false, false);
        }
    }

    private long stepsLeft;
    private boolean wantsExample;
    private Set<List<Object>> deadEnds = new HashSet<>();

    Search(long budget) {
        this.stepsLeft = budget;
    }

    boolean isUseful(List<Trie> earlier, Shape shape) throws Exhausted {
        wantsExample = false;
        return start(earlier, shape) != null;
    }

    /** A shape within {@code shape} that no row matches, if there is one. */
    @Nullable
    Shape example(List<Trie> earlier, Shape shape) throws Exhausted {
        wantsExample = true;
        Row found = start(earlier, shape);
        return found == null ? null : found.first;
    }

    void spend(int steps) throws Exhausted {
        stepsLeft -= steps;
        if (stepsLeft < 0) {
            throw new Exhausted();
        }
    }

    private @Nullable Row start(List<Trie> earlier, Shape shape) throws Exhausted {
        List<Rows> matrix = new ArrayList<>();
        for (Trie trie : earlier) {
            matrix.add(new Rows(Row.EMPTY, trie));
        }
        deadEnds = new HashSet<>();
        return find(matrix, Row.EMPTY.push(shape));
    }

    /**
     * Values for the columns of {@code wanted} that escape the matrix. They mean something only if an example is
     * wanted.
     */
    private @Nullable Row find(List<Rows> matrix, Row wanted) throws Exhausted {
        spend(1 + matrix.size());
        for (Rows rows : matrix) {
            if (rows.matchesAll()) {
                return null;
            }
        }
        if (matrix.isEmpty()) {
            return wanted;
        }
        Shape first = wanted.first;
        if (first.head != null) {
            return first.head.isRuledOut()
                    ? null
                    : rebuilt(first.head, find(specialize(matrix, first.head), wanted.rest.pushAll(first.parts)));
        }
        List<Head> signature = null;
        if (first.isAny()) {
            Column column = new Column(matrix);
            signature = column.isJava() && !wantsExample ? null : column.completeSignature();
            spend(column.steps());
            if (signature == null) {
                Row found = find(specialize(matrix, null), wanted.rest);
                return found == null || !wantsExample ? found : found.push(column.absentShape());
            }
        }
        List<Object> state = new ArrayList<>(matrix);
        state.add(wanted);
        if (deadEnds.contains(state)) {
            return null;
        }
        Row found = signature == null ? tryAlternatives(matrix, wanted) : tryHeads(matrix, signature, wanted.rest);
        if (found == null) {
            deadEnds.add(state);
        }
        return found;
    }

    private @Nullable Row tryAlternatives(List<Rows> matrix, Row wanted) throws Exhausted {
        for (Shape alternative : wanted.first.parts) {
            Row found = find(matrix, wanted.rest.push(alternative));
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    private @Nullable Row tryHeads(List<Rows> matrix, List<Head> heads, Row rest) throws Exhausted {
        for (Head head : heads) {
            spend(matrix.size());
            Row found = find(specialize(matrix, head), rest.pushAny(head.arity()));
            if (found != null) {
                return rebuilt(head, found);
            }
        }
        return null;
    }

    /** Folds the first columns of an example back into the head whose arguments they are. */
    private @Nullable Row rebuilt(Head head, @Nullable Row found) {
        if (found == null || !wantsExample) {
            return found;
        }
        List<Shape> arguments = new ArrayList<>();
        Row rest = found;
        while (arguments.size() < head.arity()) {
            arguments.add(rest.first);
            rest = rest.rest;
        }
        return rest.push(Shape.of(head, arguments));
    }

    /** The rows that a value with this head can match, over its arguments. Null stands for a head that no row names. */
    private List<Rows> specialize(List<Rows> matrix, @Nullable Head head) throws Exhausted {
        List<Rows> result = new ArrayList<>();
        Row padding = Row.EMPTY.pushAny(head == null ? 0 : head.arity());
        for (Rows rows : matrix) {
            if (rows.prefix().isEmpty()) {
                if (head != null) {
                    result.addAll(rows.trie().afterHead().getOrDefault(head, List.of()));
                }
                for (Trie trie : rows.trie().afterAny()) {
                    result.add(new Rows(padding, trie));
                }
            } else {
                specialize(rows.prefix().first, rows, head, result);
            }
        }
        return result;
    }

    private void specialize(Shape first, Rows rows, @Nullable Head head, List<Rows> result) throws Exhausted {
        Row rest = rows.prefix().rest;
        if (first.isAny()) {
            result.add(new Rows(rest.pushAny(head == null ? 0 : head.arity()), rows.trie()));
        } else if (first.head == null) {
            spend(first.parts.size());
            for (Shape alternative : first.parts) {
                specialize(alternative, rows, head, result);
            }
        } else if (first.head.equals(head)) {
            result.add(new Rows(rest.pushAll(first.parts), rows.trie()));
        }
    }
}
