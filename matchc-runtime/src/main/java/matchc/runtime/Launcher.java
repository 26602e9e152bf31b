package matchc.runtime;

import java.util.ArrayList;
import java.util.List;
import matchc.runtime.lib.Program;
import org.jspecify.annotations.Nullable;

/** Runs a program's top level as OCaml would: with a deep stack, and with an exit status in place of an exception. */
public final class Launcher extends Thread {
    /**
     * Enough for recursion a few million deep. A larger stack would only make runaway recursion slower to report. The
     * system property {@code matchc.stack} gives another size, in megabytes.
     */
    private static final long STACK_MEGABYTES = 256;

    final Transfer transfer = new Transfer();

    private final Runnable[] topLevels;
    private final String program;
    private final String[] arguments;
    private final List<Runnable> reports = new ArrayList<>();
    private int status;

    private Launcher(Runnable[] topLevels, String program, String[] arguments) {
        super(null, null, "matchc-main", Long.getLong("matchc.stack", STACK_MEGABYTES) << 20);
        this.topLevels = topLevels;
        this.program = program;
        this.arguments = arguments;
    }

    /** Unwinds the program's thread on {@code exit}. No handler in ML sees it. */
    static final class Termination extends Error {
        private static final long serialVersionUID = 1;

        Termination() {
            super("exit", null, false, false);
        }
    }

    /** The body of a generated {@code main}. */
    public static void launchAndExit(Runnable[] topLevels, String program, String[] arguments) {
        int status = launch(topLevels, program, CommandLine.repaired(arguments));
        if (status != 0) {
            System.exit(status);
        }
    }

    /** Runs the top levels of a program's modules, ends the program and gives its exit status. */
    public static int launch(Runnable[] topLevels, String program, String[] arguments) {
        Launcher launcher = new Launcher(topLevels, program, arguments);
        launcher.start();
        boolean interrupted = false;
        while (launcher.isAlive()) {
            try {
                Initializers.runBeside(launcher);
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

    /** Has an action run last, however the program ends. In a call from Java, the program ends when the JVM does. */
    static void atEnd(Runnable action) {
        if (currentThread() instanceof Launcher launcher) {
            launcher.reports.add(action);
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
        // Loaded now, or each handler near the end of the stack would try to load it, and overflow again.
        MlException.caught(new StackOverflowError());
        Program.start(program, arguments);
        Throwable uncaught = null;
        try {
            for (Runnable topLevel : topLevels) {
                topLevel.run();
            }
        } catch (Throwable thrown) {
            uncaught = thrown instanceof Termination ? null : thrown;
        }
        finish(uncaught);
        for (Runnable report : reports) {
            report.run();
        }
    }

    private void finish(@Nullable Throwable uncaught) {
        try {
            int failure = Program.finish(uncaught);
            status = failure != 0 ? failure : status;
        } catch (Termination exitInExitAction) {
            return;
        }
        if (uncaught != null && Traces.ON) {
            uncaught.printStackTrace();
        }
    }
}
