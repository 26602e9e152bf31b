package matchc.runtime.lib;

import java.lang.invoke.VarHandle;
import java.util.concurrent.atomic.AtomicReferenceFieldUpdater;
import matchc.runtime.Closure;
import matchc.runtime.MlException;
import matchc.runtime.Unit;
import org.jspecify.annotations.Nullable;

/**
 * {@code 'a Lazy.t}: a function until it is forced, and then its result or its exception. One thread runs the function
 * while the others wait. Forcing raises {@code Undefined} where it would wait for itself, on one thread or through several.
 */
public final class Lazy {
    /** Not a {@link VarHandle}, which would add tens of milliseconds to the start of a program. */
    private static final AtomicReferenceFieldUpdater<Lazy, Object> STATE =
            AtomicReferenceFieldUpdater.newUpdater(Lazy.class, Object.class, "state");

    private static final Object DONE = new Object();
    private static final Object FAILED = new Object();

    /** Null at first, then the thread that runs the function, and at last {@link #DONE} or {@link #FAILED}. */
    private volatile @Nullable Object state;

    /** The function, the result or the exception, as the state says. */
    private Object content;

    private volatile boolean awaited;

    private Lazy(Object content) {
        this.content = content;
    }

    public static Lazy ofFunction(Closure function) {
        return new Lazy(function).published();
    }

    public static Lazy ofValue(Object value) {
        Lazy lazy = new Lazy(value);
        STATE.lazySet(lazy, DONE);
        return lazy.published();
    }

    /** Makes sure that a thread which gets this through a data race sees it whole. */
    private Lazy published() {
        VarHandle.storeStoreFence();
        return this;
    }

    public static boolean isValue(Lazy lazy) {
        return lazy.state == DONE;
    }

    public static Object force(Lazy lazy) {
        return lazy.state == DONE ? lazy.content : lazy.compute();
    }

    private Object compute() {
        if (STATE.compareAndSet(this, null, Thread.currentThread())) {
            try {
                content = ((Closure) content).apply1(Unit.VALUE);
                STATE.lazySet(this, DONE);
            } catch (Throwable thrown) {
                // No call is made here, since the stack may be full.
                content = thrown;
                state = FAILED;
            }
            if (awaited) {
                wakeOthers();
            }
        } else if (worker() != null) {
            await();
        }
        if (state == DONE) {
            return content;
        }
        throw Lazy.<RuntimeException>rethrow(MlException.thrownAgain((Throwable) content));
    }

    private @Nullable Thread worker() {
        return state instanceof Thread thread ? thread : null;
    }

    private void await() {
        awaited = true;
        if (Thread.currentThread().equals(worker()) || !Waiting.until(this, this::worker)) {
            throw MlException.Undefined.INSTANCE.mlCopy();
        }
    }

    private synchronized void wakeOthers() {
        notifyAll();
    }

    @SuppressWarnings("unchecked") // ML lets Java's checked exceptions pass.
    private static <T extends Throwable> RuntimeException rethrow(Throwable thrown) throws T {
        throw (T) thrown;
    }
}
