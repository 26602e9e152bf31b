package ocse;

import java.util.List;
import ocse.ir.Function;
import ocse.ir.Position;
import ocse.ir.Program;
import ocse.text.Printer;

/**
 * The text form of CPS soup. Printing a program, parsing that and printing again gives the same text.
 *
 * <pre>
 * soup 1
 *
 * type box = Empty | Box(value)
 *
 * function first -&gt; int exported {
 *   A(x: box): if x is Box then B else C
 *   B(): continue return load Box[0](x)
 *   C(): continue return values(0)
 * }
 * </pre>
 */
public final class Soup {
    private Soup() {}

    /** The text of a program, in ASCII. It need not be well-formed. */
    public static String print(Program program) {
        return Printer.print(program);
    }

    /** The text of one function, without the declarations that it needs. */
    public static String print(Function function) {
        return Printer.print(function);
    }

    /** Reads and verifies a program. */
    public static Parsed parse(String text) {
        return SoupReader.read(text);
    }

    /** A well-formed program, or why there is none. */
    public sealed interface Parsed {
        /**
         * The program, for text that is known to be right.
         *
         * @throws IllegalArgumentException with the first problem, if there is one
         */
        Program orThrow();
    }

    /** The text is a well-formed program. */
    public record Accepted(Program program) implements Parsed {
        @Override
        public Program orThrow() {
            return program;
        }
    }

    /** The first problem that kept the text from being read, or else all the rules it breaks, in the text's order. */
    public record Rejected(List<Problem> problems) implements Parsed {
        public Rejected {
            problems = List.copyOf(problems);
        }

        @Override
        public Program orThrow() {
            throw new IllegalArgumentException(problems.get(0).toString());
        }
    }

    /**
     * A mistake in the text.
     *
     * @param rule {@code syntax}, {@code version} or the {@linkplain Verifier.Rule#id id} of a rule of the verifier
     * @param position its line, and its column in code points
     * @param start the index in the text of its first char
     * @param end the index after its last
     */
    public record Problem(String rule, String message, Position position, int start, int end) {
        @Override
        public String toString() {
            return position.line() + ":" + position.column() + ": error[" + rule + "]: " + message;
        }
    }
}
