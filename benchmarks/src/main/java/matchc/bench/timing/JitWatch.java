package matchc.bench.timing;

import java.lang.management.ManagementFactory;
import java.time.Duration;

/**
 * Tells a thread that is warming code up when to stop: once the JVM's other threads, the JIT's among them, have been
 * idle for a while. A small match is compiled in a tenth of the time that a large one takes, so no fixed time suits both.
 */
final class JitWatch {
    private static final long WINDOW_NANOS = 200_000_000;

    /** A process's CPU time comes in ticks of 10 ms, so less than two of them may be no work at all. */
    private static final long IDLE_NANOS = 20_000_000;

    private final long deadline;
    private long windowEnd = System.nanoTime() + WINDOW_NANOS;
    private long othersBefore = others();
    private boolean gaveUp;

    JitWatch(int limitMillis) {
        deadline = System.nanoTime() + limitMillis * 1_000_000L;
    }

    boolean isSettled() {
        long now = System.nanoTime();
        if (now - windowEnd < 0) {
            return false;
        }
        long others = others();
        boolean idle = others - othersBefore < IDLE_NANOS;
        othersBefore = others;
        windowEnd = now + WINDOW_NANOS;
        gaveUp = !idle && now - deadline >= 0;
        return idle || gaveUp;
    }

    /** Whether the time ran out first. */
    boolean gaveUp() {
        return gaveUp;
    }

    private static long others() {
        long process = ProcessHandle.current()
                .info()
                .totalCpuDuration()
                .orElse(Duration.ZERO)
                .toNanos();
        return process - ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }
}
