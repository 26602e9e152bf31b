package matchc.backend.lower;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The transitive closure of a relation. */
final class Reachable {
    private Reachable() {}

    /** The starts, and all that edges lead to from them, breadth first. */
    static <T> Set<T> from(Collection<T> starts, Map<T, List<T>> edges) {
        Set<T> reached = new LinkedHashSet<>(starts);
        for (Deque<T> pending = new ArrayDeque<>(reached); !pending.isEmpty(); ) {
            for (T next : edges.getOrDefault(pending.remove(), List.of())) {
                if (reached.add(next)) {
                    pending.add(next);
                }
            }
        }
        return reached;
    }
}
