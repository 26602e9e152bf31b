package matchc.frontend.infer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import matchc.frontend.typed.Format;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Type;
import matchc.frontend.unify.Solver;

/** The type of a format: {@code (arguments -> 'f, 'channel, 'printed, readers -> 'e, 'e, 'f) format6}. */
final class FormatTypes {
    private final Solver solver;
    private final Type channel;
    private final Type printed;
    private final List<Type> arguments = new ArrayList<>();
    private final List<Type> readers = new ArrayList<>();

    /** The types of the values of {@code %a} and {@code %r} so far, and those that the next ones must have. */
    private final List<Type> values = new ArrayList<>();

    private final Deque<Type> known = new ArrayDeque<>();

    private FormatTypes(Solver solver, Type channel, Type printed) {
        this.solver = solver;
        this.channel = channel;
        this.printed = printed;
    }

    /** How many arguments are known to follow a format of this type. */
    static int arity(Type format) {
        int arity = 0;
        for (Type rest = format.expanded().parts().get(0);
                rest.expanded() instanceof Type.Arrow arrow;
                rest = arrow.result()) {
            arity++;
        }
        return arity;
    }

    static Type of(Format format, Solver solver) {
        return new FormatTypes(solver, solver.fresh(), solver.fresh()).of(format);
    }

    private Type of(Format format) {
        for (Format.Piece piece : format.pieces()) {
            add(piece);
        }
        Type afterReaders = solver.fresh();
        Type result = solver.fresh();
        return Predefined.FORMAT6.of(
                function(arguments, result), channel, printed, function(readers, afterReaders), afterReaders, result);
    }

    private void add(Format.Piece piece) {
        if (piece instanceof Format.Conversion conversion) {
            add(conversion);
        } else if (piece instanceof Format.Nested nested && nested.substitutes()) {
            // The format that is passed may be meant for another channel, but it prints the same values to this one.
            FormatTypes passed = new FormatTypes(solver, solver.fresh(), solver.fresh());
            arguments.add(passed.of(nested.type()));
            FormatTypes inner = new FormatTypes(solver, channel, printed);
            inner.known.addAll(passed.values);
            nested.type().pieces().forEach(inner::add);
            arguments.addAll(inner.arguments);
            readers.addAll(inner.readers);
        } else if (piece instanceof Format.Nested nested) {
            arguments.add(of(nested.type(), solver));
        } else if (piece instanceof Format.Ignored ignored) {
            int own = arguments.size();
            add(ignored.piece());
            arguments.remove(own);
        }
    }

    private void add(Format.Conversion conversion) {
        for (Format.Size size : List.of(conversion.width(), conversion.precision())) {
            if (size instanceof Format.Star) {
                arguments.add(Predefined.INT.of());
            }
        }
        switch (conversion.letter()) {
            case 'a' -> {
                Type value = value();
                arguments.add(function(List.of(channel, value), printed));
                arguments.add(value);
            }
            case 'r' -> {
                Type value = value();
                readers.add(function(List.of(channel), value));
                arguments.add(value);
            }
            case 't' -> arguments.add(function(List.of(channel), printed));
            case 's', 'S', '[' -> arguments.add(Predefined.STRING.of());
            case 'c', 'C' -> arguments.add(Predefined.CHAR.of());
            case 'b', 'B' -> arguments.add(Predefined.BOOL.of());
            case 'd', 'i', 'u', 'x', 'X', 'o', 'N' -> arguments.add(Predefined.typeOf(conversion.integer()));
            default -> arguments.add(Predefined.FLOAT.of());
        }
    }

    private Type value() {
        Type value = known.isEmpty() ? solver.fresh() : known.remove();
        values.add(value);
        return value;
    }

    private static Type function(List<Type> parameters, Type result) {
        Type function = result;
        for (int i = parameters.size() - 1; i >= 0; i--) {
            function = new Type.Arrow(parameters.get(i), function);
        }
        return function;
    }
}
