package matchc.backend.emit;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import matchc.backend.jvm.Code;
import matchc.backend.jvm.JvmType;
import matchc.backend.jvm.Method;
import matchc.backend.layout.RuntimeTypes;
import matchc.backend.layout.Shape;
import matchc.target.Comparison;
import matchc.target.Representation;
import matchc.target.Specialization;
import matchc.target.Standard;
import ocse.ir.Atom;
import ocse.ir.Constant;
import ocse.ir.Role;
import ocse.ir.Type;
import org.objectweb.asm.Opcodes;

/** Writes one comparison of two operands, as {@link Specialization} says for the most that is known of their type. */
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
    private static final JvmType INTEGER = JvmType.ofClass("java/lang/Integer");

    private final Operands operands;
    private final Code code;
    private final Comparison comparison;
    private final int relation;
    private final List<Atom> arguments;
    private final Type type;
    private final Specialization specialization;

    Comparisons(Operands operands, Comparison comparison, List<Atom> arguments) {
        this.comparison = comparison;
        this.operands = operands;
        this.arguments = arguments;
        code = operands.code;
        relation = RELATIONS.indexOf(comparison.relation());
        type = operandType();
        specialization = specializationFor(type);
    }

    /** Both operands have one type in ML, so what is known of either holds for both. */
    private Type operandType() {
        if (comparison.domain() == Comparison.Domain.FLOAT || comparison.domain() == Comparison.Domain.STRING) {
            return comparison.domain() == Comparison.Domain.FLOAT ? Type.FLOAT : Type.STRING;
        }
        for (Atom argument : arguments) {
            for (Type annotation : List.of(operands.types.annotationOf(argument), argument.type())) {
                // Only the runtime's general comparison of floats takes a null box.
                if (specializationFor(annotation) != Specialization.NONE
                        && !(annotation.equals(Type.FLOAT) && boxAt() >= 0)) {
                    return annotation;
                }
            }
        }
        return Type.ANY;
    }

    private Specialization specializationFor(Type annotation) {
        boolean hasConstant = comparison.isEquality()
                && Representation.of(annotation) != Standard.EXCEPTION
                && arguments.stream()
                        .anyMatch(argument -> argument instanceof Constant.Nullary
                                && argument.type().equals(annotation));
        // A tag that the program does not know is wrapped anew each time.
        return holdsTags(annotation) && !hasConstant
                ? Specialization.NONE
                : Specialization.of(
                        comparison, annotation, hasConstant || operands.linker.layouts.enumeration(annotation) != null);
    }

    private boolean holdsTags(Type annotation) {
        return operands.linker.layouts.holdsTags(operands.linker.layouts.typeOf(annotation));
    }

    /** Which operand of a comparison from polymorphic code is not known to be a scalar, and so may be a null; or -1. */
    private int boxAt() {
        for (int index = 0; index < arguments.size() && comparison.domain() != Comparison.Domain.ORDINAL; index++) {
            Atom argument = arguments.get(index);
            if (!argument.type().isScalar()
                    && !operands.types.annotationOf(argument).isScalar()) {
                return index;
            }
        }
        return -1;
    }

    /** Pushes what a conditional jump needs, and gives the jump that is taken if the comparison holds. */
    int condition() {
        return switch (specialization) {
            case ORDINAL -> {
                if (type.equals(Type.INT) || boxAt() >= 0) {
                    pushOrder();
                    yield Opcodes.IFEQ + relation;
                }
                pushBoth(operands.linker.layouts.typeOf(type));
                yield Opcodes.IF_ICMPEQ + relation;
            }
            case FLOAT -> {
                pushBoth(JvmType.DOUBLE);
                // A NaN must make every relation but "ne" false.
                boolean less =
                        comparison.relation() == Role.Comparison.LT || comparison.relation() == Role.Comparison.LE;
                code.op(less ? Opcodes.DCMPG : Opcodes.DCMPL);
                yield Opcodes.IFEQ + relation;
            }
            case STRING -> {
                if (comparison.isEquality()) {
                    yield ask(RuntimeTypes.PRIMITIVES, "equal", JvmType.STRING);
                }
                pushOrder();
                yield Opcodes.IFEQ + relation;
            }
            case REFERENCE -> {
                pushBoth(holdsTags(type) ? operands.linker.layouts.typeOf(type) : JvmType.OBJECT);
                yield Opcodes.IF_ACMPEQ + relation;
            }
            case TAG -> {
                arguments.forEach(this::pushTag);
                yield Opcodes.IF_ICMPEQ + relation;
            }
            case NONE ->
                comparison.domain() == Comparison.Domain.IDENTITY
                        ? ask(RuntimeTypes.PRIMITIVES, "same", JvmType.OBJECT)
                        : ask(generalOwner(), STRUCTURAL.get(relation), JvmType.OBJECT);
        };
    }

    /** Calls a method of the runtime that tells whether the relation holds or, for "ne", whether it does not. */
    private int ask(JvmType owner, String name, JvmType operandType) {
        call(owner, name, JvmType.BOOLEAN, operandType);
        return relation == NE ? Opcodes.IFEQ : Opcodes.IFNE;
    }

    private JvmType generalOwner() {
        boolean generic = comparison.domain() == Comparison.Domain.GENERIC && !comparison.isEquality();
        return generic ? RuntimeTypes.GENERIC_ORDER : RuntimeTypes.STRUCTURE;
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
        switch (specialization) {
            case ORDINAL -> pushOrderOfOrdinals();
            case FLOAT, STRING ->
                call(RuntimeTypes.PRIMITIVES, "compare", JvmType.INT, operands.linker.layouts.typeOf(type));
            case TAG -> {
                arguments.forEach(this::pushTag);
                code.invokeStatic(Method.of(INTEGER, "compare", JvmType.INT, JvmType.INT, JvmType.INT));
            }
            case REFERENCE, NONE -> {
                call(generalOwner(), "compare", JvmType.LONG, JvmType.OBJECT);
                return JvmType.LONG;
            }
        }
        return JvmType.INT;
    }

    private void pushOrderOfOrdinals() {
        JvmType scalar = operands.linker.layouts.typeOf(type);
        int box = boxAt();
        for (int index = 0; index < arguments.size(); index++) {
            operands.push(arguments.get(index), index == box ? JvmType.OBJECT : scalar);
            if (index != box) {
                operands.conversions.convert(scalar, JvmType.LONG);
            }
        }
        if (box < 0) {
            code.op(Opcodes.LCMP);
        } else if (box == 0) {
            code.invokeStatic(
                    Method.of(RuntimeTypes.STRUCTURE, "compareBoxWith", JvmType.INT, JvmType.OBJECT, JvmType.LONG));
        } else {
            code.invokeStatic(
                    Method.of(RuntimeTypes.STRUCTURE, "compareWithBox", JvmType.INT, JvmType.LONG, JvmType.OBJECT));
        }
    }

    private void call(JvmType owner, String name, JvmType result, JvmType operandType) {
        pushBoth(operandType);
        code.invokeStatic(Method.of(owner, name, result, operandType, operandType));
    }

    private void pushTag(Atom argument) {
        Shape enumeration = Objects.requireNonNull(operands.linker.layouts.enumeration(type));
        operands.push(argument, enumeration.base());
        code.getField(enumeration.tag());
    }

    private void pushBoth(JvmType wanted) {
        operands.push(arguments, List.of(wanted, wanted));
    }
}
