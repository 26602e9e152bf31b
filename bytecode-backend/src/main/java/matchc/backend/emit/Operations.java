package matchc.backend.emit;

import java.util.List;
import java.util.Objects;
import matchc.backend.jvm.Code;
import matchc.backend.jvm.JvmField;
import matchc.backend.jvm.JvmType;
import matchc.backend.jvm.Method;
import matchc.backend.layout.Conversions;
import matchc.backend.layout.Lowered;
import matchc.backend.layout.RuntimeTypes;
import matchc.backend.layout.Shape;
import matchc.backend.layout.VarTypes;
import matchc.target.Access;
import matchc.target.Builtin;
import matchc.target.Comparison;
import matchc.target.Intrinsic;
import matchc.target.Operator;
import ocse.ir.Atom;
import ocse.ir.DataType;
import ocse.ir.Role;
import ocse.ir.Type;
import org.objectweb.asm.Opcodes;

/** Writes one use of a primitive, and gives the type that it leaves on the stack. Those that compare are in {@link Comparisons}. */
final class Operations implements Operator.Visitor<JvmType> {
    private static final JvmType LONG = JvmType.LONG;
    private static final JvmType DOUBLE = JvmType.DOUBLE;

    private final Operands operands;
    private final Code code;
    private final List<Atom> arguments;
    private final Type annotation;

    /** Takes last what is known of the result. */
    Operations(Operands operands, List<Atom> arguments, Type annotation) {
        this.operands = operands;
        this.annotation = annotation;
        this.arguments = arguments;
        code = operands.code;
    }

    @Override
    public JvmType builtin(Builtin builtin) {
        return switch (builtin) {
            case INT_ADD -> instruction(LONG, Opcodes.LADD, LONG);
            case INT_SUB -> instruction(LONG, Opcodes.LSUB, LONG);
            case INT_MUL -> instruction(LONG, Opcodes.LMUL, LONG);
            case INT_NEG -> instruction(LONG, Opcodes.LNEG, LONG);
            case INT_AND -> instruction(LONG, Opcodes.LAND, LONG);
            case INT_OR -> instruction(LONG, Opcodes.LOR, LONG);
            case INT_XOR -> instruction(LONG, Opcodes.LXOR, LONG);
            case INT_LSL -> shift(Opcodes.LSHL);
            case INT_LSR -> shift(Opcodes.LUSHR);
            case INT_ASR -> shift(Opcodes.LSHR);
            case INT_DIV_NONZERO -> instruction(LONG, Opcodes.LDIV, LONG);
            case INT_MOD_NONZERO -> instruction(LONG, Opcodes.LREM, LONG);
            case INT_DIV -> invoke(Method.of(RuntimeTypes.PRIMITIVES, "divide", LONG, LONG, LONG));
            case INT_MOD -> invoke(Method.of(RuntimeTypes.PRIMITIVES, "remainder", LONG, LONG, LONG));
            case FLOAT_ADD -> instruction(DOUBLE, Opcodes.DADD, DOUBLE);
            case FLOAT_SUB -> instruction(DOUBLE, Opcodes.DSUB, DOUBLE);
            case FLOAT_MUL -> instruction(DOUBLE, Opcodes.DMUL, DOUBLE);
            case FLOAT_DIV -> instruction(DOUBLE, Opcodes.DDIV, DOUBLE);
            case FLOAT_NEG -> instruction(DOUBLE, Opcodes.DNEG, DOUBLE);
            case FLOAT_OF_INT -> instruction(LONG, Opcodes.L2D, DOUBLE);
            case INT_OF_FLOAT -> instruction(DOUBLE, Opcodes.D2L, LONG);
            case INT_OF_CHAR -> instruction(JvmType.CHAR, Opcodes.I2L, LONG);
            case CHAR_OF_INT -> instruction(JvmType.INT, Opcodes.I2C, JvmType.CHAR);
            case COMPARE -> order(Comparison.Domain.STRUCTURE);
            case GENERIC_COMPARE -> order(Comparison.Domain.GENERIC);
            case INT_UNBOX -> operand(LONG);
            case FLOAT_UNBOX -> operand(DOUBLE);
            case CHAR_UNBOX -> operand(JvmType.CHAR);
            case BOOL_UNBOX -> operand(JvmType.BOOLEAN);
            case IS_NULL ->
                invoke(Method.of(JvmType.ofClass("java/util/Objects"), "isNull", JvmType.BOOLEAN, JvmType.OBJECT));
            case MAY_RAISE -> JvmType.VOID;
            case STRING_LENGTH -> {
                operands.push(arguments.get(0), JvmType.STRING);
                code.invokeVirtual(Method.of(JvmType.STRING, "length", JvmType.INT));
                yield JvmType.INT;
            }
            case STRING_GET -> invoke(Method.of(RuntimeTypes.PRIMITIVES, "charAt", JvmType.CHAR, JvmType.STRING, LONG));
            case ARRAY_LENGTH -> length();
            case ARRAY_SIZE -> invoke(Method.of(RuntimeTypes.ARRAYS, "size", JvmType.INT, JvmType.OBJECT));
            case ARRAY_GET -> get(arrayType(annotation));
            case ARRAY_PEEK -> peek(arrayType(annotation));
            case ARRAY_SET -> set();
            case ARRAY_MAKE -> make(newArrayType(arguments.subList(1, 2)));
            case OPAQUE -> operand(operands.types.of(arguments.get(0)));
        };
    }

    private JvmType operand(JvmType type) {
        operands.push(arguments.get(0), type);
        return type;
    }

    private JvmType order(Comparison.Domain domain) {
        return new Comparisons(operands, new Comparison(domain, Role.Comparison.LT), arguments).pushOrder();
    }

    @Override
    public JvmType comparison(Comparison comparison) {
        new Comparisons(operands, comparison, arguments).pushTruth();
        return JvmType.BOOLEAN;
    }

    @Override
    public JvmType arrayOf(Intrinsic.ArrayOf array) {
        return array(newArrayType(arguments));
    }

    @Override
    public JvmType getGlobal(Operator.GetGlobal get) {
        return read(operands.linker.members.global(get.global()).field());
    }

    @Override
    public JvmType setGlobal(Operator.SetGlobal set) {
        JvmField field = operands.linker.members.global(set.global()).field();
        operands.push(arguments.get(0), field.type());
        code.putStatic(field);
        operands.linker.topLevels.noteDefined(code, set.global());
        return JvmType.VOID;
    }

    @Override
    public JvmType call(Operator.Call call) {
        if (call.access() != Access.STATIC) {
            return JavaMembers.use(operands, call, arguments);
        }
        Method method = Method.of(call.method());
        if (call.method().isConstructor()) {
            code.allocate(method.owner());
            operands.push(arguments, method.parameters());
            code.invokeConstructor(method.owner(), method.parameters());
            return method.owner();
        }
        return invoke(method, call.inInterface());
    }

    @Override
    public JvmType accessor(Operator.Accessor accessor) {
        Method method = Method.of(accessor.method());
        operands.push(arguments.get(0), method.owner());
        operands.push(arguments.subList(1, arguments.size()), method.parameters());
        code.invokeVirtual(method);
        return method.result();
    }

    @Override
    public JvmType count(Operator.Count count) {
        operands.linker.counts.increment(code, count);
        return JvmType.VOID;
    }

    @Override
    public JvmType other(Operator.Other other) {
        Lowered lowered = Lowered.of(other);
        if (lowered == null) {
            throw new IllegalArgumentException("the JVM back end has no primitive " + other.name());
        }
        return switch (lowered.kind()) {
            case TAG -> tag(operands.linker.layouts.typeOf(lowered.type()));
            case SELECT -> select(operands.linker.selectors.of(lowered));
            case CONSTRUCT_PACKED ->
                constructPacked(operands.linker.layouts.declarationOf(lowered.type()), lowered.number());
            case GET_SHARED -> read(operands.linker.sharedValues.field(lowered.number()));
            case SET_SHARED -> throw new IllegalArgumentException("only its group's function sets a shared value");
        };
    }

    private JvmType tag(JvmType variant) {
        operands.push(arguments.get(0), variant);
        code.getField(Shape.tagIn(variant));
        return JvmType.INT;
    }

    private JvmType select(JvmField selector) {
        code.getStatic(selector);
        operands.pushObject(arguments.get(0));
        code.invokeVirtual(Method.of(RuntimeTypes.SELECTOR, "positionOf", JvmType.INT, JvmType.OBJECT));
        return JvmType.INT;
    }

    private JvmType constructPacked(DataType type, int tag) {
        Shape shape = operands.linker.layouts.shapeOf(type.constructors().get(tag));
        new Allocation(operands, arguments, shape.constructorParameters()).emit(shape.type());
        return shape.type();
    }

    private JvmType read(JvmField field) {
        code.getStatic(field);
        return field.type();
    }

    private JvmType instruction(JvmType operandType, int opcode, JvmType result) {
        for (Atom argument : arguments) {
            operands.push(argument, operandType);
        }
        code.op(opcode);
        return result;
    }

    private JvmType shift(int opcode) {
        operands.push(arguments, List.of(LONG, JvmType.INT));
        code.op(opcode);
        return LONG;
    }

    private JvmType invoke(Method method) {
        return invoke(method, false);
    }

    private JvmType invoke(Method method, boolean onInterface) {
        operands.push(arguments, method.parameters());
        code.invoke(Opcodes.INVOKESTATIC, method, onInterface);
        return method.result();
    }

    /** The type of the first operand, an array, as far as it or its elements tell: else {@code Object}. */
    private JvmType arrayType(Type element) {
        JvmType array = operands.types.of(arguments.get(0));
        return Conversions.arrayKind(array) != null ? array : operands.linker.layouts.typeOf(VarTypes.arrayOf(element));
    }

    private JvmType newArrayType(List<Atom> elements) {
        JvmType array = operands.linker.layouts.typeOf(annotation);
        for (int index = 0; index < elements.size() && Conversions.arrayKind(array) == null; index++) {
            array = operands.linker.layouts.typeOf(VarTypes.arrayOf(operands.types.annotationOf(elements.get(index))));
        }
        return Conversions.arrayKind(array) == null ? JvmType.OBJECT : array;
    }

    private static JvmType elementOf(JvmType array) {
        return array.isArray() ? array.element() : JvmType.OBJECT;
    }

    private JvmType length() {
        JvmType array = arrayType(Type.ANY);
        return array.isArray()
                ? instruction(array, Opcodes.ARRAYLENGTH, JvmType.INT)
                : invoke(Method.of(RuntimeTypes.ARRAYS, "length", JvmType.INT, array));
    }

    private JvmType get(JvmType array) {
        return invoke(Method.of(RuntimeTypes.ARRAYS, "get", elementOf(array), array, LONG));
    }

    /** The value decides, since an empty array may pass for one of any type and must still fail on its bounds. */
    private JvmType set() {
        JvmType array = operands.linker.layouts.typeOf(VarTypes.arrayOf(operands.types.annotationOf(arguments.get(2))));
        if (!array.isArray() && operands.types.of(arguments.get(0)).equals(JvmType.OBJECTS)) {
            array = JvmType.OBJECTS;
        }
        return invoke(Method.of(RuntimeTypes.ARRAYS, "set", JvmType.VOID, array, LONG, elementOf(array)));
    }

    private JvmType peek(JvmType array) {
        if (!array.isArray()) {
            return get(array);
        }
        operands.push(arguments, List.of(array, JvmType.INT));
        code.op(array.element().opcode(Opcodes.IALOAD));
        return array.element();
    }

    private JvmType make(JvmType array) {
        String name = "make" + Objects.requireNonNullElse(Conversions.arrayKind(array), "");
        return invoke(Method.of(RuntimeTypes.ARRAYS, name, array, LONG, elementOf(array)));
    }

    private JvmType array(JvmType array) {
        JvmType element = elementOf(array);
        code.pushInt(arguments.size());
        code.newArray(element);
        for (int index = 0; index < arguments.size(); index++) {
            code.op(Opcodes.DUP);
            code.pushInt(index);
            operands.push(arguments.get(index), element);
            code.op(element.opcode(Opcodes.IASTORE));
        }
        if (!array.isArray()) {
            code.invokeStatic(Method.of(RuntimeTypes.ARRAYS, "of", JvmType.OBJECT, JvmType.OBJECTS));
        }
        return array;
    }
}
