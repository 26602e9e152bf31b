package matchc.host;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import ocse.cancel.CancellableThread;

/** Runs work on a thread of its own, whose stack holds the front end's recursion up to its limit on nesting. */
public final class LargeStack {
    /** About 20 KB for each level of nesting that the parser allows. Only the part in use takes memory. */
    private static final long BYTES = 1L << 30;

    /** Where address space is short, a smaller stack still holds all but the deepest programs. */
    private static final long FEWEST_BYTES = 1L << 24;

    private LargeStack() {}

    private static void start(Runnable task) {
        for (long bytes = BYTES; ; bytes /= 4) {
            try {
                new CancellableThread(task, "matchc-compiler", bytes).start();
                return;
            } catch (OutOfMemoryError noThread) {
                if (bytes <= FEWEST_BYTES) {
                    throw noThread;
                }
            }
        }
    }

    /**
     * The result of the work, or what it throws. An interrupt is passed on only when the work has ended. Calls within the
     * work use its thread.
     */
    public static <T> T call(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        if (Thread.currentThread() instanceof CancellableThread) {
            task.run();
        } else {
            start(task);
        }
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return task.get();
                } catch (InterruptedException interrupt) {
                    interrupted = true;
                }
            }
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException cause
                    ? cause
                    : new IllegalStateException(failure.getCause());
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
