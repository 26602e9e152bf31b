package matchc.runtime.lib;

import matchc.runtime.MlException;

/** Numbers to and from text, as {@code string_of_int}, {@code float_of_string} and their kin have them. */
public final class Numbers {
    private Numbers() {}

    public static String stringOfInt(long value) {
        return Long.toString(value);
    }

    public static String stringOfFloat(double value) {
        String sign = Digits.isNegative(value) ? "-" : "";
        if (!Double.isFinite(value)) {
            return sign.concat(Double.isNaN(value) ? "nan" : "inf");
        }
        return sign.concat(Digits.literal(Math.abs(value), Digits.LITERAL_PRECISION));
    }

    /** A decimal number must fit as it is signed. One with a prefix may use all 64 bits. */
    public static long intOfString(String text) {
        boolean negative = text.startsWith("-");
        int index = negative || text.startsWith("+") ? 1 : 0;
        int prefix = index + 1 < text.length() && text.charAt(index) == '0'
                ? "xXoObBuU".indexOf(text.charAt(index + 1))
                : -1;
        int radix = prefix < 0 || prefix >= 6 ? 10 : prefix < 2 ? 16 : prefix < 4 ? 8 : 2;
        index += prefix < 0 ? 0 : 2;
        if (index == text.length() || text.charAt(index) == '_') {
            throw new MlException.Failure("int_of_string");
        }
        long limit = prefix >= 0 ? -1 : negative ? Long.MIN_VALUE : Long.MAX_VALUE;
        long size = 0;
        for (; index < text.length(); index++) {
            char c = text.charAt(index);
            if (c != '_') {
                int digit = digit(c, radix);
                if (digit < 0 || overflows(size, radix, digit, limit)) {
                    throw new MlException.Failure("int_of_string");
                }
                size = size * radix + digit;
            }
        }
        return negative ? -size : size;
    }

    private static boolean overflows(long size, int radix, int digit, long limit) {
        boolean small = size >>> 58 == 0;
        return !small && Long.compareUnsigned(size, Long.divideUnsigned(limit - digit, radix)) > 0;
    }

    private static int digit(char c, int radix) {
        return c < 0x80 ? Character.digit(c, radix) : -1;
    }

    /** Takes what C's {@code strtod} does, with underscores anywhere. */
    public static double floatOfString(String text) {
        String number = Text.lowercase(text.replace("_", ""));
        int start = 0;
        while (start < number.length() && " \t\n\013\f\r".indexOf(number.charAt(start)) >= 0) {
            start++;
        }
        double sign = number.startsWith("-", start) ? -1 : 1;
        return Math.copySign(unsigned(number.substring(afterSign(number, start))), sign);
    }

    private static double unsigned(String number) {
        if (number.equals("inf") || number.equals("infinity")) {
            return Double.POSITIVE_INFINITY;
        }
        if (number.equals("nan") || (number.startsWith("nan(") && number.endsWith(")"))) {
            return Double.NaN;
        }
        boolean hex = number.startsWith("0x");
        int radix = hex ? 16 : 10;
        int start = hex ? 2 : 0;
        int point = afterDigits(number, start, radix);
        int stop = number.startsWith(".", point) ? afterDigits(number, point + 1, radix) : point;
        boolean valid = point > start || stop > point + 1;
        boolean scaled = number.startsWith(hex ? "p" : "e", stop);
        if (scaled) {
            int exponent = afterSign(number, stop + 1);
            stop = afterDigits(number, exponent, 10);
            valid &= stop > exponent;
        }
        if (!valid || stop < number.length()) {
            throw new MlException.Failure("float_of_string");
        }
        return Double.parseDouble(hex && !scaled ? number.concat("p0") : number);
    }

    private static int afterSign(String text, int start) {
        return text.startsWith("-", start) || text.startsWith("+", start) ? start + 1 : start;
    }

    private static int afterDigits(String text, int start, int radix) {
        int index = start;
        while (index < text.length() && digit(text.charAt(index), radix) >= 0) {
            index++;
        }
        return index;
    }
}
