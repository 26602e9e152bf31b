package ocse.collections;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** A persistent set of {@code long} keys, as cheap when it excludes a few as when it holds a few. */
public final class KeySet {
    private enum Membership {
        IN,
        OUT
    }

    private static final RangeMap<Membership> INSIDE = RangeMap.uniform(Membership.IN);
    private static final RangeMap<Membership> OUTSIDE = RangeMap.uniform(Membership.OUT);

    private final RangeMap<Membership> members;
    /** The smallest and the largest member; in the wrong order if there is none. */
    private final long first;

    private final long last;

    /** The keys from {@code low} to {@code high}, both included. */
    public record Interval(long low, long high) {}

    private KeySet(RangeMap<Membership> members) {
        this.members = members;
        first = members.findOther(Membership.OUT, Long.MIN_VALUE, Long.MAX_VALUE, false)
                .orElse(Long.MAX_VALUE);
        last = members.findOther(Membership.OUT, Long.MIN_VALUE, Long.MAX_VALUE, true)
                .orElse(Long.MIN_VALUE);
    }

    public static KeySet between(long low, long high) {
        return new KeySet(OUTSIDE.with(low, high, INSIDE));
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
        return low <= last
                && high >= first
                && (isSingle()
                        || members.findOther(Membership.OUT, low, high, false).isPresent());
    }

    public KeySet within(long low, long high) {
        return low <= first && high >= last ? this : new KeySet(OUTSIDE.with(low, high, members));
    }

    public KeySet without(long low, long high) {
        return overlaps(low, high) ? new KeySet(members.with(low, high, OUTSIDE)) : this;
    }

    public KeySet union(KeySet other) {
        RangeMap<Membership> both = members.overlay(other.members, Membership.IN);
        return both == members ? this : both == other.members ? other : new KeySet(both);
    }

    /** The longest intervals of members, in ascending order. */
    public List<Interval> intervals() {
        List<Interval> intervals = new ArrayList<>();
        for (RangeMap.Run<Membership> run : members.runs(first, last)) {
            if (run.value() == Membership.IN) {
                intervals.add(new Interval(run.low(), run.high()));
            }
        }
        return intervals;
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
