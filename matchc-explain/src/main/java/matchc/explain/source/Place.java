package matchc.explain.source;

import org.jspecify.annotations.Nullable;

/** The part of the source that a cont comes from. */
public record Place(Part part, @Nullable Clause clause) {
    public static final Place OUTSIDE = new Place(Part.OTHER, null);

    public enum Part {
        PATTERN,
        GUARD,
        /** The body of a clause, with no match in it. */
        ARM,
        /** Code around a match: outside all clauses, or in a body that holds another match. */
        OTHER
    }

    public boolean selects() {
        return part == Part.PATTERN || part == Part.GUARD;
    }

    /** The id of the innermost clause that has been chosen by the time control is here. */
    public int chosen() {
        if (clause == null) {
            return Clause.NONE;
        }
        return selects() ? clause.parent() : clause.id();
    }
}
