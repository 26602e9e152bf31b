package matchc.backend.emit;

import java.util.List;
import java.util.Objects;
import matchc.backend.jvm.Code;
import matchc.backend.jvm.JvmField;
import matchc.backend.jvm.JvmType;
import matchc.backend.jvm.Method;
import matchc.backend.layout.Conversions;
import matchc.backend.layout.Members;
import matchc.backend.layout.RuntimeTypes;
import matchc.backend.layout.Shape;
import matchc.backend.layout.Synthetic;
import matchc.backend.layout.VarTypes;
import matchc.backend.link.Counts;
import ocse.ir.Atom;
import ocse.ir.Primitive;
import ocse.ir.Type;
import org.objectweb.asm.Opcodes;

/** Writes one use of a primitive. Those that compare are in {@link Comparisons}. */
final class Operations {
    private static final JvmType LONG = JvmType.LONG;
    private static final JvmType DOUBLE = JvmType.DOUBLE;

    private final Operands operands;
    private final Code code;
    private final Primitive primitive;
    private final List<Atom> arguments;

    Operations(Operands operands, Primitive primitive, List<Atom> arguments) {
        this.operands = operands;
        this.primitive = primitive;
        this.arguments = arguments;
        code = operands.code;
    }

    /** Takes what is known of the result, and gives the type left on the stack. */
    JvmType emit(Type annotation) {
        String method = primitive.attributes().get("method");
        if (method != null) {
            return call(operands.linker.method(method), primitive.attributes().containsKey("interface"));
        }

        return switch (primitive.name()) {
            case "int.add" -> instruction(LONG, Opcodes.LADD, LONG);
            case "int.sub" -> instruction(LONG, Opcodes.LSUB, LONG);
            case "int.mul" -> instruction(LONG, Opcodes.LMUL, LONG);
            case "int.neg" -> instruction(LONG, Opcodes.LNEG, LONG);
            case "int.and" -> instruction(LONG, Opcodes.LAND, LONG);
            case "int.or" -> instruction(LONG, Opcodes.LOR, LONG);
            case "int.xor" -> instruction(LONG, Opcodes.LXOR, LONG);
            case "int.lsl" -> shift(Opcodes.LSHL);
            case "int.lsr" -> shift(Opcodes.LUSHR);
            case "int.asr" -> shift(Opcodes.LSHR);
            case "int.div.nonzero" -> instruction(LONG, Opcodes.LDIV, LONG);
            case "int.mod.nonzero" -> instruction(LONG, Opcodes.LREM, LONG);
            case "int.div" -> call(Method.of(RuntimeTypes.PRIMITIVES, "divide", LONG, LONG, LONG));
            case "int.mod" -> call(Method.of(RuntimeTypes.PRIMITIVES, "remainder", LONG, LONG, LONG));
            case "float.add" -> instruction(DOUBLE, Opcodes.DADD, DOUBLE);
            case "float.sub" -> instruction(DOUBLE, Opcodes.DSUB, DOUBLE);
            case "float.mul" -> instruction(DOUBLE, Opcodes.DMUL, DOUBLE);
            case "float.div" -> instruction(DOUBLE, Opcodes.DDIV, DOUBLE);
            case "float.neg" -> instruction(DOUBLE, Opcodes.DNEG, DOUBLE);
            case "float.of.int" -> instruction(LONG, Opcodes.L2D, DOUBLE);
            case "int.of.float" -> instruction(DOUBLE, Opcodes.D2L, LONG);
            case "int.of.char" -> instruction(JvmType.CHAR, Opcodes.I2L, LONG);
            case "char.of.int" -> instruction(JvmType.INT, Opcodes.I2C, JvmType.CHAR);
            case "poly.compare" -> new Comparisons(operands, primitive, arguments).pushOrder();
            case "string.length" -> {
                operands.push(arguments.get(0), JvmType.STRING);
                code.invokeVirtual(Method.of(JvmType.STRING, "length", JvmType.INT));
                yield JvmType.INT;
            }
            case "string.get" -> call(Method.of(RuntimeTypes.PRIMITIVES, "charAt", JvmType.CHAR, JvmType.STRING, LONG));
            case "array.length" -> length();
            case "array.get" -> get(arrayType(annotation));
            case "array.peek" -> peek(arrayType(annotation));
            case "array.set" -> set();
            case "array.make" -> make(newArrayType(arguments.subList(1, 2), annotation));
            case "opaque" -> {
                JvmType type = operands.types.of(arguments.get(0));
                operands.push(arguments.get(0), type);
                yield type;
            }
            default -> family(annotation);
        };
    }

    /** The primitives that come in families, with a relation, a number or a name as part of their own. */
    private JvmType family(Type annotation) {
        String name = primitive.name();
        String subject = name.substring(name.indexOf(':') + 1);
        if (Comparisons.isComparison(primitive)) {
            new Comparisons(operands, primitive, arguments).pushTruth();
            return JvmType.BOOLEAN;
        } else if (name.startsWith("array.of.")) {
            return array(newArrayType(arguments, annotation));
        } else if (name.startsWith(Members.GLOBAL_GET)) {
            JvmField field = operands.linker.members.global(subject).field();
            code.getStatic(field);
            return field.type();
        } else if (name.startsWith(Synthetic.SHARED)) {
            JvmField field = operands.linker.sharedValues.fieldOf(name);
            code.getStatic(field);
            return field.type();
        } else if (name.startsWith("global.set:")) {
            JvmField field = operands.linker.members.global(subject).field();
            operands.push(arguments.get(0), field.type());
            code.putStatic(field);
        } else if (name.startsWith(Counts.PREFIX)) {
            operands.linker.counts.increment(code, name);
        } else if (name.startsWith(Synthetic.SELECT)) {
            code.getStatic(operands.linker.tables.selector(subject));
            operands.pushObject(arguments.get(0));
            code.invokeVirtual(Method.of(RuntimeTypes.SELECTOR, "positionOf", JvmType.INT, JvmType.OBJECT));
            return JvmType.INT;
        } else if (name.startsWith(Synthetic.TAG)) {
            JvmType base = JvmType.ofClass(subject);
            operands.push(arguments.get(0), base);
            code.getField(Shape.tagIn(base));
            return JvmType.INT;
        } else {
            throw new IllegalArgumentException("the JVM back end has no primitive " + name);
        }
        return JvmType.VOID;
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

    private JvmType call(Method method) {
        return call(method, false);
    }

    private JvmType call(Method method, boolean onInterface) {
        if (method.name().equals("<init>")) {
            code.allocate(method.owner());
            operands.push(arguments, method.parameters());
            code.invokeConstructor(method.owner(), method.parameters());
            return method.owner();
        }
        operands.push(arguments, method.parameters());
        code.invoke(Opcodes.INVOKESTATIC, method, onInterface);
        return method.result();
    }

    /** The type of the first operand, an array, as far as it or its elements tell: else {@code Object}. */
    private JvmType arrayType(Type element) {
        JvmType array = operands.types.of(arguments.get(0));
        return Conversions.arrayKind(array) != null ? array : operands.linker.layouts.typeOf(VarTypes.arrayOf(element));
    }

    private JvmType newArrayType(List<Atom> elements, Type annotation) {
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
                : call(Method.of(RuntimeTypes.ARRAYS, "length", JvmType.INT, array));
    }

    private JvmType get(JvmType array) {
        return call(Method.of(RuntimeTypes.ARRAYS, "get", elementOf(array), array, LONG));
    }

    /** The value decides, since an empty array may pass for one of any type and must still fail on its bounds. */
    private JvmType set() {
        JvmType array = operands.linker.layouts.typeOf(VarTypes.arrayOf(operands.types.annotationOf(arguments.get(2))));
        if (!array.isArray() && operands.types.of(arguments.get(0)).equals(JvmType.OBJECTS)) {
            array = JvmType.OBJECTS;
        }
        return call(Method.of(RuntimeTypes.ARRAYS, "set", JvmType.VOID, array, LONG, elementOf(array)));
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
        return call(Method.of(RuntimeTypes.ARRAYS, name, array, LONG, elementOf(array)));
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
