package matchc.runtime.lib;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** The digits of a finite float that is not negative, rounded from its exact value as C's {@code printf} does. */
final class Digits {
    /** How many significant digits {@code string_of_float} and {@code %F} show. */
    static final int LITERAL_PRECISION = 12;

    /** The general notation uses an exponent for a float below 10 to this power. */
    private static final int MIN_PLAIN_EXPONENT = -4;

    private static final int FRACTION_BITS = 52;
    private static final int FRACTION_HEX_DIGITS = FRACTION_BITS / 4;

    private Digits() {}

    /** Whether the sign bit is set, also for a zero or a NaN. */
    static boolean isNegative(double value) {
        return Double.doubleToRawLongBits(value) < 0;
    }

    /** {@code %f}. */
    static String fixed(double size, int decimals) {
        return new BigDecimal(size).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
    }

    /** {@code %e}. */
    static String scientific(double size, int decimals) {
        BigDecimal rounded = round(size, decimals + 1);
        int exponent = exponent(rounded);
        return withExponent(rounded.movePointLeft(exponent).setScale(decimals, RoundingMode.UNNECESSARY), exponent);
    }

    /** {@code %g}. */
    static String general(double size, int precision) {
        int significant = Math.max(precision, 1);
        BigDecimal rounded = round(size, significant);
        int exponent = exponent(rounded);
        if (exponent >= MIN_PLAIN_EXPONENT && exponent < significant) {
            return rounded.stripTrailingZeros().toPlainString();
        }
        return withExponent(rounded.movePointLeft(exponent).stripTrailingZeros(), exponent);
    }

    /** As {@code %g}, but never like an int. */
    static String literal(double size, int precision) {
        String digits = general(size, precision);
        return digits.indexOf('.') < 0 && digits.indexOf('e') < 0 ? digits.concat(".") : digits;
    }

    /** {@code %h}, with as many digits as needed if {@code decimals} is negative. */
    static String hexadecimal(double size, int decimals) {
        long mantissa = Double.doubleToRawLongBits(size) & ((1L << FRACTION_BITS) - 1);
        if (size >= Double.MIN_NORMAL) {
            mantissa |= 1L << FRACTION_BITS;
        }
        int needed = Math.max(0, FRACTION_HEX_DIGITS - Long.numberOfTrailingZeros(mantissa) / 4);
        int shown = decimals < 0 ? needed : decimals;
        int kept = Math.min(shown, FRACTION_HEX_DIGITS);
        long rounded = (long) Math.rint(Math.scalb((double) mantissa, 4 * (kept - FRACTION_HEX_DIGITS)));
        String digits = Long.toHexString(rounded);
        digits = "0".repeat(kept + 1 - digits.length()) + digits + "0".repeat(shown - kept);
        int exponent = size == 0 ? 0 : Math.max(Math.getExponent(size), Double.MIN_EXPONENT);
        return "0x" + digits.charAt(0) + (shown > 0 ? "." : "") + digits.substring(1) + (exponent < 0 ? "p" : "p+")
                + exponent;
    }

    private static BigDecimal round(double size, int significant) {
        return new BigDecimal(size).round(new MathContext(significant, RoundingMode.HALF_EVEN));
    }

    private static int exponent(BigDecimal value) {
        return value.precision() - value.scale() - 1;
    }

    private static String withExponent(BigDecimal mantissa, int exponent) {
        int size = Math.abs(exponent);
        return mantissa.toPlainString() + (exponent < 0 ? "e-" : "e+") + (size < 10 ? "0" : "") + size;
    }
}
