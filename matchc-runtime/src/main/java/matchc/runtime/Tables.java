package matchc.runtime;

import java.util.Arrays;
import java.util.List;

/**
 * Tables of values. A class file holds their numbers as a string: each number with its sign in the lowest bit, in
 * digits of 6 bits, the least significant first, and with bit 6 or bit 7 set in all digits but the last. No digit is a
 * small letter, since a shading tool rewrites any string that begins like the name of a package that it moves.
 */
public final class Tables {
    private static final int DIGIT_BITS = 6;
    private static final int MORE = 1 << DIGIT_BITS;

    private Tables() {}

    /** The key if it is from 0 to {@code outside - 1}, and otherwise {@code outside}. It has no branch to mispredict. */
    public static int clamp(long key, int outside) {
        int mask = (int) ((key | (outside - 1 - key)) >> 63);
        return ((int) key & ~mask) | (outside & mask);
    }

    /** How many of the bounds, which ascend, are at most the key. */
    public static int search(long key, long[] bounds) {
        int base = 0;
        for (int size = bounds.length; size > 1; size -= size >>> 1) {
            int middle = base + (size >>> 1);
            base = bounds[middle] <= key ? middle : base;
        }
        return bounds[base] <= key ? base + 1 : base;
    }

    public static String encode(List<Long> numbers) {
        StringBuilder text = new StringBuilder();
        for (long number : numbers) {
            long bits = (number << 1) ^ (number >> 63);
            for (; bits >>> DIGIT_BITS != 0; bits >>>= DIGIT_BITS) {
                char digit = (char) (MORE | (bits & (MORE - 1)));
                text.append(digit >= 'a' && digit <= 'z' ? (char) (digit + MORE) : digit);
            }
            text.append((char) bits);
        }
        return text.toString();
    }

    public static long[] longs(String encoded) {
        long[] numbers = new long[encoded.length()];
        int count = 0;
        long bits = 0;
        int shift = 0;
        for (int index = 0; index < encoded.length(); index++) {
            char digit = encoded.charAt(index);
            bits |= (long) (digit & (MORE - 1)) << shift;
            shift += DIGIT_BITS;
            if (digit < MORE) {
                numbers[count++] = (bits >>> 1) ^ -(bits & 1);
                bits = 0;
                shift = 0;
            }
        }
        return Arrays.copyOf(numbers, count);
    }

    public static int[] ints(String encoded) {
        long[] wide = longs(encoded);
        int[] numbers = new int[wide.length];
        for (int index = 0; index < wide.length; index++) {
            numbers[index] = (int) wide[index];
        }
        return numbers;
    }

    public static short[] shorts(String encoded) {
        long[] wide = longs(encoded);
        short[] numbers = new short[wide.length];
        for (int index = 0; index < wide.length; index++) {
            numbers[index] = (short) wide[index];
        }
        return numbers;
    }

    public static byte[] bytes(String encoded) {
        long[] wide = longs(encoded);
        byte[] numbers = new byte[wide.length];
        for (int index = 0; index < wide.length; index++) {
            numbers[index] = (byte) wide[index];
        }
        return numbers;
    }

    /** The objects at the encoded indexes, in an array of the same class. */
    public static Object[] select(Object[] distinct, String encoded) {
        int[] indexes = ints(encoded);
        Object[] cells = Arrays.copyOf(distinct, indexes.length);
        for (int index = 0; index < indexes.length; index++) {
            cells[index] = distinct[indexes[index]];
        }
        return cells;
    }
}
