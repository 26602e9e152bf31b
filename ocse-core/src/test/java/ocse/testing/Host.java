package ocse.testing;

import java.util.ArrayList;
import java.util.List;

/** The static methods that the {@code method} attributes of the random programs name, for compiled code to call. */
public final class Host {
    private static final ThreadLocal<List<Long>> TRACE = ThreadLocal.withInitial(ArrayList::new);

    private Host() {}

    /** What this thread has traced since it last asked. */
    public static List<Long> takeTrace() {
        List<Long> trace = TRACE.get();
        TRACE.remove();
        return trace;
    }

    public static void trace(long value) {
        TRACE.get().add(value);
    }

    public static long traced() {
        return TRACE.get().size();
    }

    public static boolean tracedOdd() {
        return traced() % 2 == 1;
    }

    public static boolean isEven(long value) {
        return value % 2 == 0;
    }

    /** Tells all floats apart, the two zeros included, but not one NaN from another. */
    public static long bits(double value) {
        return Double.doubleToLongBits(value);
    }
}
