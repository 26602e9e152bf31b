package ocse.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import ocse.Interpreter;
import ocse.ir.Program;

/**
 * All that can be seen of one run of a random program.
 *
 * @param ending such as {@code returns 3}, {@code raises Gen.Oops}, {@code aborts: ...} or {@code runs out of fuel}
 * @param detail the fields of the exception, to a fixed depth; otherwise empty
 * @param trace the ints that it traced, in order
 */
public record Behaviour(String ending, String detail, List<Long> trace) {
    /** Far more than a random program needs, however a pass has rewritten it. */
    private static final long FUEL = 200_000;

    /** Values can be cyclic. */
    private static final int SHOWN_DEPTH = 4;

    public static Behaviour of(Program program, List<Long> input) {
        List<Long> trace = new ArrayList<>();
        Interpreter interpreter = Vocabulary.interpreter(program, trace).withFuel(FUEL);
        try {
            return of(interpreter.call(RandomPrograms.MAIN, input.toArray()).outcome(), trace);
        } catch (ClassCastException illTyped) {
            return new Behaviour("aborts: a primitive gets an operand of another type", "", trace);
        }
    }

    private static Behaviour of(Interpreter.Outcome outcome, List<Long> trace) {
        if (outcome instanceof Interpreter.Returned returned) {
            return new Behaviour("returns " + show(returned.value(), SHOWN_DEPTH), "", trace);
        }
        if (outcome instanceof Interpreter.Raised raised) {
            return new Behaviour("raises " + show(raised.exception(), 0), show(raised.exception(), SHOWN_DEPTH), trace);
        }
        return new Behaviour(
                outcome instanceof Interpreter.Aborted ? "aborts: " + outcome : "runs out of fuel", "", trace);
    }

    /** Whether the program returned or raised, so that a pass must keep this behaviour. */
    public boolean isDefined() {
        return ending.startsWith("returns") || ending.startsWith("raises");
    }

    private static String show(Object value, int depth) {
        if (!(value instanceof Interpreter.Data data)) {
            return value instanceof Object[] array ? Arrays.toString(array) : value.toString();
        }
        StringJoiner fields = new StringJoiner(", ", "(", ")").setEmptyValue("");
        for (int index = 0; depth > 0 && index < data.constructor().fields().size(); index++) {
            fields.add(show(data.get(index), depth - 1));
        }
        return data.constructor().name() + fields;
    }
}
