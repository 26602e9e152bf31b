package matchc.runtime.lib;

import matchc.runtime.MlException;
import matchc.runtime.Primitives;

/** Integers of a given number of bits. Each is held in a {@code long}, with its sign extended. */
public final class SizedIntegers {
    private SizedIntegers() {}

    /** Reads one as {@link Numbers#intOfString} does, and fails with the complaint if it needs more bits. */
    public static long ofString(String text, long bits, String complaint) {
        long value;
        try {
            value = Numbers.intOfString(text);
        } catch (MlException.Failure malformed) {
            throw new MlException.Failure(complaint);
        }
        long spare = Long.SIZE - bits;
        long wrapped = value << spare >> spare;
        boolean negative = text.startsWith("-");
        int letter = negative || text.startsWith("+") ? 2 : 1;
        boolean prefixed = letter < text.length() && Character.isLetter(text.charAt(letter));
        if (prefixed ? Long.numberOfLeadingZeros(negative ? -value : value) < spare : wrapped != value) {
            throw new MlException.Failure(complaint);
        }
        return wrapped;
    }

    public static long divideUnsigned(long dividend, long divisor) {
        return divisor == 0 ? Primitives.divide(dividend, divisor) : Long.divideUnsigned(dividend, divisor);
    }

    public static long bitsOfDouble(double value) {
        return Double.doubleToRawLongBits(value);
    }

    public static long bitsOfFloat(double value) {
        return Float.floatToRawIntBits((float) value);
    }

    public static double floatOfBits(long bits) {
        return Float.intBitsToFloat((int) bits);
    }

    public static long ofHalves(long high, long low) {
        return (high << Integer.SIZE) | (low & 0xFFFF_FFFFL);
    }
}
