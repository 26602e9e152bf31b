package ocse.dispatch;

import java.util.List;

/**
 * How to find the target for a 64-bit key. A plan is right only for keys within the bounds it was made for, and each
 * step narrows the bounds for the steps below it.
 *
 * @param <T> what a target is
 */
public sealed interface Plan<T> {
    /** Nothing is left to ask. */
    record Done<T>(T target) implements Plan<T> {}

    /** Compares the key with one value. */
    record Equal<T>(long value, T yes, Plan<T> no) implements Plan<T> {}

    /** Asks whether {@code low <= key <= high}, which one unsigned comparison can do. */
    record Within<T>(long low, long high, T yes, Plan<T> no) implements Plan<T> {}

    /** Asks whether {@code key < pivot}: a step of binary search. */
    record Below<T>(long pivot, Plan<T> yes, Plan<T> no) implements Plan<T> {}

    /** Jumps through a table indexed by {@code key - low}. Every other key goes to {@code otherwise}. */
    record Table<T>(long low, List<T> targets, T otherwise) implements Plan<T> {
        public Table {
            targets = List.copyOf(targets);
        }
    }

    /**
     * Searches scattered keys, which ascend and each fit in 32 bits. Every other key, of any width, goes to
     * {@code otherwise}.
     */
    record Search<T>(List<Long> keys, List<T> targets, T otherwise) implements Plan<T> {
        public Search {
            keys = List.copyOf(keys);
            targets = List.copyOf(targets);
        }
    }
}
