package matchc.host;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Runs work on a thread of its own, whose stack holds the front end's recursion up to its limit on nesting. */
public final class LargeStack {
    /** About 20 KB for each level of nesting that the parser allows. Only the part in use takes memory. */
    private static final long BYTES = 1L << 30;

    private LargeStack() {}

    /** The result of the work, or what it throws. An interrupt is passed on only when the work has ended. */
    public static <T> T call(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        new Thread(null, task, "matchc-compiler", BYTES).start();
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
            throw failure.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failure);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
