package matchc.runtime;

import java.util.Objects;

/**
 * Lets a function raise an exception by returning, which takes nanoseconds where a throw takes microseconds. It leaves
 * the exception here and returns an unlikely value, such as null. A caller that gets that value asks whether it is meant.
 */
public final class Failures {
    private Failures() {}

    /** Makes an exception pending. With traces on it is thrown instead, which every caller is also ready for. */
    public static void fail(Throwable exception) throws Throwable {
        if (Traces.ON) {
            throw MlException.raised(exception);
        }
        Transfer.current().failure = exception;
    }

    public static boolean isPending() {
        return Transfer.current().failure != null;
    }

    public static Throwable take() {
        Transfer transfer = Transfer.current();
        Throwable exception = Objects.requireNonNull(transfer.failure);
        transfer.failure = null;
        return exception;
    }
}
