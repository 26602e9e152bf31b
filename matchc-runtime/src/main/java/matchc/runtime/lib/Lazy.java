package matchc.runtime.lib;

import matchc.runtime.Closure;
import matchc.runtime.MlException;
import matchc.runtime.Unit;

/** {@code 'a Lazy.t}: a function until it is forced, and then its result or its exception. */
public final class Lazy {
    private enum State {
        WAITING,
        RUNNING,
        DONE,
        FAILED
    }

    private State state;

    /** The function, the result or the exception, as the state says. */
    private Object content;

    private Lazy(State state, Object content) {
        this.state = state;
        this.content = content;
    }

    public static Lazy ofFunction(Closure function) {
        return new Lazy(State.WAITING, function);
    }

    public static Lazy ofValue(Object value) {
        return new Lazy(State.DONE, value);
    }

    public static boolean isValue(Lazy lazy) {
        return lazy.state == State.DONE;
    }

    public static Object force(Lazy lazy) {
        return lazy.state == State.DONE ? lazy.content : lazy.compute();
    }

    private Object compute() {
        if (state == State.RUNNING) {
            throw MlException.Undefined.INSTANCE.traced();
        }
        if (state == State.WAITING) {
            state = State.RUNNING;
            try {
                content = ((Closure) content).apply1(Unit.VALUE);
                state = State.DONE;
                return content;
            } catch (Throwable thrown) {
                content = thrown;
                state = State.FAILED;
            }
        }
        throw Lazy.<RuntimeException>rethrow((Throwable) content);
    }

    @SuppressWarnings("unchecked") // ML lets Java's checked exceptions pass.
    private static <T extends Throwable> RuntimeException rethrow(Throwable thrown) throws T {
        throw (T) thrown;
    }
}
