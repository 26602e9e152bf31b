package matchc.runtime;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Numbers Java's records and enum constants for a switch, in a hash table of the classes and the constants themselves.
 * They are found by name when the program runs, so adding, removing and reordering them does no harm.
 */
public final class Selector {
    /** The table is at most one part in this many full, since each collision is a mispredicted branch. */
    private static final int SPARSENESS = 16;

    private final @Nullable Object[] keys;
    private final int[] positions;

    /** Takes a class whose loader finds the cases, and the cases between spaces: {@code demo.Lit demo.Op#PLUS}. */
    public Selector(Class<?> user, String cases) {
        String[] names = cases.split(" ", -1);
        keys = new Object[Integer.highestOneBit(names.length) * 2 * SPARSENESS];
        positions = new int[keys.length];
        Map<String, Object> found = new HashMap<>();
        for (int position = 0; position < names.length; position++) {
            String className = names[position].split("#", -1)[0];
            if (!found.containsKey(className)) {
                find(className, user.getClassLoader(), found);
            }
            Object key = found.get(names[position]);
            if (key != null) {
                int slot = slotOf(key);
                keys[slot] = key;
                positions[slot] = position + 1;
            }
        }
    }

    /** The position of the case that a value belongs to, or -1. */
    public int positionOf(@Nullable Object value) {
        return value == null ? -1 : positions[slotOf(value instanceof Enum ? value : value.getClass())] - 1;
    }

    /** The slot that holds the key, or the empty one where it would go. */
    private int slotOf(Object key) {
        int slot = System.identityHashCode(key) & (keys.length - 1);
        while (keys[slot] != key && keys[slot] != null) {
            slot = (slot + 1) & (keys.length - 1);
        }
        return slot;
    }

    private static void find(String className, ClassLoader loader, Map<String, Object> found) {
        Class<?> type;
        try {
            type = Class.forName(className, false, loader);
        } catch (ClassNotFoundException removed) {
            return;
        }
        found.put(className, type);
        for (Object constant : type.isEnum() ? type.getEnumConstants() : new Object[0]) {
            found.put(className + "#" + ((Enum<?>) constant).name(), constant);
        }
    }
}
