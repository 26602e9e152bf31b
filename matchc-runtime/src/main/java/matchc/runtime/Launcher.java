package matchc.runtime;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Runs a program's top level as OCaml would: with a deep stack, and with an exit status in place of an exception. */
public final class Launcher extends Thread {
    /**
     * Enough for recursion a few million deep. A larger stack would only make runaway recursion slower to report. The
     * system property {@code matchc.stack} gives another size, in megabytes.
     */
    private static final long STACK_MEGABYTES = 256;

    private static final int UNCAUGHT_EXCEPTION = 2;

    private final Runnable topLevel;
    private final List<String> arguments;
    private final Deque<Runnable> exitActions = new ArrayDeque<>();
    private int status;

    private Launcher(Runnable topLevel, List<String> arguments) {
        super(null, null, "matchc-main", Long.getLong("matchc.stack", STACK_MEGABYTES) << 20);
        this.topLevel = topLevel;
        this.arguments = arguments;
    }

    /** Unwinds the program's thread on {@code exit}. No handler in ML sees it. */
    static final class Termination extends Error {
        private static final long serialVersionUID = 1;

        Termination() {
            super("exit", null, false, false);
        }
    }

    /** Runs a program to its end and gives its exit status. */
    public static int launch(Runnable topLevel, String name, String[] arguments) {
        String[] all = new String[arguments.length + 1];
        all[0] = name;
        System.arraycopy(arguments, 0, all, 1, arguments.length);
        Launcher launcher = new Launcher(topLevel, List.of(all));
        launcher.start();
        boolean interrupted = false;
        while (launcher.isAlive()) {
            try {
                launcher.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            currentThread().interrupt();
        }
        return launcher.status;
    }

    /** Whether this thread runs a program from its start, as opposed to a call from Java. */
    public static boolean isLaunched() {
        return currentThread() instanceof Launcher;
    }

    /** The program's name and arguments: {@code Sys.argv}. */
    public static List<String> arguments() {
        return currentThread() instanceof Launcher launcher ? launcher.arguments : List.of("java");
    }

    /**
     * Has an action run when the program ends in any way, before those given earlier and before the message for an
     * uncaught exception. In a call from Java, the program ends when the JVM does.
     */
    public static void atExit(Runnable action) {
        if (currentThread() instanceof Launcher launcher) {
            launcher.exitActions.push(action);
        } else {
            Runtime.getRuntime().addShutdownHook(new Thread(action));
        }
    }

    /** Ends the program, or in a call from Java the JVM. It never returns. */
    public static Object exit(long status) {
        if (currentThread() instanceof Launcher launcher) {
            launcher.status = (int) status & 0xFF;
        } else {
            System.exit((int) status);
        }
        throw new Termination();
    }

    @Override
    public void run() {
        // Loaded now, since a handler may have no stack left to load it with.
        MlException.caught(new StackOverflowError());
        Throwable uncaught = null;
        for (Runnable step = topLevel; step != null; step = exitActions.poll()) {
            try {
                step.run();
            } catch (Throwable thrown) {
                if (uncaught == null && !(thrown instanceof Termination)) {
                    uncaught = thrown;
                }
            }
        }
        if (uncaught != null) {
            report(uncaught);
            status = UNCAUGHT_EXCEPTION;
        }
    }

    private static void report(Throwable uncaught) {
        Throwable exception = MlException.caught(uncaught);
        System.err.println("Fatal error: exception " + exception.getMessage());
        if (Boolean.getBoolean("matchc.traces")) {
            uncaught.printStackTrace();
        }
    }
}
