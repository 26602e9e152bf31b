package matchc.runtime.lib;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import matchc.runtime.Block;
import matchc.runtime.Closure;
import matchc.runtime.Data;
import matchc.runtime.MlArrays;
import matchc.runtime.MlException;
import matchc.runtime.Primitives;
import org.jspecify.annotations.Nullable;

/** What {@code Obj} tells of a value: the tag, size and fields that it would have in OCaml's memory. */
public final class Shapes {
    private static final int LAZY = 246;
    private static final int CLOSURE = 247;
    private static final int OBJECT = 248;
    private static final int FORWARD = 250;
    private static final int ABSTRACT = 251;
    private static final int STRING = 252;
    private static final int DOUBLE = 253;
    private static final int DOUBLE_ARRAY = 254;
    private static final int IMMEDIATE = 1000;

    private static final Map<Object, Throwable> FIRSTS = Collections.synchronizedMap(new IdentityHashMap<>());

    private Shapes() {}

    public static long tag(@Nullable Object boxed) {
        if (boxed == null) {
            return IMMEDIATE;
        }
        if (boxed instanceof Data data) {
            return data.mlSize() == 0 ? IMMEDIATE : data.mlTag();
        }
        Object value = Primitives.widen(boxed);
        if (value instanceof Long || value instanceof Character || value instanceof Boolean) {
            return IMMEDIATE;
        }
        if (value instanceof String || value instanceof char[]) {
            return STRING;
        }
        if (value instanceof Double) {
            return DOUBLE;
        }
        if (value instanceof double[] floats && floats.length > 0) {
            return DOUBLE_ARRAY;
        }
        if (value instanceof MlException exception) {
            return exception.mlSize() == 0 ? OBJECT : 0;
        }
        if (value instanceof Lazy lazy) {
            return Lazy.isValue(lazy) ? FORWARD : LAZY;
        }
        return value instanceof Closure ? CLOSURE : hasFields(boxed) ? 0 : ABSTRACT;
    }

    public static long size(Object value) {
        if (value instanceof String text) {
            return text.length() / Long.BYTES + 1L;
        }
        return hasFields(value) ? Parts.count(value) : 1;
    }

    public static @Nullable Object field(Object value, long index) {
        Ranges.check(index, 1, hasFields(value) ? Parts.count(value) : 0, "Obj.field");
        return Parts.get(value, (int) index);
    }

    public static void setField(Object block, long index, @Nullable Object value) {
        FilledArrays.set(array(block, "Obj.set_field"), index, value);
    }

    public static Object duplicate(Object block) {
        return Vectors.sub(array(block, "Obj.dup"), 0, MlArrays.length(block));
    }

    private static Object array(Object block, String function) {
        if (!MlArrays.isArray(block)) {
            throw new MlException.InvalidArgument(function + ": on the JVM, the block must be an array");
        }
        return block;
    }

    private static boolean hasFields(Object value) {
        return value instanceof Block || MlArrays.isArray(value);
    }

    /** The number that stands for an int, a char, a bool or a constructor without arguments. */
    public static long immediate(@Nullable Object value) {
        if (value == null) {
            return 0;
        }
        if (value instanceof Data data) {
            return data.mlTag();
        }
        if (value instanceof Character c) {
            return c;
        }
        return value instanceof Boolean truth ? (truth ? 1 : 0) : ((Number) value).longValue();
    }

    public static String constructorName(Throwable exception) {
        return exception instanceof MlException ours
                ? ours.mlName()
                : exception.getClass().getName();
    }

    public static long constructorNumber(Throwable exception) {
        return System.identityHashCode(identity(exception));
    }

    /** One value for each constructor of an extensible type, to stand for that. It is kept for good. */
    public static Throwable firstOfConstructor(Throwable value) {
        return FIRSTS.computeIfAbsent(identity(value), unused -> value);
    }

    private static Object identity(Throwable exception) {
        return exception instanceof MlException ours ? ours.mlIdentity() : exception.getClass();
    }

    /** A value in ML's notation. */
    public static String notation(Object value) {
        return value.toString();
    }

    /** A value of unknown type, or what a filler stands for at the type that it is now taken for. */
    public static Object orElse(@Nullable Object value, Object zero) {
        return value == null ? zero : value;
    }

    /** What fills a place that is never read. Only a null passes for a value of every class. */
    public static @Nullable Object nothing() {
        return null;
    }
}
