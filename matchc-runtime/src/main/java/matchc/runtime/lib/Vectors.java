package matchc.runtime.lib;

import java.lang.reflect.Array;
import java.util.Arrays;
import matchc.runtime.MlArrays;

/** Operations on whole ranges of an array of any class. An empty array's class says nothing about its type. */
public final class Vectors {
    private Vectors() {}

    public static Object sub(Object array, long start, long length) {
        Ranges.check(start, length, MlArrays.length(array), "Array.sub");
        Object part = like(array, (int) length);
        System.arraycopy(array, (int) start, part, 0, (int) length);
        return part;
    }

    public static Object append(Object left, Object right) {
        int leftLength = MlArrays.length(left);
        int rightLength = MlArrays.length(right);
        Ranges.check(leftLength, rightLength, MlArrays.MAX_LENGTH, "Array.concat");
        Object whole = like(leftLength > 0 ? left : right, leftLength + rightLength);
        blit(left, 0, whole, 0, leftLength);
        blit(right, 0, whole, leftLength, rightLength);
        return whole;
    }

    public static void blit(Object source, long from, Object target, long to, long length) {
        Ranges.check(from, length, MlArrays.length(source), "Array.blit");
        Ranges.check(to, length, MlArrays.length(target), "Array.blit");
        if (length > 0) {
            System.arraycopy(source, (int) from, target, (int) to, (int) length);
        }
    }

    public static void fill(Object array, long start, long length, Object value) {
        Ranges.check(start, length, MlArrays.length(array), "Array.fill");
        int from = (int) start;
        int to = (int) (start + length);
        if (from == to) {
            return;
        }
        if (array instanceof Object[] objects) {
            Arrays.fill(objects, from, to, value);
        } else if (array instanceof long[] longs) {
            Arrays.fill(longs, from, to, ((Number) value).longValue());
        } else if (array instanceof double[] doubles) {
            Arrays.fill(doubles, from, to, ((Number) value).doubleValue());
        } else if (array instanceof char[] chars) {
            Arrays.fill(chars, from, to, (Character) value);
        } else {
            Arrays.fill((boolean[]) array, from, to, (Boolean) value);
        }
    }

    private static Object like(Object array, int length) {
        return array instanceof Object[]
                ? new Object[length]
                : Array.newInstance(array.getClass().getComponentType(), length);
    }
}
