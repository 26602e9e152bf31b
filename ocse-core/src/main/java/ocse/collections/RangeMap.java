package ocse.collections;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * A persistent map that gives every {@code long} a value, and is small when long runs of keys have the same one.
 * Values are compared by identity.
 *
 * <p>It is a trie that always cuts a range of keys at the same place, so maps derived from one another share all the
 * parts where they agree, and combining two costs what they differ by. Keys near zero lie near the root.
 */
public final class RangeMap<V> {
    /** Each step away from zero covers 2 to this power times as many keys as the last. */
    private static final int MAGNITUDE_BITS = 4;

    private final @Nullable V value;
    private final @Nullable RangeMap<V> below;
    private final @Nullable RangeMap<V> above;

    /** The keys from {@code low} to {@code high}, both included, and the value that they all have. */
    public record Run<V>(long low, long high, V value) {}

    private RangeMap(@Nullable V value, @Nullable RangeMap<V> below, @Nullable RangeMap<V> above) {
        this.value = value;
        this.below = below;
        this.above = above;
    }

    public static <V> RangeMap<V> uniform(V value) {
        return new RangeMap<>(value, null, null);
    }

    public V get(long key) {
        RangeMap<V> node = this;
        long min = Long.MIN_VALUE;
        long max = Long.MAX_VALUE;
        while (node.value == null) {
            long cut = cut(min, max);
            if (key < cut) {
                node = node.below();
                max = cut - 1;
            } else {
                node = node.above();
                min = cut;
            }
        }
        return node.value;
    }

    /** This map, except that from {@code low} to {@code high} it is {@code inside}. */
    public RangeMap<V> with(long low, long high, RangeMap<V> inside) {
        return with(low, high, inside, Long.MIN_VALUE, Long.MAX_VALUE);
    }

    private RangeMap<V> with(long low, long high, RangeMap<V> inside, long min, long max) {
        if (high < min || low > max || isSame(inside)) {
            return this;
        }
        if (low <= min && high >= max) {
            return inside;
        }
        long cut = cut(min, max);
        return fork(
                below().with(low, high, inside.below(), min, cut - 1),
                above().with(low, high, inside.above(), cut, max));
    }

    /**
     * This map where it agrees with another, and {@code elsewhere} on the other keys. To cost only what the maps differ
     * by, it takes a uniform part to disagree throughout with a part that neither begins nor ends with its value.
     */
    public RangeMap<V> sharedWith(RangeMap<V> other, V elsewhere) {
        if (isSame(other)) {
            return this;
        }
        if ((value != null && !other.hasAtAnEnd(value)) || (other.value != null && !hasAtAnEnd(other.value))) {
            return uniform(elsewhere);
        }
        return fork(below().sharedWith(other.below(), elsewhere), above().sharedWith(other.above(), elsewhere));
    }

    private boolean hasAtAnEnd(V wanted) {
        RangeMap<V> first = this;
        RangeMap<V> last = this;
        while (first.value == null || last.value == null) {
            first = first.below();
            last = last.above();
        }
        return first.value == wanted || last.value == wanted;
    }

    /** Of a map with only two values: the map that has {@code winner} wherever either map has it. */
    public RangeMap<V> overlay(RangeMap<V> other, V winner) {
        if (this == other || value == winner) {
            return this;
        }
        if (other.value != null) {
            return other.value == winner ? other : this;
        }
        if (value != null) {
            return other;
        }
        RangeMap<V> newBelow = below().overlay(other.below(), winner);
        RangeMap<V> newAbove = above().overlay(other.above(), winner);
        boolean unchanged = newBelow == below && newAbove == above;
        return !unchanged && newBelow == other.below && newAbove == other.above ? other : fork(newBelow, newAbove);
    }

    /** The longest runs between {@code low} and {@code high}, in ascending order. */
    public List<Run<V>> runs(long low, long high) {
        List<Run<V>> runs = new ArrayList<>();
        addRuns(low, high, runs, Long.MIN_VALUE, Long.MAX_VALUE);
        return runs;
    }

    private void addRuns(long low, long high, List<Run<V>> runs, long min, long max) {
        if (high < min || low > max) {
            return;
        }
        if (value == null) {
            long cut = cut(min, max);
            below().addRuns(low, high, runs, min, cut - 1);
            above().addRuns(low, high, runs, cut, max);
            return;
        }
        boolean continues = !runs.isEmpty() && runs.get(runs.size() - 1).value() == value;
        long start = continues ? runs.remove(runs.size() - 1).low() : Math.max(low, min);
        runs.add(new Run<>(start, Math.min(high, max), value));
    }

    /** The first or the last key between {@code low} and {@code high} whose value is not {@code skipped}. */
    public OptionalLong findOther(V skipped, long low, long high, boolean last) {
        return findOther(skipped, low, high, last, Long.MIN_VALUE, Long.MAX_VALUE);
    }

    private OptionalLong findOther(V skipped, long low, long high, boolean last, long min, long max) {
        if (high < min || low > max || value == skipped) {
            return OptionalLong.empty();
        }
        if (value != null) {
            return OptionalLong.of(last ? Math.min(high, max) : Math.max(low, min));
        }
        long cut = cut(min, max);
        OptionalLong found = last
                ? above().findOther(skipped, low, high, true, cut, max)
                : below().findOther(skipped, low, high, false, min, cut - 1);
        if (found.isPresent()) {
            return found;
        }
        return last
                ? below().findOther(skipped, low, high, true, min, cut - 1)
                : above().findOther(skipped, low, high, false, cut, max);
    }

    private boolean isSame(RangeMap<V> other) {
        return this == other || (value != null && value == other.value);
    }

    private RangeMap<V> below() {
        return below == null ? this : below;
    }

    private RangeMap<V> above() {
        return above == null ? this : above;
    }

    private RangeMap<V> fork(RangeMap<V> newBelow, RangeMap<V> newAbove) {
        if (newBelow.value != null && newBelow.value == newAbove.value) {
            return newBelow;
        }
        return newBelow == below && newAbove == above ? this : new RangeMap<>(null, newBelow, newAbove);
    }

    /** The first key of the upper part of a range that has at least two keys. */
    private static long cut(long min, long max) {
        long largestStep = Long.MAX_VALUE >> MAGNITUDE_BITS;
        if (min < 0 && max >= 0) {
            return 0;
        }
        if (max == Long.MAX_VALUE && min < largestStep) {
            return Math.max(min, 1) << MAGNITUDE_BITS;
        }
        if (min == Long.MIN_VALUE && max > -largestStep) {
            return Math.min(max + 1, -1) << MAGNITUDE_BITS;
        }
        return min + (max - min) / 2 + 1;
    }
}
