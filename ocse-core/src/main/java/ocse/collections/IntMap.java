package ocse.collections;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A persistent map from non-negative ints, as a big-endian Patricia tree. Its shape depends on its keys alone, and an
 * operation that changes nothing returns the same object. So combining two maps costs what they differ by.
 */
public final class IntMap<V> {
    /** A leaf's key, or the bits that all keys below a fork share. */
    private final int prefix;
    /** The bit that a fork decides on, or 0 for a leaf and for the empty map. */
    private final int bit;

    private final @Nullable V value;
    private final @Nullable IntMap<V> low;
    private final @Nullable IntMap<V> high;

    private static final IntMap<Object> EMPTY = new IntMap<>(-1, 0, null, null, null);

    private IntMap(int prefix, int bit, @Nullable V value, @Nullable IntMap<V> low, @Nullable IntMap<V> high) {
        this.prefix = prefix;
        this.bit = bit;
        this.value = value;
        this.low = low;
        this.high = high;
    }

    /** Combines the values that two maps have for one key. Given one value twice, it must give that value. */
    public interface Meet<V> {
        /** The value to keep, or null to drop the key. */
        @Nullable
        V apply(V left, V right);
    }

    /** Receives the entries of a map. */
    public interface EntryConsumer<V> {
        void accept(int key, V value);
    }

    @SuppressWarnings("unchecked") // It holds no value of any type.
    public static <V> IntMap<V> empty() {
        return (IntMap<V>) EMPTY;
    }

    public boolean isEmpty() {
        return prefix < 0;
    }

    public boolean contains(int key) {
        return get(key) != null;
    }

    public @Nullable V get(int key) {
        IntMap<V> node = this;
        while (node.bit != 0) {
            node = node.side(key);
        }
        return node.prefix == key ? node.value : null;
    }

    public IntMap<V> put(int key, V added) {
        if (key < 0) {
            throw new IllegalArgumentException("negative key " + key);
        }
        if (isEmpty() || !covers(key)) {
            return link(this, leaf(key, added));
        }
        if (bit == 0) {
            return added == value ? this : leaf(key, added);
        }
        return withSide(key, side(key).put(key, added));
    }

    public IntMap<V> remove(int key) {
        if (isEmpty() || !covers(key)) {
            return this;
        }
        return bit == 0 ? empty() : withSide(key, side(key).remove(key));
    }

    /** The keys that both maps have, with their values combined. */
    public IntMap<V> intersect(IntMap<V> other, Meet<V> meet) {
        if (this == other || isEmpty()) {
            return this;
        }
        if (other.isEmpty()) {
            return other;
        }
        if (bit > other.bit) {
            return covers(other.prefix) ? side(other.prefix).intersect(other, meet) : empty();
        }
        if (bit < other.bit) {
            return other.covers(prefix) ? intersect(other.side(prefix), meet) : empty();
        }
        if (prefix != other.prefix) {
            return empty();
        }
        if (bit == 0) {
            V kept = meet.apply(requireNonNull(value), requireNonNull(other.value));
            return kept == null ? empty() : kept == other.value && kept != value ? other : put(prefix, kept);
        }
        return sharing(other, low().intersect(other.low(), meet), high().intersect(other.high(), meet));
    }

    /** This map without the keys of another. */
    public IntMap<V> without(IntMap<?> other) {
        if (this == other) {
            return empty();
        }
        if (isEmpty() || other.isEmpty()) {
            return this;
        }
        if (bit > other.bit) {
            return covers(other.prefix)
                    ? withSide(other.prefix, side(other.prefix).without(other))
                    : this;
        }
        if (bit < other.bit) {
            return other.covers(prefix) ? without(other.side(prefix)) : this;
        }
        if (prefix != other.prefix) {
            return this;
        }
        return bit == 0 ? empty() : fork(low().without(other.low()), high().without(other.high()));
    }

    /** The keys that both maps have, but with values that are not equal, in ascending order. */
    public List<Integer> keysWithOtherValuesIn(IntMap<V> other) {
        List<Integer> keys = new ArrayList<>();
        collectDisagreements(other, keys);
        return keys;
    }

    private void collectDisagreements(IntMap<V> other, List<Integer> keys) {
        if (this == other || isEmpty() || other.isEmpty()) {
            return;
        }
        if (bit > other.bit) {
            side(other.prefix).collectDisagreements(other, keys);
        } else if (bit < other.bit) {
            collectDisagreements(other.side(prefix), keys);
        } else if (prefix == other.prefix && bit != 0) {
            low().collectDisagreements(other.low(), keys);
            high().collectDisagreements(other.high(), keys);
        } else if (prefix == other.prefix && !Objects.equals(value, other.value)) {
            keys.add(prefix);
        }
    }

    /** The keys that either map has. Where both have one, this map's value stays. */
    public IntMap<V> union(IntMap<V> other) {
        return union(other, (mine, theirs) -> mine);
    }

    /** The keys that either map has. Given one value twice, {@code combine} must give that value. */
    public IntMap<V> union(IntMap<V> other, BinaryOperator<V> combine) {
        if (this == other || other.isEmpty()) {
            return this;
        }
        if (isEmpty()) {
            return other;
        }
        if (bit > other.bit && covers(other.prefix)) {
            return withSide(other.prefix, side(other.prefix).union(other, combine));
        }
        if (bit < other.bit && other.covers(prefix)) {
            return other.withSide(prefix, union(other.side(prefix), combine));
        }
        if (bit != other.bit || prefix != other.prefix) {
            return link(this, other);
        }
        if (bit == 0) {
            return put(prefix, combine.apply(requireNonNull(value), requireNonNull(other.value)));
        }
        return sharing(other, low().union(other.low(), combine), high().union(other.high(), combine));
    }

    /** Visits the entries in ascending order of their keys. */
    public void forEach(EntryConsumer<V> action) {
        forEachFrom(0, action);
    }

    /** Visits the entries whose keys are at least {@code first}, in ascending order. */
    public void forEachFrom(int first, EntryConsumer<V> action) {
        if (bit != 0) {
            if ((prefix | bit | (bit - 1)) >= first) {
                low().forEachFrom(first, action);
                high().forEachFrom(first, action);
            }
        } else if (value != null && prefix >= first) {
            action.accept(prefix, value);
        }
    }

    /** The values in ascending order of their keys. */
    public List<V> values() {
        List<V> values = new ArrayList<>();
        forEach((key, each) -> values.add(each));
        return values;
    }

    /** Whether both maps have the same keys, whatever their values. */
    public boolean hasSameKeys(IntMap<V> other) {
        return this == other
                || (prefix == other.prefix
                        && bit == other.bit
                        && (bit == 0 || (low().hasSameKeys(other.low()) && high().hasSameKeys(other.high()))));
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", "{", "}");
        forEach((key, each) -> text.add(key + "=" + each));
        return text.toString();
    }

    private IntMap<V> low() {
        return requireNonNull(low);
    }

    private IntMap<V> high() {
        return requireNonNull(high);
    }

    private IntMap<V> side(int key) {
        return (key & bit) == 0 ? low() : high();
    }

    private boolean covers(int key) {
        return (bit == 0 ? key : above(key, bit)) == prefix;
    }

    private IntMap<V> withSide(int key, IntMap<V> side) {
        return (key & bit) == 0 ? fork(side, high()) : fork(low(), side);
    }

    private IntMap<V> sharing(IntMap<V> other, IntMap<V> newLow, IntMap<V> newHigh) {
        boolean unchanged = newLow == low && newHigh == high;
        return !unchanged && newLow == other.low && newHigh == other.high ? other : fork(newLow, newHigh);
    }

    private IntMap<V> fork(IntMap<V> newLow, IntMap<V> newHigh) {
        if (newLow == low && newHigh == high) {
            return this;
        }
        if (newLow.isEmpty() || newHigh.isEmpty()) {
            return newLow.isEmpty() ? newHigh : newLow;
        }
        return new IntMap<>(prefix, bit, null, newLow, newHigh);
    }

    private static <V> IntMap<V> leaf(int key, V value) {
        return new IntMap<>(key, 0, value, null, null);
    }

    /** Joins two maps of which neither covers the other. */
    private static <V> IntMap<V> link(IntMap<V> left, IntMap<V> right) {
        if (left.isEmpty()) {
            return right;
        }
        int bit = Integer.highestOneBit(left.prefix ^ right.prefix);
        boolean leftIsLow = (left.prefix & bit) == 0;
        return new IntMap<>(above(left.prefix, bit), bit, null, leftIsLow ? left : right, leftIsLow ? right : left);
    }

    private static int above(int key, int bit) {
        return key & -(bit << 1);
    }
}
