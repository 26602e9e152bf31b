package matchc.runtime.lib;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs one module's top level once, and holds back the calls from Java that need its values. Compiled code extends it.
 *
 * <p>A call waits for the whole top level, unless the top level is in turn waiting for the caller, as when it uses a Java
 * class whose initializer calls the module. Such a call goes ahead as soon as the values that it reads are defined. To get
 * there it may run further <em>steps</em> of the top level itself: Java's records and enums are initialized between steps,
 * where nothing is half done. If the values cannot be had, it fails with a message that names the cycle.
 */
public abstract class TopLevel implements Runnable {
    private static final int ALL = Integer.MAX_VALUE;

    private final String module;
    private final int steps;
    private final boolean callsJava;

    /** A call that reads no more than this many of the values, in the order of their definitions, has nothing to wait for. */
    private volatile int available = -1;

    private volatile int defined;
    private volatile int stepsBegun;
    private volatile int stepsEnded;
    private volatile @Nullable Thread worker;
    private volatile @Nullable Throwable failure;

    /** The class that the worker is initializing before the next step. */
    private volatile @Nullable Class<?> awaitedClass;

    /** Whether {@code main} runs it. Then it may never end, so a call waits only for the values that it reads. */
    private volatile boolean launched;

    protected TopLevel(String module, int steps, boolean callsJava) {
        this.module = module;
        this.steps = steps;
        this.callsJava = callsJava;
    }

    /** Requires the top levels of the modules that this one needs. */
    protected abstract void requireOthers();

    /** The classes of Java's that a step is the first to use. */
    protected abstract Class<?>[] classesOf(int step);

    protected abstract void runStep(int step);

    /** Runs the top level for {@code main}, once those that it needs have run. */
    @Override
    public final void run() {
        if (callsJava) {
            Program.current().expectThreads();
        }
        synchronized (this) {
            launched = true;
            available = Math.max(available, defined);
        }
        while (failure == null && !claimAndAdvance(ALL) && Waiting.until(this, () -> worker)) {
            // A call from Java has started it, and may leave some steps.
        }
        if (failure != null) {
            throw failedEarlier();
        }
    }

    /** Notes that the top level has defined this many values. */
    public final void define(int count) {
        defined = count;
        if (launched) {
            available = count;
        }
    }

    /** Returns once a call may read the first {@code count} values. The last of these has the given name. */
    public final void require(int count, String name) {
        if (available < count && !(Thread.currentThread().equals(worker) && defined >= count)) {
            await(count, name);
        }
    }

    private void await(int count, String name) {
        if (!Thread.currentThread().equals(worker)) {
            requireOthers();
        }
        if (failure != null) {
            throw failedEarlier();
        }
        try {
            while (available < count && failure == null && !claimAndAdvance(count)) {
                if (!awaitWorker(count)) {
                    advanceForWorker(count);
                    break;
                }
            }
        } catch (Error error) {
            throw error;
        } catch (Throwable thrown) {
            throw new ExceptionInInitializerError(thrown);
        }
        if (failure != null) {
            throw failedEarlier();
        }
        if (defined < count) {
            throw cycle(module, name + ", which is not yet defined");
        }
    }

    /** Tells whether the worker has got far enough or stopped, and otherwise it is waiting for this thread. */
    private boolean awaitWorker(int count) {
        Thread caller = Thread.currentThread();
        List<String> initializing = ClassWaits.initializers();
        return Waiting.until(this, () -> {
            Class<?> awaited = awaitedClass;
            boolean awaitsCaller = awaited != null && initializing.contains(awaited.getName());
            return available >= count ? null : awaitsCaller ? caller : worker;
        });
    }

    /** Runs the steps that are left, unless another call is doing so. */
    private boolean claimAndAdvance(int count) {
        synchronized (this) {
            if (worker != null) {
                return false;
            }
            worker = Thread.currentThread();
        }
        try {
            advance(ALL, count);
            return true;
        } finally {
            synchronized (this) {
                worker = null;
                notifyAll();
            }
        }
    }

    /** Takes the place of a worker that cannot go on before this call has returned. */
    private void advanceForWorker(int count) {
        Thread held = worker;
        Class<?> heldBy = awaitedClass;
        awaitedClass = null;
        worker = Thread.currentThread();
        try {
            advance(count, count);
        } finally {
            worker = held;
            awaitedClass = heldBy;
        }
    }

    /**
     * Runs steps until {@code wanted} values are defined. Once {@code needed} are, it stops before a step that uses a class
     * which the caller has not finished, and leaves the rest to a later call.
     */
    private void advance(int wanted, int needed) {
        try {
            while (defined < wanted && stepsBegun == stepsEnded && stepsBegun < steps && failure == null) {
                int step = stepsBegun;
                if (!initializeClasses(step) && defined >= needed) {
                    return;
                }
                // An initializer may have run the step.
                if (stepsBegun == step && failure == null) {
                    stepsBegun = step + 1;
                    runStep(step);
                    stepsEnded = step + 1;
                }
            }
        } catch (Throwable thrown) {
            failure = failure == null ? thrown : failure;
            throw thrown;
        }
        synchronized (this) {
            available = stepsEnded == steps ? ALL : available;
        }
    }

    /**
     * Initializes a step's records and enums. Tells whether the enums have their constants, and the caller is initializing
     * none of the other classes.
     */
    private boolean initializeClasses(int step) {
        boolean complete = true;
        try {
            for (Class<?> type : classesOf(step)) {
                if (type.isRecord() || type.isEnum()) {
                    awaitedClass = type;
                    Class.forName(type.getName(), true, type.getClassLoader());
                    complete &= type.isRecord() || type.getEnumConstants() != null;
                } else {
                    complete &= launched || !ClassWaits.initializers().contains(type.getName());
                }
            }
        } catch (ClassNotFoundException | NoClassDefFoundError absent) {
            // The step will meet the same error, if it does use the class.
        } finally {
            awaitedClass = null;
        }
        return complete;
    }

    private Error failedEarlier() {
        Error error = new NoClassDefFoundError("the top level of " + module + " has failed");
        error.initCause(failure);
        return error;
    }

    /** The error of a call from Java that needs something which is not made until after the call. */
    static Error cycle(@Nullable String topLevel, String missing) {
        List<String> chain = new ArrayList<>();
        for (String name : ClassWaits.initializers()) {
            // The compiler's own classes have two dollar signs.
            if (!name.contains("$$")) {
                chain.add(0, "the initializer of " + name);
            }
        }
        if (topLevel != null) {
            chain.add(0, "the top level of " + topLevel + (chain.isEmpty() ? " needs Java code" : ""));
        }
        return new ExceptionInInitializerError("initialization cycle: " + String.join(" needs ", chain)
                + ", which calls ML code that needs " + missing);
    }
}
