package matchc.backend.jvm;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** A type as the JVM knows it. {@link #VOID} is also how a value of {@code unit} is held: in no slot at all. */
public final class JvmType {
    public static final JvmType VOID = of("V");
    public static final JvmType BOOLEAN = of("Z");
    public static final JvmType CHAR = of("C");
    public static final JvmType BYTE = of("B");
    public static final JvmType SHORT = of("S");
    public static final JvmType INT = of("I");
    public static final JvmType LONG = of("J");
    public static final JvmType FLOAT = of("F");
    public static final JvmType DOUBLE = of("D");
    public static final JvmType OBJECT = ofClass("java/lang/Object");
    public static final JvmType STRING = ofClass("java/lang/String");
    public static final JvmType THROWABLE = ofClass("java/lang/Throwable");
    public static final JvmType OBJECTS = OBJECT.array();

    private final String descriptor;
    private final org.objectweb.asm.Type type;
    private final String name;

    private JvmType(String descriptor) {
        this.descriptor = descriptor;
        type = org.objectweb.asm.Type.getType(descriptor);
        name = type.getInternalName();
    }

    public static JvmType of(String descriptor) {
        return new JvmType(descriptor);
    }

    public static JvmType ofClass(String internalName) {
        return new JvmType("L" + internalName + ";");
    }

    public String descriptor() {
        return descriptor;
    }

    /** The internal name of a class or of an array type. */
    public String name() {
        return name;
    }

    public JvmType array() {
        return of("[" + descriptor);
    }

    public JvmType element() {
        return of(descriptor.substring(1));
    }

    public int slots() {
        return type.getSize();
    }

    public boolean isVoid() {
        return slots() == 0;
    }

    public boolean isArray() {
        return descriptor.charAt(0) == '[';
    }

    public boolean isReference() {
        return descriptor.length() > 1;
    }

    public boolean isPrimitive() {
        return !isReference() && !isVoid();
    }

    /** The counterpart for this type of an instruction on ints, such as {@code ILOAD}. */
    public int opcode(int onInts) {
        return type.getOpcode(onInts);
    }

    Object inFrame() {
        return switch (descriptor) {
            case "J" -> Opcodes.LONG;
            case "D" -> Opcodes.DOUBLE;
            case "F" -> Opcodes.FLOAT;
            default -> isReference() ? name : Opcodes.INTEGER;
        };
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof JvmType that && descriptor.equals(that.descriptor);
    }

    @Override
    public int hashCode() {
        return descriptor.hashCode();
    }

    @Override
    public String toString() {
        return descriptor;
    }
}
