package matchc.backend.emit;

import java.util.List;
import matchc.backend.jvm.Code;
import matchc.backend.jvm.JvmField;
import matchc.backend.jvm.JvmType;
import matchc.backend.jvm.Method;
import matchc.backend.layout.RuntimeTypes;
import matchc.backend.layout.Shape;
import matchc.target.Builtin;
import matchc.target.Comparison;
import matchc.target.Operator;
import ocse.ir.Atom;
import ocse.ir.Case;
import ocse.ir.Constant;
import ocse.ir.Expr;
import ocse.ir.Primitive;
import ocse.ir.Test;
import ocse.ir.Type;
import org.objectweb.asm.Opcodes;

/** Writes what a branch asks. Each method pushes what a conditional jump needs and gives the jump for "yes". */
final class Tests {
    private final Operands operands;
    private final Code code;

    Tests(Operands operands) {
        this.operands = operands;
        code = operands.code;
    }

    static JvmType typeOf(Constant.Ordinal.Kind kind) {
        return switch (kind) {
            case INT -> JvmType.LONG;
            case CHAR -> JvmType.CHAR;
            case BOOL -> JvmType.BOOLEAN;
        };
    }

    int condition(Test test) {
        if (test instanceof Test.Is is) {
            return is(is.subject(), is.which());
        }
        Test.Holds holds = (Test.Holds) test;
        return holds(holds.predicate(), holds.operands());
    }

    int is(Atom subject, Case which) {
        if (which instanceof Case.Tag tag) {
            return hasConstructor(subject, operands.linker.layouts.shapeOf(tag.constructor()));
        }
        if (which instanceof Case.Text text) {
            operands.push(subject, JvmType.STRING);
            operands.push(new Constant.Text(text.value()), JvmType.STRING);
            code.invokeStatic(
                    Method.of(RuntimeTypes.PRIMITIVES, "equal", JvmType.BOOLEAN, JvmType.STRING, JvmType.STRING));
            return Opcodes.IFNE;
        }
        Case.Range range = (Case.Range) which;
        if (range.kind() == Constant.Ordinal.Kind.BOOL && range.low() == range.high()) {
            int ifTrue = isTrue(subject);
            return range.low() == 1 ? ifTrue : Code.negate(ifTrue);
        }
        JvmType key = typeOf(range.kind());
        operands.push(subject, key);
        if (range.low() != range.high() && range.low() == range.kind().min()) {
            return compare(key, Opcodes.IFLE, range.high());
        }
        if (range.low() != range.high() && range.high() == range.kind().max()) {
            return compare(key, Opcodes.IFGE, range.low());
        }
        return within(key, range.low(), range.high());
    }

    /** Compares the key on the stack with a value. The relation is given as the jump that compares with zero. */
    int compare(JvmType key, int relation, long value) {
        if (key.equals(JvmType.LONG)) {
            code.pushLong(value);
            code.op(Opcodes.LCMP);
            return relation;
        }
        if (value == 0) {
            return relation;
        }
        code.pushInt((int) value);
        return relation + Opcodes.IF_ICMPEQ - Opcodes.IFEQ;
    }

    /** One comparison serves for both bounds, once the range is shifted to begin at the least value. */
    int within(JvmType key, long low, long high) {
        if (low == high) {
            return compare(key, Opcodes.IFEQ, low);
        }
        if (key.equals(JvmType.LONG)) {
            code.pushLong(Long.MIN_VALUE - low);
            code.op(Opcodes.LADD);
            return compare(key, Opcodes.IFLE, Long.MIN_VALUE + (high - low));
        }
        code.pushInt((int) (Integer.MIN_VALUE - low));
        code.op(Opcodes.IADD);
        return compare(key, Opcodes.IFLE, Integer.MIN_VALUE + (high - low));
    }

    private int isTrue(Atom subject) {
        if (operands.nested(subject) instanceof Expr.Operation operation) {
            return holds(operation.primitive(), operation.operands());
        }
        operands.push(subject, JvmType.BOOLEAN);
        return Opcodes.IFNE;
    }

    private int holds(Primitive predicate, List<Atom> arguments) {
        if (Operator.of(predicate) instanceof Comparison comparison) {
            return new Comparisons(operands, comparison, arguments).condition();
        }
        if (Operator.of(predicate) == Builtin.IS_NULL) {
            operands.pushObject(arguments.get(0));
            return Opcodes.IFNULL;
        }
        operands.evaluate(new Expr.Operation(predicate, arguments), Type.BOOL, JvmType.BOOLEAN);
        return Opcodes.IFNE;
    }

    /** Neither form reads the tag, both are safe on null, and after {@code instanceof} the JIT drops the cast. */
    private int hasConstructor(Atom subject, Shape shape) {
        if (operands.linker.layouts.holdsTags(shape.base())) {
            operands.push(subject, shape.base());
        } else {
            operands.pushObject(subject);
        }
        JvmField instance = shape.instance();
        // An exception may be a copy of its constructor's one value.
        if (instance == null || shape.base().equals(JvmType.THROWABLE)) {
            code.instanceOf(shape.type());
            return Opcodes.IFNE;
        }
        code.getStatic(instance);
        return Opcodes.IF_ACMPEQ;
    }
}
