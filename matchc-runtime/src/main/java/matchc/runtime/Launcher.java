package matchc.runtime;

import matchc.runtime.lib.Program;
import org.jspecify.annotations.Nullable;

/** Runs a program's top level as OCaml would: with a deep stack, and with an exit status in place of an exception. */
public final class Launcher extends Thread {
    /**
     * Enough for recursion a few million deep. A larger stack would only make runaway recursion slower to report. The
     * system property {@code matchc.stack} gives another size, in megabytes.
     */
    private static final long STACK_MEGABYTES = 256;

    /** A shading tool that moves the runtime would rewrite a string that began with {@code matchc}. */
    private static final String STACK_PROPERTY = "-Dmatchc.stack".substring(2);

    private final Runnable[] topLevels;
    private final String program;
    private final String[] arguments;
    private final Ending ending = new Ending();

    private Launcher(Runnable[] topLevels, String program, String[] arguments) {
        super(null, null, "matchc-main", Long.getLong(STACK_PROPERTY, STACK_MEGABYTES) << 20);
        this.topLevels = topLevels;
        this.program = program;
        this.arguments = arguments;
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
        return launcher.ending.status;
    }

    /** The same as {@link Ending#exit}. */
    public static Object exit(long status) {
        return Ending.exit(status);
    }

    @Override
    public void run() {
        ending.adoptThread();
        Transfer.favourThread();
        // Loaded now, or each handler near the end of the stack would try to load it, and overflow again.
        MlException.caught(new StackOverflowError());
        Program.start(program, arguments);
        Throwable uncaught = null;
        try {
            for (Runnable topLevel : topLevels) {
                topLevel.run();
            }
        } catch (Throwable thrown) {
            uncaught = thrown instanceof Ending.Termination ? null : thrown;
        }
        finish(uncaught);
        ending.runLastActions();
    }

    private void finish(@Nullable Throwable uncaught) {
        try {
            int failure = Program.finish(uncaught);
            ending.status = failure != 0 ? failure : ending.status;
        } catch (Ending.Termination exitInExitAction) {
            return;
        }
        if (uncaught != null && Traces.ON) {
            uncaught.printStackTrace();
        }
    }
}
