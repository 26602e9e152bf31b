package matchc.host;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import ocse.cancel.CancellableThread;

/**
 * Ends work with {@link OutOfMemoryError} once its heap is exhausted. The JVM would first collect garbage for minutes, as
 * long as each collection frees a few bytes. Without the module {@code java.management}, or with a collector other than the
 * two that Java chooses by default, the JVM is left to give up by itself.
 */
public final class HeapWatch implements Runnable {
    /** Most compilations have ended by then, and never load the classes that measure the heap. */
    private static final long FIRST_LOOK_MILLIS = 2000;

    private static final long INTERVAL_MILLIS = 100;

    /** The full collections of the serial and G1 collectors. They leave only what is in use. */
    private static final Set<String> FULL_COLLECTORS = Set.of("MarkSweepCompact", "G1 Old Generation");

    private final CancellableThread worker;

    private HeapWatch(CancellableThread worker) {
        this.worker = worker;
    }

    /** Does the work on a {@link LargeStack}, under watch. */
    public static <T> T call(Callable<T> work) {
        return LargeStack.call(new Watched<>(work));
    }

    private record Watched<T>(Callable<T> work) implements Callable<T> {
        @Override
        public T call() throws Exception {
            Thread watcher = new Thread(new HeapWatch((CancellableThread) Thread.currentThread()), "matchc-heap-watch");
            watcher.setDaemon(true);
            watcher.start();
            try {
                return work.call();
            } finally {
                watcher.interrupt();
            }
        }
    }

    @Override
    public void run() {
        try {
            Thread.sleep(FIRST_LOOK_MILLIS);
            if (ModuleLayer.boot().findModule("java.management").isPresent()) {
                watch();
            }
        } catch (InterruptedException | OutOfMemoryError | LinkageError ended) {
            // The work is done, or the heap is so full that the JVM itself is about to end it.
        }
    }

    private void watch() throws InterruptedException {
        OutOfMemoryError exhausted = new OutOfMemoryError("the compilation does not fit in the Java heap");
        List<MemoryPoolMXBean> pools = ManagementFactory.getMemoryPoolMXBeans();
        for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
            if (FULL_COLLECTORS.contains(collector.getName())) {
                Thrashing thrashing = new Thrashing();
                while (!thrashing.isHopeless(
                        collector.getCollectionCount(), collector.getCollectionTime(), fullness(pools))) {
                    Thread.sleep(INTERVAL_MILLIS);
                }
                worker.cancel(exhausted);
            }
        }
    }

    /** The share of the heap that the latest collections could not free. */
    private static double fullness(List<MemoryPoolMXBean> pools) {
        long used = 0;
        for (MemoryPoolMXBean pool : pools) {
            MemoryUsage usage = pool.getType() == MemoryType.HEAP ? pool.getCollectionUsage() : null;
            used += usage == null ? 0 : usage.getUsed();
        }
        return (double) used / Runtime.getRuntime().maxMemory();
    }
}
