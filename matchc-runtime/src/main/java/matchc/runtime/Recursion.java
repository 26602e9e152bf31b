package matchc.runtime;

/** Serves the functions that keep their frames on the heap once their recursion is deep. */
public final class Recursion {
    /** Runaway recursion ends here, at about the depth that the launcher's stack allows. */
    private static final long MAX_FRAMES = 4_000_000;

    /** Or before, so that frames of up to a quarter of this size leave room in the heap. */
    private static final long HEAP_BYTES_PER_FRAME = 400;

    private static final long LIMIT = Math.min(MAX_FRAMES, Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_FRAME);

    private Recursion() {}

    /** A frame with this many slots, on top of {@code depth} others. */
    public static Object[] frame(int slots, long depth) {
        if (depth >= LIMIT) {
            throw new StackOverflowError();
        }
        return new Object[slots];
    }
}
