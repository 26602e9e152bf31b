package matchc.runtime;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a launched program ends: its exit status, and what runs last. Code that Java calls has none, and ends when the
 * JVM does.
 */
public final class Ending {
    private static final ThreadLocal<@Nullable Ending> OF_THREAD = new ThreadLocal<>();

    private final List<Runnable> lastActions = new ArrayList<>();
    int status;

    Ending() {}

    /** Unwinds the program's thread on {@code exit}. No handler in ML sees it. */
    static final class Termination extends Error {
        private static final long serialVersionUID = 1;

        Termination() {
            super("exit", null, false, false);
        }
    }

    /** Makes this the ending of what the current thread runs. */
    void adoptThread() {
        OF_THREAD.set(this);
    }

    /** Whether the current thread is that of a launched program. */
    public static boolean isLaunched() {
        return OF_THREAD.get() != null;
    }

    /** Has an action run last, however the program ends. */
    static void atEnd(Runnable action) {
        Ending ending = OF_THREAD.get();
        if (ending != null) {
            ending.lastActions.add(action);
        } else {
            Runtime.getRuntime().addShutdownHook(new Thread(action));
        }
    }

    /** Ends the program, or in a call from Java the JVM. It never returns. */
    public static Object exit(long status) {
        Ending ending = OF_THREAD.get();
        if (ending != null) {
            ending.status = (int) status & 0xFF;
        } else {
            System.exit((int) status);
        }
        throw new Termination();
    }

    void runLastActions() {
        for (Runnable action : lastActions) {
            action.run();
        }
    }
}
