package ocse.ir;

import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;

/**
 * What evaluating an expression may do besides giving its values. Input and output count as writes to a region.
 *
 * @param allocates whether the result may be a new object that can be told from an equal one
 * @param mayRaise whether it may raise an exception or never return
 */
public record Effects(Set<Region> reads, Set<Region> writes, boolean allocates, boolean mayRaise) {
    public static final Effects NONE = new Effects(Set.of(), Set.of(), false, false);
    public static final Effects ALLOCATES = new Effects(Set.of(), Set.of(), true, false);
    public static final Effects MAY_RAISE = new Effects(Set.of(), Set.of(), false, true);
    public static final Effects UNKNOWN = new Effects(Set.of(Region.ALL), Set.of(Region.ALL), true, true);

    public Effects {
        reads = normalize(reads);
        writes = normalize(writes);
    }

    public static Effects reading(Region region) {
        return new Effects(Set.of(region), Set.of(), false, false);
    }

    public static Effects writing(Region region) {
        return new Effects(Set.of(), Set.of(region), false, false);
    }

    /** The effects of doing both. */
    public Effects and(Effects other) {
        if (includes(other)) {
            return this;
        }
        return new Effects(
                union(reads, other.reads),
                union(writes, other.writes),
                allocates || other.allocates,
                mayRaise || other.mayRaise);
    }

    /** Whether everything that {@code other} may do, this may do too. */
    public boolean includes(Effects other) {
        return (allocates || !other.allocates)
                && (mayRaise || !other.mayRaise)
                && covers(reads, other.reads)
                && covers(writes, other.writes);
    }

    /** Whether the expression can be left out when its values are not used. */
    public boolean isRemovable() {
        return writes.isEmpty() && !mayRaise;
    }

    /** Whether an earlier evaluation can stand in for a later one, as long as what it reads is unchanged. */
    public boolean isReusable() {
        return writes.isEmpty() && !allocates;
    }

    private static boolean covers(Set<Region> large, Set<Region> small) {
        return small.isEmpty() || large.contains(Region.ALL) || large.containsAll(small);
    }

    private static Set<Region> union(Set<Region> left, Set<Region> right) {
        Set<Region> both = new TreeSet<>(left);
        both.addAll(right);
        return both;
    }

    private static Set<Region> normalize(Set<Region> regions) {
        if (regions.contains(Region.ALL)) {
            return Set.of(Region.ALL);
        }
        return regions.size() <= 1 ? Set.copyOf(regions) : Collections.unmodifiableSet(new TreeSet<>(regions));
    }
}
