package ocse;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import ocse.ir.Constructor;
import ocse.ir.Function;
import ocse.ir.Label;
import ocse.ir.Program;
import org.jspecify.annotations.Nullable;

/**
 * Runs well-formed programs, and so says what they mean. An interpreter is immutable, and its stack is on the heap.
 *
 * <p>Values are {@link Long}, {@link Character}, {@link Boolean}, {@link Double}, {@link String},
 * {@link ocse.ir.Constant#UNIT}, {@link Data}, {@link Closure}, and whatever else the client's primitives give.
 */
public final class Interpreter {
    /** Ends an endless loop within about a second. */
    private static final long DEFAULT_FUEL = 10_000_000;

    private final Program program;
    private final Map<String, Implementation> primitives;
    private final long fuel;
    private final Observer observer;

    private Interpreter(Program program, Map<String, Implementation> primitives, long fuel, Observer observer) {
        this.program = program;
        this.primitives = primitives;
        this.fuel = fuel;
        this.observer = observer;
    }

    /** An interpreter that knows only the primitives with a {@linkplain ocse.ir.Role.Comparison comparison role}. */
    public static Interpreter of(Program program) {
        return new Interpreter(program, Map.of(), DEFAULT_FUEL, (function, label) -> {});
    }

    public Interpreter withPrimitive(String name, Implementation implementation) {
        Map<String, Implementation> more = new HashMap<>(primitives);
        more.put(name, implementation);
        return new Interpreter(program, more, fuel, observer);
    }

    /** Limits how many conts one call may execute; ten million unless set. */
    public Interpreter withFuel(long conts) {
        return new Interpreter(program, primitives, conts, observer);
    }

    public Interpreter withObserver(Observer other) {
        return new Interpreter(program, primitives, fuel, other);
    }

    /**
     * Runs a function to its end.
     *
     * @throws IllegalArgumentException if there is no such function, or it takes another number of arguments
     */
    public Run call(String function, Object... arguments) {
        Function callee = program.function(function);
        if (arguments.length != callee.parameters().size()) {
            throw new IllegalArgumentException(
                    function + " has the parameters " + callee.parameters() + ", but gets " + arguments.length);
        }
        return new Machine(program, primitives, observer).run(callee, List.of(arguments), fuel);
    }

    /** What a primitive does. */
    public interface Implementation {
        /**
         * Gives the result, or anything if the primitive has none.
         *
         * @throws Raise to raise an exception in the program
         */
        Object apply(List<Object> operands);
    }

    /** Sees each cont just before its term is executed. */
    public interface Observer {
        void executing(Function function, Label label);
    }

    /** Thrown by an {@link Implementation} to raise an exception in the program. */
    public static final class Raise extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final transient Object exception;

        public Raise(Object exception) {
            super(null, null, false, false);
            this.exception = exception;
        }

        public Object exception() {
            return exception;
        }
    }

    /** A value made by a constructor. It is equal only to itself, unless it has no fields. */
    public static final class Data {
        private final Constructor constructor;
        private final Object[] fields;

        public Data(Constructor constructor, Object... fields) {
            if (fields.length != constructor.fields().size()) {
                throw new IllegalArgumentException(constructor + " does not have " + fields.length + " fields");
            }
            this.constructor = constructor;
            this.fields = Arrays.copyOf(fields, fields.length, Object[].class);
        }

        public Constructor constructor() {
            return constructor;
        }

        public Object get(int index) {
            return fields[index];
        }

        public void set(int index, Object value) {
            fields[index] = value;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return this == other
                    || (fields.length == 0 && other instanceof Data data && constructor.equals(data.constructor));
        }

        @Override
        public int hashCode() {
            return fields.length == 0 ? constructor.hashCode() : System.identityHashCode(this);
        }

        /** Shows one level only, since values may be deep or cyclic. */
        @Override
        public String toString() {
            StringJoiner shown = new StringJoiner(", ", constructor + "(", ")").setEmptyValue(constructor.name());
            for (Object field : fields) {
                shown.add(
                        field instanceof Data data && data.fields.length > 0
                                ? data.constructor + "(...)"
                                : field.toString());
            }
            return shown.toString();
        }
    }

    /** A function with some of its first parameters fixed. */
    public record Closure(String function, List<Object> fixed) {
        public Closure {
            fixed = List.copyOf(fixed);
        }

        @Override
        public String toString() {
            return "closure of " + function;
        }
    }

    /** How a call ended, and what it took. */
    public record Run(Outcome outcome, Counts counts) {}

    /** How a call ended. */
    public sealed interface Outcome {}

    /** The function gave a value. */
    public record Returned(Object value) implements Outcome {}

    /** An exception left the function. */
    public record Raised(Object exception) implements Outcome {}

    /**
     * The program did what has no meaning, and no handler can catch that: it loaded from the wrong constructor, looked
     * at an undefined value, tested a value of another type, or used a primitive without an implementation.
     */
    public record Aborted(String function, Label label, String reason) implements Outcome {}

    /** The fuel ran out first. */
    public record OutOfFuel() implements Outcome {}

    /**
     * What a call took.
     *
     * @param conts how many were executed
     * @param dispatches one for each branch and switch, and one for each axis of a lookup
     * @param allocations of values with fields and of closures; primitives are not counted
     * @param calls of functions, the first not included
     * @param depth the most calls that were under way at once, the first included; a tail call counts like any other
     */
    public record Counts(long conts, long dispatches, long allocations, long calls, int depth) {}
}
