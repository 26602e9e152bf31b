package ocse.collections;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A persistent set of {@code long} keys, as cheap when it excludes a few as when it holds a few. */
public final class KeySet {
    private enum Membership {
        IN,
        OUT
    }

    private static final RangeMap<Membership> INSIDE = RangeMap.uniform(Membership.IN);
    private static final RangeMap<Membership> OUTSIDE = RangeMap.uniform(Membership.OUT);

    /** The smallest and the largest member; in the wrong order if there is none. */
    private final long first;

    private final long last;
    /** Null if every key from the first to the last is a member, as in most sets. */
    private final @Nullable RangeMap<Membership> members;

    /** The keys from {@code low} to {@code high}, both included. */
    public record Interval(long low, long high) {}

    private KeySet(long first, long last, @Nullable RangeMap<Membership> members) {
        this.first = first;
        this.last = last;
        this.members = members;
    }

    public static KeySet between(long low, long high) {
        return new KeySet(low, high, null);
    }

    private static KeySet of(RangeMap<Membership> members) {
        long first = members.findOther(Membership.OUT, Long.MIN_VALUE, Long.MAX_VALUE, false)
                .orElse(Long.MAX_VALUE);
        long last = members.findOther(Membership.OUT, Long.MIN_VALUE, Long.MAX_VALUE, true)
                .orElse(Long.MIN_VALUE);
        return new KeySet(first, last, first >= last ? null : members);
    }

    public boolean isEmpty() {
        return first > last;
    }

    /** Whether it has exactly one member. */
    public boolean isSingle() {
        return first == last;
    }

    public long first() {
        return first;
    }

    public long last() {
        return last;
    }

    public boolean overlaps(long low, long high) {
        return Math.max(low, first) <= Math.min(high, last)
                && (members == null
                        || members.findOther(Membership.OUT, low, high, false).isPresent());
    }

    public KeySet within(long low, long high) {
        if (low <= first && high >= last) {
            return this;
        }
        if (members == null || (low == high && overlaps(low, high))) {
            return between(Math.max(low, first), Math.min(high, last));
        }
        return of(OUTSIDE.with(low, high, members));
    }

    public KeySet without(long low, long high) {
        if (!overlaps(low, high)) {
            return this;
        }
        if (low <= first) {
            return high >= last ? between(1, 0) : within(high + 1, last);
        }
        return high >= last
                ? within(first, low - 1)
                : new KeySet(first, last, members().with(low, high, OUTSIDE));
    }

    public KeySet union(KeySet other) {
        if (other.isEmpty() || isIntervalAround(other)) {
            return this;
        }
        if (isEmpty() || other.isIntervalAround(this)) {
            return other;
        }
        RangeMap<Membership> both = members().overlay(other.members(), Membership.IN);
        if (both == members || both == other.members) {
            return both == members ? this : other;
        }
        return new KeySet(Math.min(first, other.first), Math.max(last, other.last), both);
    }

    /** The longest intervals of members, in ascending order. */
    public List<Interval> intervals() {
        if (members == null) {
            return isEmpty() ? List.of() : List.of(new Interval(first, last));
        }
        List<Interval> intervals = new ArrayList<>();
        for (RangeMap.Run<Membership> run : members.runs(first, last)) {
            if (run.value() == Membership.IN) {
                intervals.add(new Interval(run.low(), run.high()));
            }
        }
        return intervals;
    }

    private boolean isIntervalAround(KeySet other) {
        return members == null && first <= other.first && other.last <= last;
    }

    private RangeMap<Membership> members() {
        return members == null ? OUTSIDE.with(first, last, INSIDE) : members;
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", "{", "}");
        for (Interval each : intervals()) {
            text.add(each.low() == each.high() ? "" + each.low() : each.low() + ".." + each.high());
        }
        return text.toString();
    }
}
