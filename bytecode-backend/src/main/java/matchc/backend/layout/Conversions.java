package matchc.backend.layout;

import matchc.backend.jvm.Code;
import matchc.backend.jvm.JvmField;
import matchc.backend.jvm.JvmType;
import matchc.backend.jvm.Method;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/**
 * Converts the value on top of the stack from any type to any other. The result always verifies, also where no
 * well-typed program gets: such a conversion fails with a {@code ClassCastException}, or from no value gives zero.
 */
public final class Conversions {
    private static final JvmType NUMBER = JvmType.ofClass("java/lang/Number");
    private static final JvmField UNIT = new JvmField(RuntimeTypes.UNIT, "VALUE", RuntimeTypes.UNIT);

    private final Code code;
    private final Layouts layouts;

    public Conversions(Code code, Layouts layouts) {
        this.code = code;
        this.layouts = layouts;
    }

    /** What the runtime's methods call an array with such elements, or null if ML has none. */
    public static @Nullable String arrayKind(JvmType array) {
        return switch (array.descriptor()) {
            case "[J" -> "Longs";
            case "[D" -> "Doubles";
            case "[C" -> "Chars";
            case "[Z" -> "Booleans";
            case "[Ljava/lang/Object;" -> "Objects";
            default -> null;
        };
    }

    public void convert(JvmType from, JvmType to) {
        if (from.equals(to)) {
            return;
        }
        if (to.isVoid()) {
            code.pop(from);
        } else if (from.isVoid()) {
            if (layouts.isSubtype(RuntimeTypes.UNIT, to)) {
                code.getStatic(UNIT);
            } else {
                code.pushDefault(to);
            }
        } else if (from.isPrimitive()) {
            fromPrimitive(from, to);

        } else if (to.isPrimitive()) {
            JvmType scalar = Boxes.widened(to);
            // Polymorphic code passes on Java's narrower boxes. The JIT's profile narrows the cast to the class that it
            // sees.
            JvmType box = scalar.slots() == 2 ? NUMBER : Boxes.of(scalar);
            convert(from, box);
            code.invokeVirtual(Method.of(box, unboxer(scalar), scalar));
            narrow(scalar, to);

        } else if (arrayKind(to) != null) {
            code.invokeStatic(Method.of(RuntimeTypes.ARRAYS, "as" + arrayKind(to), to, JvmType.OBJECT));
        } else if (to.isArray() && to.element().isReference()) {
            // An array that ML has made lacks the class of Java's.
            code.pushClass(to);
            code.invokeStatic(Method.of(
                    RuntimeTypes.named("lib/JavaArrays"),
                    "like",
                    JvmType.OBJECT,
                    JvmType.OBJECT,
                    JvmType.ofClass("java/lang/Class")));
            code.cast(to);
        } else if (!layouts.isSubtype(from, to)) {
            if (layouts.holdsTags(to)) {
                code.invokeStatic(ofTags(to));
            } else {
                code.cast(to);
            }
        }
    }

    /** The method that stands for a cast to a variant of polymorphic tags, and also takes those of other programs. */
    public static Method ofTags(JvmType variant) {
        return Method.of(variant, "mlFrom", variant, JvmType.OBJECT);
    }

    private void fromPrimitive(JvmType from, JvmType to) {
        boolean smallFrom = from.slots() == 1 && !from.equals(JvmType.FLOAT);
        if (smallFrom && to.equals(JvmType.INT)) {
            return;
        }
        JvmType scalar = Boxes.widened(from);
        if (!scalar.equals(from) || (smallFrom && to.equals(JvmType.LONG))) {
            code.op(smallFrom ? Opcodes.I2L : Opcodes.F2D);
            scalar = smallFrom ? JvmType.LONG : scalar;
        }
        if (to.isPrimitive() && Boxes.widened(to).equals(scalar)) {
            narrow(scalar, to);
        } else {
            code.invokeStatic(Method.of(Boxes.of(scalar), "valueOf", Boxes.of(scalar), scalar));
            convert(Boxes.of(scalar), to);
        }
    }

    private void narrow(JvmType scalar, JvmType to) {
        if (!scalar.equals(to)) {
            code.op(scalar.equals(JvmType.LONG) ? Opcodes.L2I : Opcodes.D2F);
        }
    }

    private static String unboxer(JvmType scalar) {
        return switch (scalar.descriptor()) {
            case "J" -> "longValue";
            case "D" -> "doubleValue";
            case "C" -> "charValue";
            default -> "booleanValue";
        };
    }
}
