package ocse.cse;

/** What can be added to classic CSE. With none of them, {@link OnlineCse} is the algorithm of the paper's figure 11. */
public enum Extension {
    /** Decide a branch from the branches taken on every path to it (figures 13 to 15). */
    BRANCH_FOLDING,
    /** Decide a branch for each edge into it, and send the edge straight on (figure 20). It needs branch folding. */
    CONTEXT,
    /** Take the facts at a cont from the edges it has now, not from those it began with (figures 19, 21 and 22). */
    RECALCULATION,
    /** Remove a cont that only passes values on as soon as it appears (figure 18). */
    ELISION,
    /**
     * Beyond the paper: propagate constants, keep the values that a variable can and cannot have, and learn what
     * allocations and stores tell.
     */
    CONSTANTS,
    /**
     * Beyond the paper: visit a join once for each group of edges that know the same ({@link Splitting}). It needs
     * recalculation, since a copy's facts are those of its own edges.
     */
    SPLITTING
}
