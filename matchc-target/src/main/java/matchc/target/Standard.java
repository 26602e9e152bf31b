package matchc.target;

import java.util.HashMap;
import java.util.Map;
import ocse.ir.Type;
import org.jspecify.annotations.Nullable;

/** The representations that every program has. */
public enum Standard implements Representation {
    /** A value of which nothing is known, such as one of a type variable. */
    ANY(Type.ANY),
    INT(Type.INT),
    FLOAT(Type.FLOAT),
    CHAR(Type.CHAR),
    BOOL(Type.BOOL),
    UNIT(Type.UNIT),
    STRING(Type.STRING),
    BYTES("bytes"),
    INT_ARRAY("int[]"),
    FLOAT_ARRAY("float[]"),
    CHAR_ARRAY("char[]"),
    BOOL_ARRAY("bool[]"),
    /** An array whose elements are known not to be those of one of the other arrays. */
    OBJECT_ARRAY("object[]"),
    FUNCTION("fun"),
    EXCEPTION("exn"),
    LIST("list"),
    OPTION("option"),
    RESULT("result"),
    REF("ref");

    private static final Map<String, Standard> BY_NAME = byName();

    @SuppressWarnings("ImmutableEnumChecker") // A type is a record of one string.
    private final Type annotation;

    Standard(String name) {
        this(new Type(name));
    }

    Standard(Type annotation) {
        this.annotation = annotation;
    }

    private static Map<String, Standard> byName() {
        Map<String, Standard> byName = new HashMap<>();
        for (Standard standard : values()) {
            byName.put(standard.annotation.name(), standard);
        }
        return Map.copyOf(byName);
    }

    static @Nullable Standard named(String name) {
        return BY_NAME.get(name);
    }

    /** How an array of such elements is held. That is unknown if they are, since an array's class follows them. */
    public static Standard arrayOf(Type element) {
        Standard standard = named(element.name());
        return standard == null ? OBJECT_ARRAY : standard.array();
    }

    private Standard array() {
        return switch (this) {
            case ANY -> ANY;
            case INT -> INT_ARRAY;
            case FLOAT -> FLOAT_ARRAY;
            case CHAR -> CHAR_ARRAY;
            case BOOL -> BOOL_ARRAY;
            case UNIT, STRING, BYTES, FUNCTION, EXCEPTION, LIST, OPTION, RESULT, REF -> OBJECT_ARRAY;
            case INT_ARRAY, FLOAT_ARRAY, CHAR_ARRAY, BOOL_ARRAY, OBJECT_ARRAY -> OBJECT_ARRAY;
        };
    }

    /** The elements of an array that holds them unboxed, and {@link #ANY} for any other annotation. */
    public static Standard elementOf(Type array) {
        for (Standard element : values()) {
            if (element.array() != OBJECT_ARRAY && element.array().annotation.equals(array)) {
                return element;
            }
        }
        return ANY;
    }

    @Override
    public Type annotation() {
        return annotation;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.standard(this);
    }
}
