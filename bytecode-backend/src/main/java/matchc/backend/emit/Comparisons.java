package matchc.backend.emit;

import java.util.List;
import java.util.Locale;
import matchc.backend.jvm.Code;
import matchc.backend.jvm.JvmType;
import matchc.backend.jvm.Method;
import matchc.backend.layout.RuntimeTypes;
import matchc.backend.layout.Shape;
import matchc.backend.layout.VarTypes;
import matchc.target.Comparison;
import matchc.target.Representation;
import matchc.target.Standard;
import ocse.ir.Atom;
import ocse.ir.Constant;
import ocse.ir.Role;
import ocse.ir.Type;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** Writes one comparison of two operands, specialized to what is known of their types. */
final class Comparisons {
    /** In the order of the JVM's conditional jumps. */
    private static final List<Role.Comparison> RELATIONS = List.of(
            Role.Comparison.EQ,
            Role.Comparison.NE,
            Role.Comparison.LT,
            Role.Comparison.GE,
            Role.Comparison.GT,
            Role.Comparison.LE);

    private static final List<String> STRUCTURAL =
            List.of("equal", "equal", "lessThan", "greaterOrEqual", "greaterThan", "lessOrEqual");

    private static final int NE = 1;

    private final Operands operands;
    private final Code code;
    private final Comparison comparison;
    private final int relation;
    private final List<Atom> arguments;

    Comparisons(Operands operands, Comparison comparison, List<Atom> arguments) {
        this.comparison = comparison;
        this.operands = operands;
        this.arguments = arguments;
        code = operands.code;
        relation = RELATIONS.indexOf(comparison.relation());
    }

    /** Pushes what a conditional jump needs, and gives the jump that is taken if the comparison holds. */
    int condition() {
        JvmType type = operandType();
        if (type.equals(JvmType.DOUBLE) && comparison.domain() != Comparison.Domain.IDENTITY) {
            pushBoth(type);
            // A NaN must make every relation but "ne" false.
            boolean less = comparison.relation() == Role.Comparison.LT || comparison.relation() == Role.Comparison.LE;
            code.op(less ? Opcodes.DCMPG : Opcodes.DCMPL);
            return Opcodes.IFEQ + relation;
        }
        if (type.equals(JvmType.LONG)) {
            pushBoth(type);
            code.op(Opcodes.LCMP);
            return Opcodes.IFEQ + relation;
        }
        if (type.isPrimitive() && type.slots() == 1) {
            pushBoth(type);
            return Opcodes.IF_ICMPEQ + relation;
        }
        if (relation <= NE && isDecidedByIdentity()) {
            pushBoth(JvmType.OBJECT);
            return Opcodes.IF_ACMPEQ + relation;
        }
        Shape enumeration = enumeration();
        if (enumeration != null) {
            for (Atom argument : arguments) {
                pushTag(argument, enumeration);
            }
            return Opcodes.IF_ICMPEQ + relation;
        }
        if (comparison.domain() == Comparison.Domain.IDENTITY) {
            call(RuntimeTypes.PRIMITIVES, "same", JvmType.BOOLEAN, JvmType.OBJECT);
        } else if (type.equals(JvmType.STRING) && relation > NE) {
            pushBoth(type);
            code.invokeVirtual(Method.of(type, "compareTo", JvmType.INT, type));
            return Opcodes.IFEQ + relation;
        } else if (type.equals(JvmType.STRING)) {
            call(RuntimeTypes.PRIMITIVES, "equal", JvmType.BOOLEAN, type);
        } else {
            call(RuntimeTypes.STRUCTURE, STRUCTURAL.get(relation), JvmType.BOOLEAN, JvmType.OBJECT);
        }
        return relation == NE ? Opcodes.IFEQ : Opcodes.IFNE;
    }

    /** Pushes whether the comparison holds. The runtime makes the choice, so that an expression needs no frame. */
    void pushTruth() {
        int jump = condition();
        if (jump >= Opcodes.IF_ACMPEQ) {
            code.invokeStatic(
                    Method.of(RuntimeTypes.PRIMITIVES, "identical", JvmType.BOOLEAN, JvmType.OBJECT, JvmType.OBJECT));
            if (jump == Opcodes.IF_ACMPNE) {
                code.pushInt(1);
                code.op(Opcodes.IXOR);
            }
            return;
        }
        if (jump >= Opcodes.IF_ICMPEQ) {
            code.op(Opcodes.ISUB);
        }
        String test =
                RELATIONS.get((jump - Opcodes.IFEQ) % RELATIONS.size()).name().toLowerCase(Locale.ROOT);
        code.invokeStatic(Method.of(RuntimeTypes.PRIMITIVES, test, JvmType.BOOLEAN, JvmType.INT));
    }

    /** Pushes the result of {@code compare}, and gives its type. */
    JvmType pushOrder() {
        JvmType type = operandType();
        Shape enumeration = enumeration();
        if (type.equals(JvmType.DOUBLE) || type.equals(JvmType.STRING)) {
            call(RuntimeTypes.PRIMITIVES, "compare", JvmType.INT, type);
        } else if (type.isPrimitive() || enumeration != null) {
            for (Atom argument : arguments) {
                if (enumeration == null) {
                    operands.push(argument, type);
                } else {
                    pushTag(argument, enumeration);
                }
                operands.conversions.convert(enumeration == null ? type : JvmType.INT, JvmType.LONG);
            }
            code.op(Opcodes.LCMP);
        } else {
            call(RuntimeTypes.STRUCTURE, "compare", JvmType.LONG, JvmType.OBJECT);
            return JvmType.LONG;
        }
        return JvmType.INT;
    }

    /** Both operands have one type in ML, so what is known of either holds for both. */
    private JvmType operandType() {
        if (comparison.domain() == Comparison.Domain.FLOAT || comparison.domain() == Comparison.Domain.STRING) {
            return comparison.domain() == Comparison.Domain.FLOAT ? JvmType.DOUBLE : JvmType.STRING;
        }
        for (Atom argument : arguments) {
            for (Type annotation : List.of(operands.types.annotationOf(argument), argument.type())) {
                JvmType type = operands.linker.layouts.typeOf(annotation);
                if (type.isPrimitive() || type.equals(JvmType.STRING)) {
                    return type;
                }
            }
        }
        return JvmType.OBJECT;
    }

    private boolean isDecidedByIdentity() {
        for (Atom argument : arguments) {
            Type annotation = operands.types.annotationOf(argument);
            JvmType type = operands.types.of(argument);
            if (type.equals(JvmType.THROWABLE) || Representation.of(annotation) == Standard.EXCEPTION) {
                // Java may pass a copy that was thrown.
                return false;
            }
            boolean unique = argument instanceof Constant.Nullary constant
                    && operands.linker.layouts.shapeOf(constant.constructor()).instance() != null;
            boolean neverBoxed =
                    type.isReference() && !type.equals(JvmType.OBJECT) && !VarTypes.mayBeScalar(annotation);
            boolean mayBeEmptyArray = type.isArray() && Representation.of(annotation) != Standard.BYTES;
            if (unique || (comparison.domain() == Comparison.Domain.IDENTITY && neverBoxed && !mayBeEmptyArray)) {
                return true;
            }
        }
        return enumeration() != null;
    }

    private @Nullable Shape enumeration() {
        Shape left = operands.linker.layouts.enumeration(operands.types.annotationOf(arguments.get(0)));
        return left != null ? left : operands.linker.layouts.enumeration(operands.types.annotationOf(arguments.get(1)));
    }

    private void call(JvmType owner, String name, JvmType result, JvmType operandType) {
        pushBoth(operandType);
        code.invokeStatic(Method.of(owner, name, result, operandType, operandType));
    }

    private void pushTag(Atom argument, Shape enumeration) {
        operands.push(argument, enumeration.base());
        code.getField(enumeration.tag());
    }

    private void pushBoth(JvmType type) {
        operands.push(arguments, List.of(type, type));
    }
}
