package matchc.backend.emit;

import java.util.List;
import matchc.backend.jvm.Code;
import matchc.backend.jvm.JvmField;
import matchc.backend.jvm.JvmType;
import matchc.backend.jvm.Method;
import matchc.backend.layout.Boxes;
import matchc.backend.layout.RuntimeTypes;
import matchc.backend.layout.Shape;
import matchc.backend.link.Closures;
import matchc.backend.link.Linker;
import matchc.target.Operator;
import matchc.target.Representation;
import ocse.ir.Atom;
import ocse.ir.Constant;
import ocse.ir.Expr;
import ocse.ir.Type;
import org.objectweb.asm.Opcodes;

/** Writes one expression, and tells the type of what it leaves on the stack. Its code has no jump. */
final class Expressions implements Expr.Visitor<JvmType> {
    private static final JvmField REF_BITS = new JvmField(RuntimeTypes.REF, "bits", JvmType.LONG);

    private static final Method FILL_FINAL =
            Method.of(RuntimeTypes.LIBRARIES, "fill", JvmType.VOID, JvmType.OBJECT, JvmType.OBJECT, JvmType.STRING);

    private final Operands operands;
    private final Code code;
    private final Linker linker;
    private final Type annotation;
    private final JvmType wanted;

    /** Takes what is known of the result, and the type that it is about to be converted to. */
    Expressions(Operands operands, Type annotation, JvmType wanted) {
        this.operands = operands;
        this.annotation = annotation;
        this.wanted = wanted;
        code = operands.code;
        linker = operands.linker;
    }

    @Override
    public JvmType values(Expr.Values expr) {
        operands.push(expr.operands().get(0), wanted);
        return wanted;
    }

    @Override
    public JvmType literal(Expr.Literal expr) {
        operands.push(expr.value(), wanted);
        return wanted;
    }

    @Override
    public JvmType operation(Expr.Operation expr) {
        return Operator.of(expr.primitive()).accept(new Operations(operands, expr.operands(), annotation));
    }

    @Override
    public JvmType construct(Expr.Construct expr) {
        Shape shape = linker.layouts.shapeOf(expr.constructor());
        if (expr.operands().isEmpty()) {
            operands.push(new Constant.Nullary(expr.constructor()), shape.type());
        } else if (shape.kind() == Shape.Kind.VIEW) {
            operands.push(expr.operands().get(0), shape.base());
            return shape.base();
        } else if (shape.kind() == Shape.Kind.REF
                && operands.types.of(expr.operands().get(0)).isPrimitive()) {
            JvmType scalar = operands.types.of(expr.operands().get(0));
            operands.push(expr.operands().get(0), scalar);
            code.invokeStatic(Method.of(shape.type(), "of", shape.type(), scalar));
        } else {
            new Allocation(operands, expr.operands(), shape.constructorParameters()).emit(shape.type());
        }
        return shape.type();
    }

    @Override
    public JvmType load(Expr.Load expr) {
        Shape shape = linker.layouts.shapeOf(expr.constructor());
        JvmField field = shape.fields().get(expr.index());
        operands.push(expr.object(), shape.type());
        return switch (shape.kind()) {
            case FIELDS -> {
                code.getField(field);
                yield field.type();
            }
            case PACKED -> {
                code.getField(shape.pack());
                code.pushInt(expr.index());
                code.op(Opcodes.AALOAD);
                yield JvmType.OBJECT;
            }
            case REF -> loadRef(field);
            case JAVA -> {
                code.invokeVirtual(Method.of(shape.type(), field.name(), field.type()));

                yield field.type();
            }
            case VIEW -> shape.type();
        };
    }

    @Override
    public JvmType store(Expr.Store expr) {
        Shape shape = linker.layouts.shapeOf(expr.constructor());
        JvmField field = shape.fields().get(expr.index());
        operands.push(expr.object(), shape.type());
        if (shape.kind() == Shape.Kind.REF) {
            storeRef(field, expr.value());
        } else if (shape.kind() == Shape.Kind.PACKED) {
            code.getField(shape.pack());
            code.pushInt(expr.index());
            operands.pushObject(expr.value());
            code.op(Opcodes.AASTORE);
        } else if (linker.layouts.isAssignable(expr.constructor(), expr.index())) {
            operands.push(expr.value(), field.type());
            code.putField(field);
        } else {
            operands.push(expr.value(), field.type());
            operands.conversions.convert(field.type(), JvmType.OBJECT);
            code.pushString(field.name());
            code.invokeStatic(FILL_FINAL);
        }
        return JvmType.VOID;
    }

    @Override
    public JvmType call(Expr.Call expr) {
        Method callee = linker.members.methodOf(expr.function());
        operands.push(expr.operands(), callee.parameters());
        code.invokeStatic(callee);
        return callee.result();
    }

    @Override
    public JvmType closure(Expr.Closure expr) {
        int captured = expr.operands().size();
        JvmType type = linker.closures.classOf(expr.function(), captured);
        if (captured == 0) {
            code.getStatic(Closures.instance(type));
        } else {
            List<JvmType> parameters = linker.members.methodOf(expr.function()).parameters();
            new Allocation(operands, expr.operands(), parameters.subList(0, captured)).emit(type);
        }
        return RuntimeTypes.CLOSURE;
    }

    @Override
    public JvmType apply(Expr.Apply expr) {
        Method apply = Closures.apply(RuntimeTypes.CLOSURE, expr.arguments().size());
        operands.push(expr.callee(), RuntimeTypes.CLOSURE);
        operands.push(expr.arguments(), apply.parameters());
        code.invokeVirtual(apply);
        return JvmType.OBJECT;
    }

    @Override
    public JvmType lookup(Expr.Lookup expr) {
        Lookups table = new Lookups(operands, expr);
        table.pushIndex();
        return table.read(0);
    }

    private JvmType loadRef(JvmField object) {
        JvmType type = linker.layouts.typeOf(annotation);
        if (type.isPrimitive()) {
            code.getField(REF_BITS);
            if (type.equals(JvmType.DOUBLE)) {
                code.invokeStatic(Boxes.BITS_TO_DOUBLE);
            } else if (!type.equals(JvmType.LONG)) {
                code.op(Opcodes.L2I);
            }
            return type;
        }
        if (isSurelyNoScalar(annotation)) {
            code.getField(object);
        } else {
            code.invokeVirtual(Method.of(RuntimeTypes.REF, "get", JvmType.OBJECT));
        }
        return JvmType.OBJECT;
    }

    private void storeRef(JvmField object, Atom value) {
        JvmType type = operands.types.of(value);
        if (type.equals(JvmType.DOUBLE)) {
            operands.push(value, type);
            code.invokeStatic(Boxes.DOUBLE_TO_BITS);
            code.putField(REF_BITS);
        } else if (type.isPrimitive()) {
            operands.push(value, type);
            operands.conversions.convert(type, JvmType.LONG);
            code.putField(REF_BITS);
        } else if (isSurelyNoScalar(operands.types.annotationOf(value))) {
            operands.pushObject(value);
            code.putField(object);
        } else {
            operands.pushObject(value);
            code.invokeVirtual(Method.of(RuntimeTypes.REF, "set", JvmType.VOID, JvmType.OBJECT));
        }
    }

    private boolean isSurelyNoScalar(Type type) {
        return !Representation.mayBeScalar(type) && !linker.layouts.typeOf(type).equals(JvmType.OBJECT);
    }
}
