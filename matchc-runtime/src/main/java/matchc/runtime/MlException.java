package matchc.runtime;

/**
 * An exception of ML. It has no stack trace, which makes raising cheap, unless the system property
 * {@code matchc.traces} is {@code true}. The nested classes are OCaml's predefined exceptions.
 */
@SuppressWarnings({"serial", "StaticAssignmentOfThrowable"}) // Never serialized, and shared since they have no state.
public abstract class MlException extends RuntimeException implements Block {
    private final String name;
    private final int order;

    /** A class of its own, so that {@link #caught} can run on a full stack without an initializer before it. */
    static final class Traces {
        static final boolean ON = Boolean.getBoolean("matchc.traces");

        private Traces() {}
    }

    /** Takes the name that OCaml prints, and the exception's place in the order of {@code compare}. */
    protected MlException(String name, int order) {
        super(null, null, false, Traces.ON);
        this.name = name;
        this.order = order;
    }

    /**
     * What a handler in ML sees of something thrown. The JVM's lack of stack or memory becomes OCaml's, a request to
     * exit passes through, and Java's other exceptions stay as they are.
     */
    public static Throwable caught(Throwable thrown) {
        return thrown instanceof Error error ? translate(error) : thrown;
    }

    private static Throwable translate(Error error) {
        if (error instanceof StackOverflowError) {
            // It may have struck between a jump's being made pending and its being taken.
            Transfer.setPending(Transfer.current(), 0);
            return StackOverflow.INSTANCE;
        }
        if (error instanceof Launcher.Termination) {
            throw error;
        }
        return error instanceof OutOfMemoryError ? OutOfMemory.INSTANCE : error;
    }

    /** This exception, with the trace of the present call if traces are on. Shared instances are raised through it. */
    public final MlException traced() {
        if (Traces.ON) {
            fillInStackTrace();
        }
        return this;
    }

    /** What is the same object for two exceptions exactly when they have the same constructor. */
    public Object mlIdentity() {
        return getClass();
    }

    @Override
    public final String mlName() {
        return name;
    }

    @Override
    public final int mlTag() {
        return order;
    }

    @Override
    public int mlSize() {
        return 0;
    }

    @Override
    public Object mlField(int index) {
        throw new IndexOutOfBoundsException(index);
    }

    @Override
    public final String getMessage() {
        return Notation.of(this);
    }

    /** An exception that carries a message. */
    public abstract static sealed class WithText extends MlException {
        public final String text;

        private WithText(String name, int order, String text) {
            super(name, order);
            this.text = text;
        }

        @Override
        public final int mlSize() {
            return 1;
        }

        @Override
        public final Object mlField(int index) {
            return text;
        }
    }

    /** An exception that carries a file, a line and a column. */
    public abstract static sealed class WithPlace extends MlException {
        public final Tuple3<String, Long, Long> place;

        private WithPlace(String name, int order, Tuple3<String, Long, Long> place) {
            super(name, order);
            this.place = place;
        }

        @Override
        public final int mlSize() {
            return 1;
        }

        @Override
        public final Object mlField(int index) {
            return place;
        }
    }

    /** OCaml's {@code Out_of_memory}. */
    public static final class OutOfMemory extends MlException {
        public static final OutOfMemory INSTANCE = new OutOfMemory();

        private OutOfMemory() {
            super("Out_of_memory", -1);
        }
    }

    /** OCaml's {@code Sys_error}. */
    public static final class SysError extends WithText {
        public SysError(String text) {
            super("Sys_error", -2, text);
        }
    }

    /** OCaml's {@code Failure}. */
    public static final class Failure extends WithText {
        public Failure(String text) {
            super("Failure", -3, text);
        }
    }

    /** OCaml's {@code Invalid_argument}. */
    public static final class InvalidArgument extends WithText {
        public InvalidArgument(String text) {
            super("Invalid_argument", -4, text);
        }
    }

    /** OCaml's {@code End_of_file}. */
    public static final class EndOfFile extends MlException {
        public static final EndOfFile INSTANCE = new EndOfFile();

        private EndOfFile() {
            super("End_of_file", -5);
        }
    }

    /** OCaml's {@code Division_by_zero}. */
    public static final class DivisionByZero extends MlException {
        public static final DivisionByZero INSTANCE = new DivisionByZero();

        private DivisionByZero() {
            super("Division_by_zero", -6);
        }
    }

    /** OCaml's {@code Not_found}. */
    public static final class NotFound extends MlException {
        public static final NotFound INSTANCE = new NotFound();

        private NotFound() {
            super("Not_found", -7);
        }
    }

    /** OCaml's {@code Match_failure}. */
    public static final class MatchFailure extends WithPlace {
        public MatchFailure(Tuple3<String, Long, Long> place) {
            super("Match_failure", -8, place);
        }
    }

    /** OCaml's {@code Stack_overflow}. */
    public static final class StackOverflow extends MlException {
        public static final StackOverflow INSTANCE = new StackOverflow();

        private StackOverflow() {
            super("Stack_overflow", -9);
        }
    }

    /** OCaml's {@code Sys_blocked_io}. */
    public static final class SysBlockedIo extends MlException {
        public static final SysBlockedIo INSTANCE = new SysBlockedIo();

        private SysBlockedIo() {
            super("Sys_blocked_io", -10);
        }
    }

    /** OCaml's {@code Assert_failure}. */
    public static final class AssertFailure extends WithPlace {
        public AssertFailure(Tuple3<String, Long, Long> place) {
            super("Assert_failure", -11, place);
        }
    }

    /** OCaml's {@code Undefined_recursive_module}. */
    public static final class UndefinedRecursiveModule extends WithPlace {
        public UndefinedRecursiveModule(Tuple3<String, Long, Long> place) {
            super("Undefined_recursive_module", -12, place);
        }
    }

    /** OCaml's {@code Exit}. */
    public static final class Exit extends MlException {
        public static final Exit INSTANCE = new Exit();

        private Exit() {
            super("Stdlib.Exit", 0);
        }
    }

    /** OCaml's {@code Lazy.Undefined}. */
    public static final class Undefined extends MlException {
        public static final Undefined INSTANCE = new Undefined();

        private Undefined() {
            super("CamlinternalLazy.Undefined", 1);
        }
    }
}
