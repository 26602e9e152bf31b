package matchc.runtime.lib;

import java.lang.reflect.Array;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import matchc.runtime.MlArrays;
import matchc.runtime.Primitives;
import org.jspecify.annotations.Nullable;

/**
 * Reads, writes and converts the arrays of Java that ML does not lay out alike, such as {@code int[]} and {@code
 * String[]}.
 */
public final class JavaArrays {
    private JavaArrays() {}

    public static int length(Object array) {
        return Array.getLength(array);
    }

    /** The length that a pattern tests, which no null matches. */
    public static int size(@Nullable Object array) {
        return array == null ? -1 : length(array);
    }

    public static int get(int[] array, long index) {
        return array[MlArrays.index(index, array.length)];
    }

    public static short get(short[] array, long index) {
        return array[MlArrays.index(index, array.length)];
    }

    public static byte get(byte[] array, long index) {
        return array[MlArrays.index(index, array.length)];
    }

    public static float get(float[] array, long index) {
        return array[MlArrays.index(index, array.length)];
    }

    public static @Nullable Object get(@Nullable Object[] array, long index) {
        return array[MlArrays.index(index, array.length)];
    }

    /** Stores a number in the form that the array's class asks for, or raises {@code Invalid_argument}. */
    public static void set(Object array, long index, @Nullable Object value) {
        int at = MlArrays.index(index, length(array));
        if (array instanceof Object[] objects) {
            objects[at] = boxedFor(objects, value);
            return;
        }
        Objects.requireNonNull(value);
        if (array instanceof int[] ints) {
            ints[at] = JavaValues.toInt(JavaValues.longOf(value));
        } else if (array instanceof byte[] bytes) {
            bytes[at] =
                    value instanceof Character c ? (byte) c.charValue() : JavaValues.toByte(JavaValues.longOf(value));
        } else if (array instanceof short[] shorts) {
            shorts[at] = JavaValues.toShort(JavaValues.longOf(value));
        } else if (array instanceof float[] floats) {
            floats[at] = JavaValues.toFloat(((Number) value).doubleValue());
        } else {
            MlArrays.set(array, at, value);
        }
    }

    private static @Nullable Object boxedFor(Object[] array, @Nullable Object value) {
        if (!(value instanceof Number)) {
            Class<?> element = array.getClass().getComponentType();
            return element.isArray() ? like(value, element) : value;
        } else if (array instanceof Integer[]) {
            return JavaValues.asInteger(value);
        } else if (array instanceof Short[]) {
            return JavaValues.asShort(value);
        } else if (array instanceof Byte[]) {
            return JavaValues.asByte(value);
        } else if (array instanceof Float[]) {
            return JavaValues.asFloat(value);
        }
        return array instanceof Long[] || array instanceof Double[] ? Primitives.widen(value) : value;
    }

    /** The elements of an array or of one of Java's lists in an array of this class: the array itself if it has it. */
    public static @Nullable Object like(@Nullable Object elements, Class<?> type) {
        return elements == null || type.isInstance(elements)
                ? elements
                : copy(elements instanceof List<?> list ? list.toArray() : elements, type);
    }

    private static Object copy(Object array, Class<?> type) {
        int length = length(array);
        Object copy = Array.newInstance(type.getComponentType(), length);
        if (array instanceof long[] longs && copy instanceof int[] ints) {
            Arrays.setAll(ints, index -> JavaValues.toInt(longs[index]));
            return copy;
        }
        for (int index = 0; index < length; index++) {
            set(copy, index, MlArrays.get(array, index));
        }
        return copy;
    }

    /** Gives ML's array what a method has written into the copy that {@link #like} made. The rest is not rounded. */
    @SuppressWarnings("ReferenceEquality") // It asks whether a copy was made.
    public static void copyBack(@Nullable Object copy, @Nullable Object array) {
        if (copy == null || array == null || copy == array) {
            return;
        }
        Object unchanged = copy(array, copy.getClass());
        for (int index = 0; index < length(array); index++) {
            Object written = Array.get(copy, index);
            if (!Objects.deepEquals(written, Array.get(unchanged, index))) {
                MlArrays.set(
                        array,
                        index,
                        array instanceof char[] && written instanceof Byte bits
                                ? (Object) (char) Byte.toUnsignedInt(bits)
                                : written);
            }
        }
    }

    /** One of Java's arrays as ML lays it out: a copy if it holds scalars in another form, and otherwise itself. */
    public static @Nullable Object toArray(@Nullable Object array) {
        if (array == null || length(array) == 0) {
            return array == null || MlArrays.isArray(array) ? array : new Object[0];
        }
        if (MlArrays.isArray(array) && !(array instanceof Object[])) {
            return array;
        }
        Object first = Array.get(array, 0);
        if (first == null && isScalarBox(array.getClass().getComponentType())) {
            throw new NullPointerException("an array of ML cannot hold a null number");
        }
        if (first == null || !isScalarBox(first.getClass())) {
            return array;
        }
        Object copy = MlArrays.make(length(array), first);
        for (int index = 1; index < length(array); index++) {
            MlArrays.set(copy, index, Array.get(array, index));
        }
        return copy;
    }

    private static boolean isScalarBox(Class<?> type) {
        return type == Character.class
                || type == Boolean.class
                || (type.getSuperclass() == Number.class
                        && type.getPackageName().equals("java.lang"));
    }

    public static char @Nullable [] toBytes(byte @Nullable [] bytes) {
        return bytes == null ? null : new String(bytes, StandardCharsets.ISO_8859_1).toCharArray();
    }

    public static Object toInts(Object array) {
        return copy(array, int[].class);
    }

    public static Object toShorts(Object array) {
        return copy(array, short[].class);
    }

    public static Object toFloats(Object array) {
        return copy(array, float[].class);
    }

    /** Takes numbers or {@code bytes}. */
    public static Object toByteArray(Object array) {
        return copy(array, byte[].class);
    }
}
