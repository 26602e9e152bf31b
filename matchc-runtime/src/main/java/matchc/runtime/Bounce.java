package matchc.runtime;

import org.jspecify.annotations.Nullable;

/**
 * A tail call that has been put off. Tail calls to closures are made as ordinary calls, and counted. When there have
 * been too many in a row, the closure returns one of these instead of running. That empties the stack back to the last
 * call that was no tail call, which then makes it.
 */
public final class Bounce {
    /** The tail calls in a row that may be on the stack. Bouncing more often costs time, and less often gains none. */
    public static final int MAX_DEPTH = 48;

    private final Closure function;
    private final Object[] arguments;

    public Bounce(Closure function, Object[] arguments) {
        this.function = function;
        this.arguments = arguments;
    }

    /** The result of a chain of tail calls, given what its first call has returned. It may be a {@linkplain Failures failure}. */
    public static @Nullable Object settle(@Nullable Object result) {
        return result instanceof Bounce bounce ? bounce.run() : result;
    }

    /** The same, for a caller that expects a failure to be thrown. */
    public static @Nullable Object finish(@Nullable Object result) throws Throwable {
        Object settled = result instanceof Bounce bounce ? bounce.run() : result;
        if (settled == null && Failures.isPending()) {
            throw MlException.raised(Failures.take());
        }
        return settled;
    }

    private @Nullable Object run() {
        Object result = this;
        while (result instanceof Bounce next) {
            result = next.function.mlTailInvoke(next.arguments, 0);
        }
        return result;
    }
}
