package matchc.runtime.lib;

import matchc.runtime.MlArrays;

/**
 * One conversion of a format. Each method takes the flags as written, the width or 0, the precision or
 * {@link #NO_PRECISION}, the letter and the value. A negative width pads on the right.
 */
public final class Conversions {
    static final long NO_PRECISION = Long.MIN_VALUE;

    private static final int DEFAULT_DECIMALS = 6;

    private Conversions() {}

    public static String ofInt(String flags, long width, long precision, char letter, long value) {
        boolean signed = letter == 'd' || letter == 'i';
        int radix = letter == 'o' ? 8 : letter == 'x' || letter == 'X' ? 16 : 10;
        String digits = Long.toUnsignedString(signed ? Math.abs(value) : value, radix);
        String prefix = signed ? sign(flags, value < 0) : "";
        if (has(flags, '#') && value != 0) {
            prefix = radix == 16 ? "0x" : prefix;
            digits = radix == 8 ? "0".concat(digits) : radix == 10 ? inThousands(digits) : digits;
        }
        if (precision != NO_PRECISION) {
            digits = "0".repeat(Math.max(0, size(precision) - digits.length())).concat(digits);
        }
        String text = pad(prefix.concat(digits), flags, width, precision == NO_PRECISION);
        return letter == 'X' ? Text.uppercase(text) : text;
    }

    /** The same for an integer of fewer bits, which an unsigned conversion shows without its extended sign. */
    public static String ofBits(String flags, long width, long precision, char letter, long value, long bits) {
        boolean signed = letter == 'd' || letter == 'i';
        return ofInt(flags, width, precision, letter, signed ? value : value & (-1L >>> (Long.SIZE - bits)));
    }

    private static String inThousands(String digits) {
        StringBuilder grouped = new StringBuilder(digits);
        for (int index = digits.length() - 3; index > 0; index -= 3) {
            grouped.insert(index, '_');
        }
        return grouped.toString();
    }

    public static String ofFloat(String flags, long width, long precision, char letter, double value) {
        if (letter == 'F' && !Double.isFinite(value)) {
            return pad(Double.isNaN(value) ? "nan" : value > 0 ? "infinity" : "neg_infinity", flags, width, true);
        }
        char notation = letter != 'F' ? Character.toLowerCase(letter) : has(flags, '#') ? 'h' : 'F';
        String digits = digits(notation, precision == NO_PRECISION ? -1 : size(precision), Math.abs(value));
        String text = pad(sign(flags, Digits.isNegative(value)).concat(digits), flags, width, true);
        return letter == 'E' || letter == 'G' || letter == 'H' ? Text.uppercase(text) : text;
    }

    private static String digits(char notation, int precision, double size) {
        if (!Double.isFinite(size)) {
            return Double.isNaN(size) ? "nan" : notation == 'h' ? "infinity" : "inf";
        }
        int decimals = precision < 0 ? DEFAULT_DECIMALS : precision;
        return switch (notation) {
            case 'f' -> Digits.fixed(size, decimals);
            case 'e' -> Digits.scientific(size, decimals);
            case 'g' -> Digits.general(size, decimals);
            case 'h' -> Digits.hexadecimal(size, precision);
            default -> Digits.literal(size, precision < 0 ? Digits.LITERAL_PRECISION : precision);
        };
    }

    public static String ofString(String flags, long width, long precision, char letter, String value) {
        return pad(letter == 'S' ? '"' + Escapes.string(value) + '"' : value, flags, width, false);
    }

    /** OCaml ignores the width of a character. */
    public static String ofChar(String flags, long width, long precision, char letter, char value) {
        return letter == 'C' ? '\'' + Escapes.character(value) + '\'' : String.valueOf(value);
    }

    public static String ofBool(String flags, long width, long precision, char letter, boolean value) {
        return pad(String.valueOf(value), flags, width, false);
    }

    private static String sign(String flags, boolean negative) {
        return negative ? "-" : has(flags, '+') ? "+" : has(flags, ' ') ? " " : "";
    }

    private static String pad(String text, String flags, long width, boolean allowZeros) {
        int missing = size(width) - text.length();
        if (missing <= 0) {
            return text;
        }
        if (width < 0 || has(flags, '-')) {
            return text.concat(" ".repeat(missing));
        }
        if (!allowZeros || !has(flags, '0')) {
            return " ".repeat(missing).concat(text);
        }
        int prefix = has("+- ", text.charAt(0)) ? 1 : text.startsWith("0x") ? 2 : 0;
        return text.substring(0, prefix) + "0".repeat(missing) + text.substring(prefix);
    }

    private static int size(long widthOrPrecision) {
        return (int) Math.max(0, Math.min(Math.abs(widthOrPrecision), MlArrays.MAX_LENGTH));
    }

    private static boolean has(String flags, char flag) {
        return flags.indexOf(flag) >= 0;
    }
}
