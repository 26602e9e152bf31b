package matchc.runtime;

import java.io.ObjectStreamException;
import org.jspecify.annotations.Nullable;

/**
 * An exception of ML. It has no stack trace, which makes raising cheap, unless the system property
 * {@code matchc.traces} is {@code true}. The nested classes are OCaml's predefined exceptions.
 *
 * <p>ML may raise one value many times and on many threads, while Java takes each thrown object for one failure: it adds
 * suppressed exceptions to it, and refuses to add it to itself. So a value that may be shared is thrown as a copy, which
 * {@link #equals} it, and a handler in ML gets the value back.
 */
@SuppressWarnings({"serial", "StaticAssignmentOfThrowable"}) // A payload is serializable or not as its value is.
public abstract class MlException extends RuntimeException implements Block, Cloneable {
    private final String name;
    private final int order;

    /** The value that this is a copy of. */
    private transient @Nullable MlException original;

    /** Whether this very object was thrown and ML has caught it, so that raising it goes on with the same failure. */
    private transient boolean handled;

    /** Takes the name that OCaml prints, and the exception's place in the order of {@code compare}. */
    protected MlException(String name, int order) {
        super(null, null, true, Traces.ON);
        this.name = name;
        this.order = order;
    }

    /**
     * What a handler in ML sees of something thrown. The JVM's lack of stack or memory becomes OCaml's, a request to
     * exit passes through, and Java's other exceptions stay as they are.
     */
    public static Throwable caught(Throwable thrown) {
        if (thrown instanceof MlException exception) {
            MlException value = exception.original;
            if (value == null) {
                exception.handled = true;
                return exception;
            }
            if (Traces.ON) {
                Traces.noteCaught(exception);
            }
            return value;
        }
        return thrown instanceof Error error ? translate(error) : thrown;
    }

    /** What to throw for {@code raise}, unless the value has just been made. */
    public static Throwable raised(Throwable value) {
        if (!(value instanceof MlException exception)) {
            return value;
        }
        if (exception.handled) {
            exception.handled = false;
            return exception;
        }
        MlException copy = exception.mlCopy();
        if (Traces.ON) {
            Traces.keepIfReraised(copy, exception);
        }
        return copy;
    }

    /** Notes the place where this constant is raised to a handler in the same method, which takes no throw. */
    public final void mlNoteRaise() {
        if (Traces.ON) {
            Traces.noteCaught(mlCopy());
        }
    }

    /** What to throw to repeat an earlier failure, with its trace. */
    public static Throwable thrownAgain(Throwable failure) {
        return failure instanceof MlException exception ? exception.duplicate() : failure;
    }

    /** A copy to throw, with the trace of the present call if traces are on. */
    public final MlException mlCopy() {
        MlException copy = duplicate();
        if (Traces.ON) {
            Traces.record(copy);
        }
        return copy;
    }

    private MlException duplicate() {
        try {
            MlException copy = (MlException) clone();
            copy.original = value();
            copy.handled = false;
            return copy;
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }

    private MlException value() {
        return original == null ? this : original;
    }

    /** Whether both stand for one value, as ML's {@code ==} asks. */
    @Override
    @SuppressWarnings("ReferenceEquality")
    public final boolean equals(@Nullable Object other) {
        return other instanceof MlException exception && exception.value() == value();
    }

    @Override
    public final int hashCode() {
        return System.identityHashCode(value());
    }

    /** An exception without a payload is read as a copy of its one value. */
    protected final Object readResolve() throws ObjectStreamException {
        if (Data.soleValueOf(this) instanceof MlException sole) {
            original = sole.equals(this) ? null : sole;
        }
        return this;
    }

    private static Throwable translate(Error error) {
        if (error instanceof StackOverflowError) {
            // It may have struck between a jump's or a failure's being made pending and its being taken.
            Transfer.setPending(Transfer.current(), 0);
            Transfer.current().failure = null;
            return StackOverflow.INSTANCE;
        }
        if (error instanceof Ending.Termination) {
            throw error;
        }
        return error instanceof OutOfMemoryError ? OutOfMemory.INSTANCE : error;
    }

    /** This exception, with the trace of the present call if traces are on. Stored classes raise constants through it. */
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
