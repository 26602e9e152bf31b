package matchc.frontend.scope;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A persistent map from names to meanings, which remembers the meanings that a name had before. It is a digital search
 * tree: each level takes one more bit of the name's hash.
 */
public final class Bindings {
    public static final Bindings EMPTY = new Bindings(null);

    /** The {@code count} meanings of one name, the latest first. */
    public record Entry(
            Namespace<?> namespace,
            String name,
            Object meaning,
            @Nullable Entry shadowed,
            int count) {}

    private record Node(
            Entry entry, @Nullable Node zero, @Nullable Node one) {}

    private final @Nullable Node root;

    private Bindings(@Nullable Node root) {
        this.root = root;
    }

    public <T> Bindings with(Namespace<T> namespace, String name, T meaning) {
        return new Bindings(insert(root, name.hashCode(), namespace, name, meaning));
    }

    /** These bindings and, over them, the meanings of an entry of another map. Repeats would double with each copy. */
    public Bindings with(Entry entry) {
        Deque<Entry> oldestFirst = new ArrayDeque<>();
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>(2));
        for (Entry each = entry; each != null; each = each.shadowed) {
            if (seen.add(each.meaning)) {
                oldestFirst.push(each);
            }
        }
        Node grown = root;
        for (Entry each : oldestFirst) {
            grown = insert(grown, each.name.hashCode(), each.namespace, each.name, each.meaning);
        }
        return new Bindings(grown);
    }

    private static Node insert(@Nullable Node node, int bits, Namespace<?> namespace, String name, Object meaning) {
        if (node == null) {
            return new Node(new Entry(namespace, name, meaning, null, 1), null, null);
        }
        if (node.entry.namespace == namespace && node.entry.name.equals(name)) {
            return new Node(new Entry(namespace, name, meaning, node.entry, node.entry.count + 1), node.zero, node.one);
        }
        return (bits & 1) == 0
                ? new Node(node.entry, insert(node.zero, bits >>> 1, namespace, name, meaning), node.one)
                : new Node(node.entry, node.zero, insert(node.one, bits >>> 1, namespace, name, meaning));
    }

    public @Nullable Entry find(Namespace<?> namespace, String name) {
        Node node = root;
        for (int bits = name.hashCode(); node != null; bits >>>= 1) {
            if (node.entry.namespace == namespace && node.entry.name.equals(name)) {
                return node.entry;
            }
            node = (bits & 1) == 0 ? node.zero : node.one;
        }
        return null;
    }

    /** One entry for each name, in no useful order. */
    List<Entry> entries() {
        List<Entry> entries = new ArrayList<>();
        collect(root, entries);
        return entries;
    }

    private static void collect(@Nullable Node node, List<Entry> entries) {
        if (node != null) {
            entries.add(node.entry);
            collect(node.zero, entries);
            collect(node.one, entries);
        }
    }
}
