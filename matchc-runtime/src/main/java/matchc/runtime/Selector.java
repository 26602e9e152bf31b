package matchc.runtime;

import java.util.Arrays;
import matchc.runtime.lib.Enums;
import org.jspecify.annotations.Nullable;

/**
 * Numbers Java's records and enum constants for a switch, in a hash table of the classes and the constants themselves.
 * The table is filled when the program runs, so adding and reordering them does no harm.
 *
 * <p>A constant that its enum has lost matches nothing, as in Java's own switch. A class that cannot be found may have
 * been renamed, so a value that belongs to no known case then gets the {@link LinkageError}, and no wrong arm.
 */
public final class Selector {
    /** The table is at most one part in this many full, since each collision is a mispredicted branch. */
    private static final int SPARSENESS = 16;

    private final JavaCases cases;
    private final int[] tags;

    /**
     * Filled at the first use, by each thread that finds none. The initializer that makes a selector must not do it: it
     * would wait for an enum while the enum's initializer may be waiting for the selector.
     */
    private @Nullable Table table;

    /** Takes the tags of the switch's cases as {@link Tables} encodes numbers. */
    public Selector(JavaCases cases, String tags) {
        this(cases, Tables.ints(tags));
    }

    /** For stored classes, which give a class whose loader finds the cases, and their names. */
    public Selector(Class<?> user, String cases) {
        this(new NamedCases(user.getClassLoader(), cases));
    }

    private Selector(NamedCases cases) {
        this(cases, cases.tags());
    }

    private Selector(JavaCases cases, int[] tags) {
        this.cases = cases;
        this.tags = tags;
    }

    /** The position of the case that a value belongs to, or -1. */
    public int positionOf(@Nullable Object value) {
        if (value == null) {
            return -1;
        }
        Table filled = table;
        if (filled == null) {
            filled = new Table();
            table = filled;
        }
        Object key = value instanceof Enum ? value : value.getClass();
        int slot = filled.slotOf(key);
        if (filled.keys[slot] == key) {
            return filled.positions[slot];
        }
        return filled.unsettled.length == 0 ? -1 : positionAmongUnsettled(value, key, filled.unsettled);
    }

    @SuppressWarnings("ReferenceEquality") // Classes and enum constants are told by identity.
    private int positionAmongUnsettled(Object value, Object key, int[] unsettled) {
        NoClassDefFoundError missing = null;
        for (int position : unsettled) {
            try {
                Object made = cases.withTag(tags[position]);
                if (made == key) {
                    return position;
                } else if (made == null) {
                    Enums.requireMade(value);
                }
            } catch (NoClassDefFoundError failure) {
                missing = failure;
            }
        }
        if (missing != null && !cases.accountsFor(value)) {
            throw missing;
        }
        return -1;
    }

    /** Its fields are final, so another thread sees it whole or not at all. */
    private final class Table {
        final @Nullable Object[] keys;
        final int[] positions;

        /** The positions that are not in the table: their class is missing, or their enum had not yet made them. */
        final int[] unsettled;

        Table() {
            keys = new Object[Integer.highestOneBit(tags.length) * 2 * SPARSENESS];
            positions = new int[keys.length];
            int[] left = new int[tags.length];
            int count = 0;
            for (int position = 0; position < tags.length; position++) {
                if (!settle(position)) {
                    left[count++] = position;
                }
            }
            unsettled = Arrays.copyOf(left, count);
        }

        /** Enters a case in the table, and tells whether that is all there is to do about it. */
        private boolean settle(int position) {
            Object key;
            try {
                key = cases.withTag(tags[position]);
            } catch (NoSuchFieldError removed) {
                return true;
            } catch (NoClassDefFoundError missing) {
                return false;
            }
            if (key != null) {
                int slot = slotOf(key);
                keys[slot] = key;
                positions[slot] = position;
            }
            return key != null;
        }

        /** The slot that holds the key, or the empty one where it would go. */
        int slotOf(Object key) {
            int slot = System.identityHashCode(key) & (keys.length - 1);
            while (keys[slot] != key && keys[slot] != null) {
                slot = (slot + 1) & (keys.length - 1);
            }
            return slot;
        }
    }
}
