package matchc.frontend.expand;

import java.util.List;
import java.util.Set;
import matchc.frontend.expand.declare.Disguises;
import matchc.frontend.source.Span;
import matchc.target.Builtin;
import matchc.target.Standard;
import ocse.ir.Atom;
import ocse.ir.Expr;
import ocse.ir.Type;
import org.jspecify.annotations.Nullable;

/** In a program that {@linkplain Disguises#fillsArrays fills arrays}, calls the runtime for each operation that would count on the class of an array. */
final class FilledArrays {
    private static final String OBJECT = "Ljava/lang/Object;";
    private static final String RUNTIME = "lib/FilledArrays.";
    private static final Set<String> ON_RANGES = Set.of("lib/Vectors.fill", "lib/Vectors.blit", "lib/Vectors.append");

    private final Body body;

    FilledArrays(Body body) {
        this.body = body;
    }

    /** The method to call for one that the library names. */
    String method(String target) {
        return body.context.disguises.fillsArrays() && ON_RANGES.contains(target.substring(0, target.indexOf('(')))
                ? RUNTIME + target.substring(target.indexOf('.') + 1)
                : target;
    }

    /** What takes the place of a primitive whose result has this annotation, or null if it may stay. */
    @Nullable
    Expr operation(String target, List<Atom> operands, Type result, Span use) {
        if (!body.context.disguises.fillsArrays()) {
            return null;
        }
        return switch (target) {
            case "%array.get" -> get(operands.get(0), operands.get(1), result);
            case "%array.set" -> set(operands);
            case "%array.make" ->
                operands.get(1).type().equals(Type.ANY)
                                && (body.context.disguises.mixesArrays() || !body.context.modules.isStandard(use))
                        ? call(
                                "MlArrays.makeObjects(J" + OBJECT + ")[" + OBJECT,
                                Builtin.ARRAY_MAKE,
                                Type.ANY,
                                operands)
                        : null;
            default -> null;
        };
    }

    @Nullable
    Expr get(Atom array, Atom index, Type element) {
        if (!body.context.disguises.fillsArrays() || array.type().equals(Standard.OBJECT_ARRAY.annotation())) {
            return null;
        }
        List<Atom> operands = List.of(array, index);
        String parameters = "(" + OBJECT + "J)";
        if (element.equals(Type.INT)) {
            return call(RUNTIME + "getInt" + parameters + "J", Builtin.ARRAY_GET, element, operands);
        }
        return element.equals(Type.FLOAT)
                ? call(RUNTIME + "getFloat" + parameters + "D", Builtin.ARRAY_GET, element, operands)
                : call("MlArrays.get" + parameters + OBJECT, Builtin.ARRAY_GET, Type.ANY, operands);
    }

    private Expr set(List<Atom> operands) {
        Type element = operands.get(2).type();
        String method = element.equals(Type.INT)
                ? "setInt(" + OBJECT + "JJ)V"
                : element.equals(Type.FLOAT) ? "setFloat(" + OBJECT + "JD)V" : "set(" + OBJECT + "J" + OBJECT + ")V";
        return call(RUNTIME + method, Builtin.ARRAY_SET, Type.UNIT, operands);
    }

    private Expr call(String method, Builtin replaced, Type result, List<Atom> operands) {
        return body.primitives.method(method, result, replaced.primitive().effects(), operands);
    }
}
