package matchc.runtime;

import org.jspecify.annotations.Nullable;

/**
 * Carries a jump and its arguments from an outlined method back to the one that holds the loop, with no allocation.
 * Each thread has one. Nothing but returns runs between putting and taking, so recursion cannot disturb it.
 */
public final class Transfer {
    /** As many values as a method has parameters. */
    private static final int CAPACITY = 256;

    private static final ThreadLocal<@Nullable Transfer> OF_THREAD = new ThreadLocal<>();

    /** That of the launched program's thread, which finds it here more quickly. */
    private static @Nullable Transfer favoured;

    private final Thread owner = Thread.currentThread();
    private final long[] scalars = new long[CAPACITY];
    private final @Nullable Object[] objects = new Object[CAPACITY];
    private int pending;

    /** See {@link Failures}. */
    @Nullable
    Throwable failure;

    private Transfer() {}

    static void favourThread() {
        favoured = ofThread();
    }

    @SuppressWarnings("ReferenceEquality") // Threads are told by identity.
    public static Transfer current() {
        Transfer transfer = favoured;
        return transfer != null && transfer.owner == Thread.currentThread() ? transfer : ofThread();
    }

    /** Whether this is the launched program's thread, whose stack is large. */
    @SuppressWarnings("ReferenceEquality")
    public static boolean hasLargeStack() {
        Transfer transfer = favoured;
        return transfer != null && transfer.owner == Thread.currentThread();
    }

    private static Transfer ofThread() {
        Transfer transfer = OF_THREAD.get();
        if (transfer == null) {
            transfer = new Transfer();
            OF_THREAD.set(transfer);
        }
        return transfer;
    }

    /** The number of the loop to jump to, or 0. */
    public static int pending(Transfer transfer) {
        return transfer.pending;
    }

    public static void setPending(Transfer transfer, int loop) {
        transfer.pending = loop;
    }

    public static void put(Transfer transfer, int index, long value) {
        transfer.scalars[index] = value;
    }

    public static void put(Transfer transfer, int index, double value) {
        transfer.scalars[index] = Double.doubleToRawLongBits(value);
    }

    public static void put(Transfer transfer, int index, char value) {
        transfer.scalars[index] = value;
    }

    public static void put(Transfer transfer, int index, boolean value) {
        transfer.scalars[index] = value ? 1 : 0;
    }

    public static void put(Transfer transfer, int index, Object value) {
        transfer.objects[index] = value;
    }

    public static long takeJ(Transfer transfer, int index) {
        return transfer.scalars[index];
    }

    public static double takeD(Transfer transfer, int index) {
        return Double.longBitsToDouble(transfer.scalars[index]);
    }

    public static char takeC(Transfer transfer, int index) {
        return (char) transfer.scalars[index];
    }

    public static boolean takeZ(Transfer transfer, int index) {
        return transfer.scalars[index] != 0;
    }

    /** Also forgets the object, so that it can be collected. */
    public static @Nullable Object take(Transfer transfer, int index) {
        Object value = transfer.objects[index];
        transfer.objects[index] = null;
        return value;
    }
}
