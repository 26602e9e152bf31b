package matchc.frontend.coverage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A set of pattern rows, read in pre-order, that shares their common beginnings. So a question about one clause visits
 * only the clauses that could overlap it. Or-patterns are not multiplied out: each alternative leads, with its own
 * arguments still to match, to the one trie of what follows the or-pattern.
 */
final class Trie {
    /** The rows of {@code trie}, each with {@code prefix} before it. */
    record Rows(Row prefix, Trie trie) {
        boolean matchesAll() {
            return prefix.matchesAll && trie.matchesAll;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Rows rows && prefix == rows.prefix && trie == rows.trie;
        }

        @Override
        public int hashCode() {
            return 31 * prefix.hashCode() + trie.hashCode();
        }
    }

    // A long list or a wide record gives a run of nodes with one child each, so the maps start as small as they can.

    /** What follows each head or choice of the first column; a head is keyed without its arguments. */
    private Map<Object, Trie> next = Map.of();

    private @Nullable Trie afterWildcard;
    private Map<Head, List<Rows>> afterHead = Map.of();
    private List<Trie> afterAny = List.of();
    private @Nullable Head someHead;
    private boolean matchesAll;
    private boolean complete;

    /** Adds a row, and gives the number of steps that it took. */
    int add(Shape shape) {
        int steps = 0;
        Trie trie = this;
        Row row = Row.EMPTY.push(shape);
        while (!row.matchesAll) {
            Shape first = row.first;
            trie = trie.after(first);
            steps++;
            row = first.head == null ? row.rest : row.rest.pushAll(first.parts);
        }
        trie.matchesAll = true;
        return steps;
    }

    private Trie after(Shape first) {
        if (first.isAny()) {
            if (afterWildcard == null) {
                afterWildcard = new Trie();
                link(first, afterWildcard);
            }
            return afterWildcard;
        }
        Object key = first.head == null ? first : first.head;
        Trie child = next.get(key);
        if (child == null) {
            child = new Trie();
            next = with(next, key, child);
            if (first.head == null) {
                link(first, child);
            } else {
                link(first.head, new Rows(Row.EMPTY, child));
            }
        }
        return child;
    }

    private void link(Shape shape, Trie child) {
        if (shape.head != null) {
            link(shape.head, new Rows(Row.EMPTY.pushAll(shape.parts), child));
        } else if (shape.isAny()) {
            afterAny = afterAny.isEmpty() ? new ArrayList<>(1) : afterAny;
            afterAny.add(child);
        } else {
            for (Shape alternative : shape.parts) {
                link(alternative, child);
            }
        }
    }

    private void link(Head head, Rows rows) {
        List<Rows> linked = afterHead.get(head);
        if (linked == null) {
            linked = new ArrayList<>(1);
            afterHead = with(afterHead, head, linked);
        }
        linked.add(rows);
        someHead = head;
    }

    /** The map with a new key, which from two entries on is the same map. */
    private static <K, V> Map<K, V> with(Map<K, V> map, K key, V value) {
        if (map.isEmpty()) {
            return Map.of(key, value);
        }
        Map<K, V> grown = map.size() == 1 ? new HashMap<>(map) : map;
        grown.put(key, value);
        return grown;
    }

    /** The rows that begin with each head, with the head replaced by its arguments. */
    Map<Head, List<Rows>> afterHead() {
        return afterHead;
    }

    /** The rows that begin with a wildcard, without it. */
    List<Trie> afterAny() {
        return afterAny;
    }

    /** One of the heads of the first column, if it has any. */
    @Nullable
    Head someHead() {
        return someHead;
    }

    /** Whether the first column has all these heads, which cover its type. */
    boolean hasAll(List<Head> signature) {
        complete = complete
                || (afterHead.size() >= signature.size() && afterHead.keySet().containsAll(signature));
        return complete;
    }
}
