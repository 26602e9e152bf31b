package matchc.explain;

import org.jspecify.annotations.Nullable;

/** The part of the source that a cont comes from. */
record Place(Part part, @Nullable Clause clause) {
    static final Place OUTSIDE = new Place(Part.OTHER, null);

    enum Part {
        PATTERN,
        GUARD,
        /** The body of a clause, with no match in it. */
        ARM,
        /** Code around a match: outside all clauses, or in a body that holds another match. */
        OTHER
    }

    boolean selects() {
        return part == Part.PATTERN || part == Part.GUARD;
    }

    /** The id of the innermost clause that has been chosen by the time control is here. */
    int chosen() {
        if (clause == null) {
            return Clause.NONE;
        }
        return selects() ? clause.parent() : clause.id();
    }
}
