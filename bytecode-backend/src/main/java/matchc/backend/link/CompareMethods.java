package matchc.backend.link;

import java.util.List;
import matchc.backend.jvm.Code;
import matchc.backend.jvm.JvmField;
import matchc.backend.jvm.JvmType;
import matchc.backend.jvm.Method;
import matchc.backend.jvm.Target;
import matchc.backend.layout.Conversions;
import matchc.backend.layout.Layouts;
import matchc.backend.layout.RuntimeTypes;
import matchc.backend.layout.Shape;
import matchc.target.Builtin;
import matchc.target.Comparison;
import matchc.target.Operator;
import ocse.ir.Primitive;
import ocse.ir.Program;
import org.objectweb.asm.Opcodes;

/**
 * Writes {@code Data.mlCompare} for a constructor: it compares the fields in order, each by its own type. Without it the
 * runtime asks for each field by a virtual call, and gets numbers in boxes.
 */
final class CompareMethods {
    private static final List<String> COMPARING_CLASSES =
            List.of(RuntimeTypes.STRUCTURE.name(), RuntimeTypes.PREFIX + "lib/Table");

    /** Beyond this the method would be too large to be compiled early, and the runtime's own way will do. */
    private static final int MAX_FIELDS = 40;

    private static final int OTHER = 1;
    private static final int QUESTION = 2;

    private CompareMethods() {}

    /** Whether a program compares data by structure, so that the methods pay for their room. */
    static boolean areWanted(Program program) {
        for (Primitive primitive : program.primitives()) {
            Operator operator = Operator.of(primitive);
            if (operator == Builtin.COMPARE
                    || operator == Builtin.GENERIC_COMPARE
                    || (operator instanceof Comparison comparison
                            && (comparison.domain() == Comparison.Domain.STRUCTURE
                                    || comparison.domain() == Comparison.Domain.GENERIC))
                    || (operator instanceof Operator.Call call
                            && COMPARING_CLASSES.contains(call.method().owner()))) {
                return true;
            }
        }
        return false;
    }

    static boolean suits(Shape shape) {
        return shape.kind() == Shape.Kind.FIELDS
                && !shape.fields().isEmpty()
                && shape.fields().size() <= MAX_FIELDS;
    }

    static Code of(Shape shape, Layouts layouts) {
        Code code = new Code(
                Opcodes.ACC_PUBLIC, Method.of(shape.type(), "mlCompare", JvmType.INT, RuntimeTypes.DATA, JvmType.INT));
        code.load(RuntimeTypes.DATA, OTHER);
        code.cast(shape.type());
        code.store(shape.type(), OTHER);
        Target decided = new Target();
        for (int index = 0; index < shape.fields().size(); index++) {
            if (index > 0) {
                code.op(Opcodes.DUP);
                code.jumpIf(Opcodes.IFNE, decided);
                code.pop(JvmType.INT);
            }
            compare(code, shape.fields().get(index), new Conversions(code, layouts));
        }
        if (code.mark(decided)) {
            code.frame(new JvmType[0], JvmType.INT);
        }
        code.returnValue();
        return code;
    }

    private static void compare(Code code, JvmField field, Conversions conversions) {
        JvmType type = field.type();
        if (type.isVoid()) {
            code.pushInt(0);
            return;
        }
        boolean isOrdinal = type.isPrimitive() && !type.equals(JvmType.DOUBLE);
        for (int slot = 0; slot <= OTHER; slot++) {
            code.load(field.owner(), slot);
            code.getField(field);
            conversions.convert(type, isOrdinal ? JvmType.LONG : type);
        }
        if (isOrdinal) {
            code.op(Opcodes.LCMP);
        } else {
            JvmType operand = type.equals(JvmType.DOUBLE) || type.equals(JvmType.STRING) ? type : JvmType.OBJECT;
            code.load(JvmType.INT, QUESTION);
            code.invokeStatic(Method.of(RuntimeTypes.STRUCTURE, "walk", JvmType.INT, operand, operand, JvmType.INT));
        }
    }
}
