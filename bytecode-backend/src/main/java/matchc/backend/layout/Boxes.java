package matchc.backend.layout;

import matchc.backend.jvm.JvmType;
import matchc.backend.jvm.Method;

/** The classes that hold ML's scalars where an object is needed. */
public final class Boxes {
    private static final JvmType LONG = JvmType.ofClass("java/lang/Long");
    private static final JvmType DOUBLE = JvmType.ofClass("java/lang/Double");
    private static final JvmType CHARACTER = JvmType.ofClass("java/lang/Character");
    private static final JvmType BOOLEAN = JvmType.ofClass("java/lang/Boolean");

    public static final Method BITS_TO_DOUBLE = Method.of(DOUBLE, "longBitsToDouble", JvmType.DOUBLE, JvmType.LONG);
    public static final Method DOUBLE_TO_BITS = Method.of(DOUBLE, "doubleToRawLongBits", JvmType.LONG, JvmType.DOUBLE);

    private Boxes() {}

    /** The one of ML's four scalars that holds every value of a primitive type. */
    public static JvmType widened(JvmType primitive) {
        return switch (primitive.descriptor()) {
            case "B", "S", "I" -> JvmType.LONG;
            case "F" -> JvmType.DOUBLE;
            default -> primitive;
        };
    }

    public static JvmType of(JvmType primitive) {
        return switch (widened(primitive).descriptor()) {
            case "J" -> LONG;
            case "D" -> DOUBLE;
            case "C" -> CHARACTER;
            default -> BOOLEAN;
        };
    }
}
