package ocse.cancel;

import org.jspecify.annotations.Nullable;

/**
 * A thread whose work another thread can end, even in the middle of a pass. The few operations that every long
 * computation repeats call {@link #checkpoint}. Interrupts are not used, since on a client's thread they are the client's.
 */
public final class CancellableThread extends Thread {
    private volatile @Nullable Error cancellation;

    public CancellableThread(Runnable work, String name, long stackBytes) {
        super(null, work, name, stackBytes);
    }

    /** Makes every later checkpoint of this thread throw {@code reason}. */
    public void cancel(Error reason) {
        cancellation = reason;
    }

    /** Throws if the current thread has been cancelled. On any other kind of thread it does nothing. */
    public static void checkpoint() {
        if (Thread.currentThread() instanceof CancellableThread thread) {
            Error reason = thread.cancellation;
            if (reason != null) {
                throw reason;
            }
        }
    }
}
