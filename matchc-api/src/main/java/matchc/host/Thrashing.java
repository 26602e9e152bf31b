package matchc.host;

/** Tells, from one look at the heap after another, when full collections have stopped making room. */
final class Thrashing {
    /** Past this share of the heap, each full collection buys a few hundredths of its own time for the work. */
    private static final double FULL = 0.95;

    /** Work that only touches the limit at its peak gets past it within both of these. */
    private static final int COLLECTIONS = 3;

    private static final long MILLIS = 2000;

    private boolean wasFull;
    private long collectionsBefore;
    private long millisBefore;

    /**
     * Takes in one more look, and says whether the heap has stayed full for too long.
     *
     * @param collections how many full collections there have been
     * @param millis how long they have taken in all
     * @param fullness the share of the heap that was in use after the latest
     */
    boolean isHopeless(long collections, long millis, double fullness) {
        if (!wasFull) {
            collectionsBefore = collections;
            millisBefore = millis;
        }
        wasFull = fullness >= FULL;
        return wasFull && collections - collectionsBefore >= COLLECTIONS && millis - millisBefore >= MILLIS;
    }
}
