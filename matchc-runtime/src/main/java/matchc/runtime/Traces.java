package matchc.runtime;

import java.util.Arrays;
import matchc.runtime.lib.TopLevel;
import org.jspecify.annotations.Nullable;

/** Gives ML's exceptions their stack traces, if the system property {@code matchc.traces} asks for them. */
final class Traces {
    /** It is not in {@link MlException}, whose handlers must run on a full stack without an initializer before them. */
    // A shading tool that moves the runtime would rewrite a string that began with "matchc".
    static final boolean ON = Boolean.getBoolean("-Dmatchc.traces".substring(2));

    /** The copy that a handler on this thread has last caught. The handler itself has only the value, without a trace. */
    private static final ThreadLocal<@Nullable MlException> CAUGHT = new ThreadLocal<>();

    private Traces() {}

    /** Sets the trace to that of the code which raises the exception. */
    static void record(MlException copy) {
        StackTraceElement[] frames = new Throwable().getStackTrace();
        int first = 1;
        while (first < frames.length && isRaising(frames[first])) {
            first++;
        }
        copy.setStackTrace(Arrays.copyOfRange(frames, Math.min(first, frames.length), frames.length));
    }

    private static boolean isRaising(StackTraceElement frame) {
        String owner = frame.getClassName();
        return owner.equals(MlException.class.getName()) || owner.equals(Failures.class.getName());
    }

    static void noteCaught(MlException copy) {
        CAUGHT.set(copy);
    }

    /** Gives a copy the trace of the first raise, if the call that raises it has just caught or made the value. */
    static void keepIfReraised(MlException copy, MlException value) {
        MlException caught = CAUGHT.get();
        CAUGHT.remove();
        // A constant's own trace is that of its class's initializer.
        MlException first = caught != null && caught.equals(copy) ? caught : value.mlSize() > 0 ? value : copy;
        if (passesThrough(first.getStackTrace(), copy.getStackTrace())) {
            copy.setStackTrace(first.getStackTrace());
        }
    }

    /** Whether a trace holds the method that is innermost in another, as called from the same line. */
    private static boolean passesThrough(StackTraceElement[] trace, StackTraceElement[] other) {
        for (int index = 0; index + 1 < trace.length && other.length > 1; index++) {
            if (trace[index].getClassName().equals(TopLevel.class.getName())) {
                // The value was made by a top level, which the method has merely started.
                return false;
            }
            if (trace[index].getMethodName().equals(other[0].getMethodName()) && trace[index + 1].equals(other[1])) {
                return true;
            }
        }
        return false;
    }
}
