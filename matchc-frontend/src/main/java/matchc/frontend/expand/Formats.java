package matchc.frontend.expand;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import matchc.frontend.expand.declare.Primitives;
import matchc.frontend.expand.lift.Lambda;
import matchc.frontend.typed.Format;
import matchc.frontend.typed.TypedExpr;
import matchc.target.Representation;
import ocse.ir.Atom;
import ocse.ir.Constant;
import ocse.ir.Effects;
import ocse.ir.Expr;
import ocse.ir.Type;
import ocse.ir.Var;

/**
 * Expands a {@code Printf} function that has a literal format and all its arguments into direct calls, one or two for
 * each piece. Any other use of a format is left to the library, which reads it at run time.
 */
final class Formats {
    private static final String STRING = "Ljava/lang/String;";
    private static final String CHANNEL = "Lmatchc/runtime/lib/OutChannel;";
    private static final Type CHANNEL_TYPE = new Representation.JavaClass("matchc/runtime/lib/OutChannel").annotation();

    /** What the runtime's conversions take for a precision that is not given. */
    private static final long NO_PRECISION = Long.MIN_VALUE;

    /** Where the text goes. */
    private enum Sink {
        STDOUT,
        STDERR,
        CHANNEL,
        BUFFER,
        STRING
    }

    private static final Map<String, Sink> SINKS = Map.of(
            "Stdlib.Printf.printf", Sink.STDOUT,
            "Stdlib.Printf.eprintf", Sink.STDERR,
            "Stdlib.Printf.fprintf", Sink.CHANNEL,
            "Stdlib.Printf.bprintf", Sink.BUFFER,
            "Stdlib.Printf.sprintf", Sink.STRING);

    private final Body body;

    Formats(Body body) {
        this.body = body;
    }

    /** Expands the call if it is of that kind, and says whether it did. */
    boolean print(Lambda function, List<TypedExpr> arguments, Destination destination) {
        Sink sink = SINKS.get(function.name());
        int formatAt = sink == Sink.CHANNEL || sink == Sink.BUFFER ? 1 : 0;
        if (sink == null
                || arguments.size() <= formatAt
                || !(arguments.get(formatAt) instanceof TypedExpr.FormatString literal)
                || !literal.format().isPlain()
                || arguments.size() != formatAt + 1 + argumentCount(literal.format())) {
            return false;
        }
        List<Atom> values = body.values(arguments);
        Deque<Atom> rest = new ArrayDeque<>(values.subList(formatAt + 1, values.size()));
        if (sink == Sink.STRING) {
            body.code.deliver(concatenate(literal.format(), rest), destination);
            return true;
        }
        Atom target = formatAt == 1 ? values.get(0) : standardChannel(sink == Sink.STDOUT ? "stdout" : "stderr");
        for (Format.Piece piece : literal.format().pieces()) {
            write(piece, rest, target, sink == Sink.BUFFER);
        }
        body.code.deliver(Constant.UNIT, destination);
        return true;
    }

    private static int argumentCount(Format format) {
        int count = 0;
        for (Format.Piece piece : format.pieces()) {
            if (piece instanceof Format.Conversion conversion) {
                count += conversion.letter() == 'a' ? 2 : 1;
                count += conversion.width() instanceof Format.Star ? 1 : 0;
                count += conversion.precision() instanceof Format.Star ? 1 : 0;
            }
        }
        return count;
    }

    private Atom standardChannel(String name) {
        return pure(
                (body.context.exact ? "lib/ByteStreams." : "lib/OutChannel.") + name + "()" + CHANNEL,
                CHANNEL_TYPE,
                List.of());
    }

    private Atom concatenate(Format format, Deque<Atom> arguments) {
        Atom text = null;
        for (Format.Piece piece : format.pieces()) {
            if (!(piece instanceof Format.Flush)) {
                Atom next = text(piece, arguments, Constant.UNIT, Type.STRING);
                String concat = "lib/Text.concat(" + STRING + STRING + ")" + STRING;
                text = text == null ? next : pure(concat, Type.STRING, List.of(text, next));
            }
        }
        return text == null ? new Constant.Text("") : text;
    }

    private void write(Format.Piece piece, Deque<Atom> arguments, Atom target, boolean buffer) {
        if (piece instanceof Format.Flush) {
            if (!buffer) {
                output("lib/OutChannel.flush(" + CHANNEL + ")V", List.of(target));
            }
            return;
        }
        Atom text = text(piece, arguments, target, Type.UNIT);
        if (!(piece instanceof Format.Conversion conversion && isPrinter(conversion))) {
            String method = buffer
                    ? "lib/Buffer.addString(Lmatchc/runtime/lib/Buffer;"
                    : "lib/OutChannel.outputString(" + CHANNEL;
            output(method + STRING + ")V", List.of(target, text));
        }
    }

    private static boolean isPrinter(Format.Conversion conversion) {
        return conversion.letter() == 'a' || conversion.letter() == 't';
    }

    /** The text of a piece; for {@code %a} and {@code %t}, what the user's printer gives for {@code target}. */
    private Atom text(Format.Piece piece, Deque<Atom> arguments, Atom target, Type printerResult) {
        if (!(piece instanceof Format.Conversion conversion)) {
            return new Constant.Text(((Format.Text) piece).text());
        }
        Atom width = size(conversion.width(), 0, arguments);
        Atom precision = size(conversion.precision(), NO_PRECISION, arguments);
        Atom value = arguments.remove();
        char letter = conversion.letter();
        if (isPrinter(conversion)) {
            List<Atom> operands = letter == 'a' ? List.of(target, arguments.remove()) : List.of(target);
            return body.code.compute(new Expr.Apply(value, operands), "", printerResult);
        }
        boolean plain = conversion.flags().isEmpty()
                && conversion.width() instanceof Format.Absent
                && conversion.precision() instanceof Format.Absent;
        if (plain && letter == 's') {
            return value;
        }
        if (plain && letter == 'd') {
            return pure("lib/Numbers.stringOfInt(J)" + STRING, Type.STRING, List.of(value));
        }
        List<Atom> operands = new ArrayList<>(
                List.of(new Constant.Text(conversion.flags()), width, precision, Constant.ofChar(letter), value));
        int bits = conversion.integer().bits(body.context.exact);
        if ("uxXo".indexOf(letter) < 0 || bits == Long.SIZE) {
            return pure(converter(letter), Type.STRING, operands);
        }
        operands.add(Constant.of(bits));
        return pure("lib/Conversions.ofBits(" + STRING + "JJCJJ)" + STRING, Type.STRING, operands);
    }

    private static String converter(char letter) {
        String head = "(" + STRING + "JJC";
        String method =
                switch (letter) {
                    case 'd', 'i', 'u', 'x', 'X', 'o' -> "ofInt" + head + "J";
                    case 's', 'S' -> "ofString" + head + STRING;
                    case 'c', 'C' -> "ofChar" + head + "C";
                    case 'b', 'B' -> "ofBool" + head + "Z";
                    default -> "ofFloat" + head + "D";
                };
        return "lib/Conversions." + method + ")" + STRING;
    }

    private static Atom size(Format.Size size, long absent, Deque<Atom> arguments) {
        if (size instanceof Format.Star) {
            return arguments.remove();
        }
        return Constant.of(size instanceof Format.Fixed fixed ? fixed.value() : absent);
    }

    private Atom pure(String method, Type result, List<Atom> operands) {
        boolean mayBeNull = operands.stream()
                .anyMatch(operand -> operand instanceof Var && !operand.type().isScalar());
        Effects effects = mayBeNull ? Effects.MAY_RAISE : Effects.NONE;
        return body.code.compute(body.primitives.method(method, result, effects, operands), "", result);
    }

    private void output(String method, List<Atom> operands) {
        body.code.perform(body.primitives.method(method, Type.UNIT, Primitives.OUTPUT, operands));
    }
}
