package ocse;

import java.util.ArrayList;
import java.util.List;
import ocse.ir.FunctionFailure;
import ocse.ir.Program;
import org.jspecify.annotations.Nullable;

/** Passes in order. One loop runs, times and verifies them. A pipeline is immutable. */
public final class Pipeline {
    private final List<Pass> passes;
    private final boolean verifies;

    /** Sees the program after each pass. */
    public interface Observer {
        void after(Pass pass, Program program, long nanoseconds);
    }

    private Pipeline(List<Pass> passes, boolean verifies) {
        this.passes = List.copyOf(passes);
        this.verifies = verifies;
    }

    public static Pipeline of(List<Pass> passes) {
        return new Pipeline(passes, false);
    }

    /**
     * The standard pipeline. Level 0 only makes tail calls jumps, level 1 adds the papers' passes, constants and
     * switches, and level 2 gives online CSE splitting, and adds tables.
     */
    public static Pipeline level(int level) {
        return switch (level) {
            case 0 -> of(List.of(Passes.TAIL_CALLS));
            case 1 -> prepare().then(Passes.ONLINE_CSE, Passes.DCE, Passes.FORM_SWITCHES);
            case 2 ->
                prepare()
                        .then(
                                Passes.ONLINE_CSE_WITH_SPLITTING,
                                Passes.COMMON_ARG, // splitting gives loop heads parameters that they do not need
                                Passes.DCE,
                                Passes.FORM_SWITCHES,
                                Passes.MERGE_ARMS, // makes arms that only yield constants, for the tables
                                Passes.TABULATE);
            default -> throw new IllegalArgumentException("the levels are 0, 1 and 2, not " + level);
        };
    }

    /** Turns calls, closures, tuples and refs into jumps and variables, and leaves chains of clauses as they are. */
    private static Pipeline prepare() {
        return of(List.of(
                Passes.TAIL_CALLS, // first, so that a function that only loops is not recursive and can be inlined
                Passes.CONTIFY,
                Passes.INLINE,
                Passes.COMMON_ARG, // shows an inlined loop which closure it was given
                Passes.DIRECT_CALLS, // a closure that is left would keep its function from being contified
                Passes.TAIL_CALLS, // the second round is for those direct calls
                Passes.CONTIFY,
                Passes.INLINE,
                Passes.SCALAR_REPLACE, // once the functions that captured a ref have moved in
                Passes.COMMON_ARG, // before CSE, which finds more when equal variables have one name
                Passes.THREAD_JUMPS,
                Passes.SIMPLIFY));
    }

    public List<Pass> passes() {
        return passes;
    }

    public Pipeline then(Pass... more) {
        List<Pass> all = new ArrayList<>(passes);
        all.addAll(List.of(more));
        return new Pipeline(all, verifies);
    }

    /** This pipeline without the passes of a name, or without one of the {@linkplain Passes#extensions extensions}. */
    public Pipeline without(String name) {
        List<Pass> kept = new ArrayList<>();
        for (Pass pass : passes) {
            if (!pass.name().equals(name)) {
                kept.add(Passes.withoutExtension(pass, name));
            }
        }
        return new Pipeline(kept, verifies);
    }

    /**
     * This pipeline with a pass in place of those that have its name. {@link Passes#splitJoins} also sets the budget of
     * an {@code online-cse} that splits.
     */
    public Pipeline replacing(Pass replacement) {
        List<Pass> replaced = new ArrayList<>();
        for (Pass pass : passes) {
            replaced.addAll(Passes.replace(pass, replacement));
        }
        return new Pipeline(replaced, verifies);
    }

    /** This pipeline, checking the program after each pass. */
    public Pipeline verifying() {
        return new Pipeline(passes, true);
    }

    public Program run(Program program) {
        return run(program, (pass, result, nanoseconds) -> {});
    }

    /**
     * Runs the passes on a well-formed program.
     *
     * @throws PassFailure if a pass has a bug, or fails because the program is ill-formed; the message says which
     */
    public Program run(Program program, Observer observer) {
        Program current = program;
        for (Pass pass : passes) {
            long start = System.nanoTime();
            Program input = current;
            current = attempt(pass, input);
            observer.after(pass, current, System.nanoTime() - start);
            List<Verifier.Violation> violations = verifies ? Verifier.check(current) : List.of();
            if (!violations.isEmpty()) {
                throw failure(
                        pass,
                        input,
                        violations.get(0).owner(),
                        violations.get(0).toString(),
                        null);
            }
        }
        return current;
    }

    private static Program attempt(Pass pass, Program program) {
        try {
            return pass.run(program);
        } catch (FunctionFailure failure) {
            throw failure(pass, program, failure.function(), String.valueOf(failure.getCause()), failure);
        } catch (RuntimeException | AssertionError | StackOverflowError failure) {
            throw failure(pass, program, null, failure.toString(), failure);
        }
    }

    /** Blames the input if it can, since a pass may do anything with an ill-formed program. */
    private static PassFailure failure(
            Pass pass, Program input, @Nullable String function, String problem, @Nullable Throwable cause) {
        List<Verifier.Violation> violations = Verifier.check(input);
        return violations.isEmpty()
                ? new PassFailure(pass.name(), function, problem, cause)
                : new PassFailure(
                        pass.name(), violations.get(0).owner(), "its input is ill-formed: " + violations.get(0), cause);
    }
}
