package matchc.frontend.infer;

import java.util.ArrayList;
import java.util.List;
import matchc.frontend.typed.Format;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Type;
import matchc.frontend.unify.Solver;

/** The type of a format: {@code (arguments -> 'f, 'channel, 'printed, 'e, 'e, 'f) format6}. */
final class FormatTypes {
    private FormatTypes() {}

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
        Type channel = solver.fresh();
        Type printed = solver.fresh();
        Type readers = solver.fresh();
        Type result = solver.fresh();
        List<Type> arguments = new ArrayList<>();
        for (Format.Piece piece : format.pieces()) {
            if (piece instanceof Format.Conversion conversion) {
                for (Format.Size size : List.of(conversion.width(), conversion.precision())) {
                    if (size instanceof Format.Star) {
                        arguments.add(Predefined.INT.of());
                    }
                }
                switch (conversion.letter()) {
                    case 'a' -> {
                        Type value = solver.fresh();
                        arguments.add(new Type.Arrow(channel, new Type.Arrow(value, printed)));
                        arguments.add(value);
                    }
                    case 't' -> arguments.add(new Type.Arrow(channel, printed));
                    case 's', 'S' -> arguments.add(Predefined.STRING.of());
                    case 'c', 'C' -> arguments.add(Predefined.CHAR.of());
                    case 'b', 'B' -> arguments.add(Predefined.BOOL.of());
                    case 'd', 'i', 'u', 'x', 'X', 'o' -> arguments.add(Predefined.INT.of());
                    default -> arguments.add(Predefined.FLOAT.of());
                }
            }
        }
        Type function = result;
        for (int i = arguments.size() - 1; i >= 0; i--) {
            function = new Type.Arrow(arguments.get(i), function);
        }
        return Predefined.FORMAT6.of(function, channel, printed, readers, readers, result);
    }
}
