package matchc.runtime.lib;

import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import matchc.runtime.Closure;
import matchc.runtime.Ending;
import matchc.runtime.MlException;
import matchc.runtime.Unit;
import org.jspecify.annotations.Nullable;

/**
 * What the library remembers during one run of a program: its arguments, channels, exit actions and random state. ML code
 * that Java calls without {@link #start} shares one that lasts as long as the JVM.
 */
public final class Program {
    private static final int UNCAUGHT_EXCEPTION = 2;

    /** What a shell reports of a process that SIGPIPE has ended. */
    private static final int BROKEN_PIPE = 128 + 13;

    /** OCaml's library has global state, and this is all of it. */
    private static volatile Program current = new Program(new Object[] {"java"}, false);

    private final Object[] arguments;
    final boolean started;
    private final Deque<Closure> exitActions = new ArrayDeque<>();
    private final Set<OutChannel> openFiles = new LinkedHashSet<>();
    private boolean threaded;
    private boolean hooked;
    private boolean killed;

    /** The standard input, under this object's lock. Naming its class would make every program carry that. */
    @Nullable
    Object stdin;

    volatile @Nullable Shareable generator;

    /** The JVM cannot change its directory or its environment, so the changes that a program makes are kept here. */
    volatile String directory = "";

    final Map<String, String> variables = new ConcurrentHashMap<>();

    /** For {@link SharedState}. */
    final Map<ClassLoader, Map<String, WeakReference<Object>>> sharedState = new WeakHashMap<>();

    /** By class, the exceptions that {@link Libraries#printAs} has given another name. */
    final Map<String, String> exceptionNames = new ConcurrentHashMap<>();

    /** What reports an uncaught exception in place of the usual message. */
    volatile @Nullable Closure lastResort;

    final OutChannel stdout;
    final OutChannel stderr;

    /** The printers of exceptions, latest first. */
    private volatile List<Closure> printers = List.of();

    /** State that must be locked once there may be threads. Through this, a program without {@code Random} needs no generator. */
    interface Shareable {
        void share();
    }

    private Program(Object[] arguments, boolean started) {
        this.arguments = arguments;
        this.started = started;
        stdout = OutChannel.standard(false, !started);
        stderr = OutChannel.standard(true, !started);
        threaded = !started;
    }

    static Program current() {
        return current;
    }

    /** Begins a run, with buffered standard channels. */
    public static void start(String executable, String[] arguments) {
        Object[] all = new Object[arguments.length + 1];
        all[0] = executable;
        System.arraycopy(arguments, 0, all, 1, arguments.length);
        current = new Program(all, true);
    }

    /** Has the output channels and the random state locked from here on, since Java's code may start threads. */
    synchronized void expectThreads() {
        threaded = true;
        stdout.share();
        stderr.share();
        for (OutChannel file : openFiles) {
            file.share();
        }
        if (generator != null) {
            generator.share();
        }
    }

    /** Ends a run: calls the exit actions, flushes, and reports an exception. Gives a failure's status, or 0. */
    public static int finish(@Nullable Throwable uncaught) {
        return current.end(uncaught);
    }

    private int end(@Nullable Throwable uncaught) {
        if (killed) {
            return BROKEN_PIPE;
        }
        Throwable failure = uncaught;
        for (Closure action = nextExitAction(); action != null; action = nextExitAction()) {
            try {
                action.apply1(Unit.VALUE);
            } catch (RuntimeException | VirtualMachineError thrown) {
                failure = failure != null ? failure : thrown;
            }
        }
        flushAll();
        if (failure == null) {
            return 0;
        }
        if (lastResort != null) {
            try {
                lastResort.apply1(MlException.caught(failure));
                return UNCAUGHT_EXCEPTION;
            } catch (RuntimeException thrown) {
                // The first exception is reported as usual.
            } finally {
                flushAll();
            }
        }
        OutChannel report = OutChannel.standard(true, true);
        OutChannel.outputLine(report, "Fatal error: exception " + Exceptions.toFatalText(MlException.caught(failure)));
        return UNCAUGHT_EXCEPTION;
    }

    public static Object[] arguments() {
        return current.arguments;
    }

    public static void atExit(Closure action) {
        current.addExitAction(action);
    }

    private synchronized void addExitAction(Closure action) {
        ensureEnd();
        exitActions.push(action);
    }

    private synchronized @Nullable Closure nextExitAction() {
        return exitActions.poll();
    }

    public static void onUncaught(Closure handler) {
        current.lastResort = handler;
    }

    /** An exception from an exit action reaches the caller, as in OCaml. */
    public static void runAtExit() {
        for (Closure action = current.nextExitAction(); action != null; action = current.nextExitAction()) {
            action.apply1(Unit.VALUE);
        }
        current.flushAll();
    }

    public static Object exit(long status) {
        runAtExit();
        return Ending.exit(status);
    }

    /** Ends a run at once and in silence, as the signal would. It returns if Java called the code, and so owns the JVM. */
    void endOnBrokenPipe() {
        if (Ending.isLaunched()) {
            killed = true;
            Ending.exit(BROKEN_PIPE);
        }
    }

    /** Without a start, nobody would call {@link #finish}. */
    private synchronized void ensureEnd() {
        if (!started && !hooked) {
            hooked = true;
            Runtime.getRuntime().addShutdownHook(new Thread() {
                @Override
                public void run() {
                    end(null);
                }
            });
        }
    }

    synchronized void opened(OutChannel file) {
        ensureEnd();
        openFiles.add(file);
        if (threaded) {
            file.share();
        }
    }

    synchronized void closed(OutChannel file) {
        openFiles.remove(file);
    }

    synchronized void flushAll() {
        stdout.flushQuietly();
        stderr.flushQuietly();
        for (OutChannel file : openFiles) {
            file.flushQuietly();
        }
    }

    /** Takes a generator unless another thread has been quicker, and gives the one that counts. */
    synchronized Shareable firstGenerator(Shareable fresh) {
        Shareable first = generator != null ? generator : fresh;
        setGenerator(first);
        return first;
    }

    synchronized void setGenerator(Shareable replacement) {
        if (threaded) {
            replacement.share();
        }
        generator = replacement;
    }

    List<Closure> printers() {
        return printers;
    }

    synchronized void addPrinter(Closure printer) {
        List<Closure> more = new ArrayList<>(printers);
        more.add(0, printer);
        printers = more;
    }
}
