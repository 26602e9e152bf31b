package matchc.runtime.lib;

import matchc.runtime.MlArrays;
import org.jspecify.annotations.Nullable;

/**
 * The arrays of a program that fills unused places with {@code Obj.magic}. There an array of scalars may be an
 * {@code Object[]} of boxes, and a filler may be stored into a primitive array, where it counts as zero.
 */
public final class FilledArrays {
    private FilledArrays() {}

    public static long getInt(Object array, long index) {
        return array instanceof long[] longs
                ? MlArrays.get(longs, index)
                : MlArrays.get(array, index) instanceof Long box ? box : 0;
    }

    public static double getFloat(Object array, long index) {
        return array instanceof double[] doubles
                ? MlArrays.get(doubles, index)
                : MlArrays.get(array, index) instanceof Double box ? box : 0;
    }

    public static void setInt(Object array, long index, long value) {
        if (array instanceof long[] longs) {
            MlArrays.set(longs, index, value);
        } else {
            MlArrays.set(array, index, value);
        }
    }

    public static void setFloat(Object array, long index, double value) {
        if (array instanceof double[] doubles) {
            MlArrays.set(doubles, index, value);
        } else {
            MlArrays.set(array, index, value);
        }
    }

    public static void set(Object array, long index, @Nullable Object value) {
        if (array instanceof Object[] objects) {
            objects[MlArrays.index(index, objects.length)] = value;
        } else if (array instanceof long[] longs) {
            MlArrays.set(longs, index, value instanceof Number box ? box.longValue() : 0);
        } else if (array instanceof double[] doubles) {
            MlArrays.set(doubles, index, value instanceof Number box ? box.doubleValue() : 0);
        } else if (array instanceof char[] chars) {
            MlArrays.set(chars, index, value instanceof Character box ? box : 0);
        } else {
            MlArrays.set((boolean[]) array, index, value instanceof Boolean box && box);
        }
    }

    public static void fill(Object array, long start, long length, @Nullable Object value) {
        Ranges.check(start, length, MlArrays.length(array), "Array.fill");
        for (long index = start; index < start + length; index++) {
            set(array, index, value);
        }
    }

    public static void blit(Object source, long from, Object target, long to, long length) {
        if (source.getClass() == target.getClass()) {
            Vectors.blit(source, from, target, to, length);
            return;
        }
        Ranges.check(from, length, MlArrays.length(source), "Array.blit");
        Ranges.check(to, length, MlArrays.length(target), "Array.blit");
        for (long offset = 0; offset < length; offset++) {
            set(target, to + offset, MlArrays.get(source, from + offset));
        }
    }

    public static Object append(Object left, Object right) {
        if (left.getClass() == right.getClass()) {
            return Vectors.append(left, right);
        }
        long leftLength = MlArrays.length(left);
        long rightLength = MlArrays.length(right);
        Ranges.check(leftLength, rightLength, MlArrays.MAX_LENGTH, "Array.concat");
        Object whole = new Object[(int) (leftLength + rightLength)];
        blit(left, 0, whole, 0, leftLength);
        blit(right, 0, whole, leftLength, rightLength);
        return whole;
    }
}
