package matchc.frontend.expand;

import java.util.List;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;
import matchc.target.Builtin;
import matchc.target.Representation;
import ocse.ir.Atom;
import ocse.ir.Case;
import ocse.ir.Constant;
import ocse.ir.Effects;
import ocse.ir.Label;
import ocse.ir.Test;
import org.jspecify.annotations.Nullable;

/**
 * Expands {@code Obj.magic}. Mostly it gives its operand. But OCaml holds an int, a char, a bool and a constructor without
 * arguments all as a number, and programs rely on that in two ways: they turn one into another, and they pass a constant
 * off as a value of any type, to fill a place that is never read. Such a filler is a null, which passes for any class.
 */
final class Magic {
    private static final String SHAPES = "lib/Shapes.";
    private static final ocse.ir.Type OBJECT = new Representation.JavaClass("java/lang/Object").annotation();

    private final Body body;
    private final Code code;

    Magic(Body body) {
        this.body = body;
        this.code = body.code;
    }

    void expand(TypedExpr operand, Type target, ocse.ir.Type result, Destination destination) {
        TypeDeclaration from = declaration(operand.type());
        TypeDeclaration to = declaration(target);
        Atom value = body.value(operand);
        if (Predefined.INT.equals(to) && !Predefined.INT.equals(from) && !Predefined.FLOAT.equals(from)) {
            convert(value, Predefined.INT, result, destination);
        } else if (Predefined.BYTES.equals(from) && Predefined.STRING.equals(to)) {
            copy("lib/Chars.toText([C)Ljava/lang/String;", value, result, destination);
        } else if (Predefined.STRING.equals(from) && Predefined.BYTES.equals(to)) {
            copy("lib/Chars.ofText(Ljava/lang/String;)[C", value, result, destination);
        } else if (from == null && to != null && hasNumbers(to)) {
            String method = SHAPES + "orElse(Ljava/lang/Object;Ljava/lang/Object;)Ljava/lang/Object;";
            List<Atom> operands = List.of(value, zero(to));
            code.deliver(body.primitives.method(method, ocse.ir.Type.ANY, Effects.NONE, operands), result, destination);
        } else if (from == null || from.equals(to) || !hasNumbers(from)) {
            code.deliver(value, destination);
        } else if (to != null
                && hasNumbers(to)
                && (value instanceof Constant || isNumber(to) || hasOnlyNumbers(from))) {
            convert(value, to, result, destination);
        } else if (value instanceof Constant && result.isScalar()) {
            code.deliver(new Constant.Undefined(result), destination);
        } else if (value instanceof Constant && (value.equals(zero(from)) ? !isOpaque(target) : hasClass(result))) {
            String nothing = SHAPES + "nothing()Ljava/lang/Object;";
            code.deliver(body.primitives.method(nothing, result, Effects.NONE, List.of()), result, destination);
        } else {
            code.deliver(value, destination);
        }
    }

    /** Whether a type can hold any value and is never found to be another: {@code Obj.t}, or an abstract or a rigid one. */
    private boolean isOpaque(Type type) {
        return type.expanded() instanceof Type.Variable variable
                ? variable.rigidName() != null
                : !hasClass(body.types.annotation(type));
    }

    private static boolean hasClass(ocse.ir.Type annotation) {
        return !annotation.equals(ocse.ir.Type.ANY) && !annotation.equals(OBJECT);
    }

    /** The value that OCaml holds as the number 0, which is the usual filler. */
    private Atom zero(TypeDeclaration type) {
        if (type.equals(Predefined.INT) || type.equals(Predefined.CHAR)) {
            return type.equals(Predefined.INT) ? Constant.of(0) : Constant.ofChar('\0');
        }
        return constant(constants(type).get(0));
    }

    private static boolean hasOnlyNumbers(TypeDeclaration type) {
        return constants(type).size() == type.constructors().size();
    }

    private void copy(String method, Atom text, ocse.ir.Type result, Destination destination) {
        code.deliver(body.primitives.method(method, result, Effects.UNKNOWN, List.of(text)), result, destination);
    }

    private static @Nullable TypeDeclaration declaration(Type type) {
        return type.expanded() instanceof Type.Constructed named ? named.declaration() : null;
    }

    private static boolean isNumber(TypeDeclaration type) {
        return type.equals(Predefined.INT) || type.equals(Predefined.CHAR) || type.equals(Predefined.BOOL);
    }

    private static boolean hasNumbers(TypeDeclaration type) {
        return isNumber(type) || !constants(type).isEmpty();
    }

    private static List<Constructor> constants(TypeDeclaration type) {
        return type.constructors().stream()
                .filter(constructor -> constructor.arguments().isEmpty() && constructor.java() == null)
                .toList();
    }

    private void convert(Atom value, TypeDeclaration to, ocse.ir.Type result, Destination destination) {
        String immediate = SHAPES + "immediate(Ljava/lang/Object;)J";
        Atom number = code.compute(
                body.primitives.method(immediate, ocse.ir.Type.INT, Effects.MAY_RAISE, List.of(value)),
                "",
                ocse.ir.Type.INT);
        if (to.equals(Predefined.INT)) {
            code.deliver(number, destination);
        } else if (to.equals(Predefined.CHAR)) {
            code.deliver(body.primitives.operation(Builtin.CHAR_OF_INT, number), result, destination);
        } else {
            List<Constructor> constants = constants(to);
            for (int index = 0; index < constants.size(); index++) {
                Label next = code.label();
                code.require(new Test.Is(number, Case.of(Constant.of(index))), next);
                code.deliver(constant(constants.get(index)), destination);
                code.enter(next);
            }
            body.raise(Predefined.INVALID_ARGUMENT, "Obj.magic: no constructor has this number");
        }
    }

    private Atom constant(Constructor constructor) {
        if (constructor.owner().equals(Predefined.BOOL)) {
            return constructor.equals(Predefined.TRUE) ? Constant.TRUE : Constant.FALSE;
        }
        return constructor.owner().equals(Predefined.UNIT)
                ? Constant.UNIT
                : new Constant.Nullary(body.types.constructor(constructor));
    }
}
