package matchc.runtime.lib;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets a thread wait for work that another is doing, such as a lazy value or a top level, unless that would never end.
 * Each waiting thread points to the one that it waits for, and one that finds a cycle through itself gives up. Such a
 * cycle may pass through threads that the JVM holds until a class is initialized; {@link ClassWaits} shows those.
 */
final class Waiting {
    /** Asking the JVM stops every thread, so a short wait does without. */
    private static final long MILLISECONDS_BEFORE_ASKING = 128;

    private static final long MAX_PAUSE_MILLISECONDS = 1024;

    /** For the id of each waiting thread, who does its work. No thread stops waiting while this map is locked. */
    private static final Map<Long, Supplier<@Nullable Thread>> WORKERS = new HashMap<>();

    private Waiting() {}

    /**
     * Waits until {@code worker} gives null, and tells whether it did. An interrupt is kept for later, as it is by a thread
     * that waits for a class.
     *
     * @param monitor is notified when the work is done. A notice that is lost only makes the wait longer.
     * @param worker the thread that is doing the work, which is the present one if the work needs itself
     */
    static boolean until(Object monitor, Supplier<@Nullable Thread> worker) {
        long self = idOf(Thread.currentThread());
        boolean interrupted = false;
        synchronized (WORKERS) {
            WORKERS.put(self, worker);
        }
        try {
            for (long pause = 1; !givesUp(self, pause); pause = Math.min(2 * pause, MAX_PAUSE_MILLISECONDS)) {
                synchronized (monitor) {
                    if (worker.get() == null) {
                        return true;
                    }
                    try {
                        monitor.wait(pause);
                    } catch (InterruptedException e) {
                        interrupted = true;
                    }
                }
            }
            return false;
        } finally {
            synchronized (WORKERS) {
                WORKERS.remove(self);
            }
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** Of the threads on one cycle, only the first to find it gives up. */
    private static boolean givesUp(long self, long pause) {
        boolean asks = pause >= MILLISECONDS_BEFORE_ASKING
                && !ClassWaits.initializers().isEmpty();
        // What the JVM tells may be out of date at once, unless the threads are stuck. So a cycle must show twice.
        if (!isOnCycle(self, asks ? ClassWaits.ofAllThreads() : Map.of())) {
            return false;
        }
        Map<Long, Long> classWaits = asks ? ClassWaits.ofAllThreads() : Map.of();
        synchronized (WORKERS) {
            return isOnCycle(self, classWaits) && WORKERS.remove(self) != null;
        }
    }

    private static boolean isOnCycle(long self, Map<Long, Long> classWaits) {
        synchronized (WORKERS) {
            Long next = self;
            for (int left = WORKERS.size() + classWaits.size(); left > 0 && next != null; left--) {
                Supplier<@Nullable Thread> work = WORKERS.get(next);
                Thread worker = work == null ? null : work.get();
                next = worker == null ? classWaits.get(next) : Long.valueOf(idOf(worker));
                if (next != null && next == self) {
                    return true;
                }
            }
            return false;
        }
    }

    @SuppressWarnings("deprecation") // Java 17 has no threadId.
    private static long idOf(Thread thread) {
        return thread.getId();
    }
}
