package matchc.runtime;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * ML's arrays. One of ints, floats, chars or bools is always a primitive array, also when polymorphic code makes it;
 * only an empty array may have another class than its type suggests. The methods that take an {@code Object} accept
 * any array.
 */
public final class MlArrays {
    /** The longest array that JVMs allocate. */
    public static final int MAX_LENGTH = Integer.MAX_VALUE - 8;

    private MlArrays() {}

    /** The index as an int, or {@code Invalid_argument}. The JIT merges this check with the JVM's own. */
    public static int index(long index, int length) {
        int narrow = (int) index;
        if (narrow != index || narrow < 0 || narrow >= length) {
            throw outOfBounds();
        }
        return narrow;
    }

    private static MlException outOfBounds() {
        return new MlException.InvalidArgument("index out of bounds");
    }

    public static boolean isArray(Object value) {
        return value instanceof Object[]
                || value instanceof long[]
                || value instanceof double[]
                || value instanceof char[]
                || value instanceof boolean[];
    }

    public static int length(Object array) {
        if (array instanceof Object[] objects) {
            return objects.length;
        }
        if (array instanceof long[] longs) {
            return longs.length;
        }
        if (array instanceof double[] doubles) {
            return doubles.length;
        }
        if (array instanceof char[] chars) {
            return chars.length;
        }
        return ((boolean[]) array).length;
    }

    /** The length that a pattern tests, which no null from Java matches. */
    public static int size(@Nullable Object array) {
        return array == null ? -1 : length(array);
    }

    public static Object get(Object array, long index) {
        if (array instanceof Object[] objects) {
            return get(objects, index);
        }
        if (array instanceof long[] longs) {
            return get(longs, index);
        }
        if (array instanceof double[] doubles) {
            return get(doubles, index);
        }
        if (array instanceof char[] chars) {
            return get(chars, index);
        }
        return get((boolean[]) array, index);
    }

    public static Object get(Object[] array, long index) {
        return array[index(index, array.length)];
    }

    public static long get(long[] array, long index) {
        return array[index(index, array.length)];
    }

    public static double get(double[] array, long index) {
        return array[index(index, array.length)];
    }

    public static char get(char[] array, long index) {
        return array[index(index, array.length)];
    }

    public static boolean get(boolean[] array, long index) {
        return array[index(index, array.length)];
    }

    public static void set(Object array, long index, Object value) {
        if (array instanceof Object[] objects) {
            set(objects, index, value);
        } else if (value instanceof Long scalar) {
            set(Objects.requireNonNull(asLongs(array)), index, scalar.longValue());
        } else if (value instanceof Double scalar) {
            set(Objects.requireNonNull(asDoubles(array)), index, scalar.doubleValue());
        } else if (value instanceof Character scalar) {
            set(Objects.requireNonNull(asChars(array)), index, scalar.charValue());
        } else if (value instanceof Boolean scalar) {
            set(Objects.requireNonNull(asBooleans(array)), index, scalar.booleanValue());
        } else if (Primitives.isNarrowBox(value)) {
            set(array, index, Objects.requireNonNull(Primitives.widen(value)));
        } else {
            // Either the array is empty, and so of any class, or this is a null box.
            Objects.requireNonNull(value);
            throw outOfBounds();
        }
    }

    public static void set(Object[] array, long index, Object value) {
        array[index(index, array.length)] = value;
    }

    public static void set(long[] array, long index, long value) {
        array[index(index, array.length)] = value;
    }

    public static void set(double[] array, long index, double value) {
        array[index(index, array.length)] = value;
    }

    public static void set(char[] array, long index, char value) {
        array[index(index, array.length)] = value;
    }

    public static void set(boolean[] array, long index, boolean value) {
        array[index(index, array.length)] = value;
    }

    /** {@code Array.make}, with the class that suits the element. */
    public static Object make(long length, Object element) {
        if (element instanceof Long scalar) {
            return makeLongs(length, scalar);
        }
        if (element instanceof Double scalar) {
            return makeDoubles(length, scalar);
        }
        if (element instanceof Character scalar) {
            return makeChars(length, scalar);
        }
        if (element instanceof Boolean scalar) {
            return makeBooleans(length, scalar);
        }
        return Primitives.isNarrowBox(element)
                ? make(length, Objects.requireNonNull(Primitives.widen(element)))
                : makeObjects(length, element);
    }

    public static Object[] makeObjects(long length, Object element) {
        Object[] array = new Object[checkedLength(length)];
        Arrays.fill(array, element);
        return array;
    }

    public static long[] makeLongs(long length, long element) {
        long[] array = new long[checkedLength(length)];
        Arrays.fill(array, element);
        return array;
    }

    public static double[] makeDoubles(long length, double element) {
        double[] array = new double[checkedLength(length)];
        Arrays.fill(array, element);
        return array;
    }

    public static char[] makeChars(long length, char element) {
        char[] array = new char[checkedLength(length)];
        Arrays.fill(array, element);
        return array;
    }

    public static boolean[] makeBooleans(long length, boolean element) {
        boolean[] array = new boolean[checkedLength(length)];
        Arrays.fill(array, element);
        return array;
    }

    private static int checkedLength(long length) {
        if (length < 0 || length > MAX_LENGTH) {
            throw new MlException.InvalidArgument("Array.make");
        }
        return (int) length;
    }

    /** The array of these elements: the argument itself, unless they are scalars. */
    public static Object of(Object[] elements) {
        if (elements.length == 0 || !Primitives.isScalar(elements[0])) {
            return elements;
        }
        Object array = make(elements.length, elements[0]);
        for (int index = 1; index < elements.length; index++) {
            set(array, index, elements[index]);
        }
        return array;
    }

    public static Object @Nullable [] asObjects(@Nullable Object array) {
        return array instanceof Object[] typed ? typed : array == null ? null : new Object[emptyLength(array)];
    }

    public static long @Nullable [] asLongs(@Nullable Object array) {
        return array instanceof long[] typed ? typed : array == null ? null : new long[emptyLength(array)];
    }

    public static double @Nullable [] asDoubles(@Nullable Object array) {
        return array instanceof double[] typed ? typed : array == null ? null : new double[emptyLength(array)];
    }

    public static char @Nullable [] asChars(@Nullable Object array) {
        return array instanceof char[] typed ? typed : array == null ? null : new char[emptyLength(array)];
    }

    public static boolean @Nullable [] asBooleans(@Nullable Object array) {
        return array instanceof boolean[] typed ? typed : array == null ? null : new boolean[emptyLength(array)];
    }

    private static int emptyLength(Object array) {
        if (length(array) != 0) {
            throw new ClassCastException(array.getClass().getSimpleName() + " is an array of another type");
        }
        return 0;
    }
}
