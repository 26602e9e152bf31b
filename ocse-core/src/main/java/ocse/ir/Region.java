package ocse.ir;

import org.jspecify.annotations.Nullable;

/** A kind of memory, such as one mutable field or the elements of arrays. Different regions never overlap. */
public record Region(String name) implements Comparable<Region> {
    /** Overlaps every region. */
    public static final Region ALL = new Region("*");

    @Override
    public int compareTo(Region other) {
        return name.compareTo(other.name);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Region region && name.equals(region.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
