package matchc.runtime.lib;

/** What follows a percent sign in a format that the compiler has checked. */
final class Directive {
    /** A width or a precision that comes from an argument. */
    private static final long STAR = -1;

    private final String format;
    private int stop;

    private final String flags;
    private final long width;
    private final long precision;
    final char letter;

    /** Reads the directive whose percent sign is at the index. */
    Directive(String format, int percent) {
        this.format = format;
        stop = percent + 1;
        while ("-0+ #".indexOf(format.charAt(stop)) >= 0) {
            stop++;
        }
        flags = format.substring(percent + 1, stop);
        width = readSize();
        precision = skip('.') ? readSize() : Conversions.NO_PRECISION;
        letter = format.charAt(stop++);
    }

    private long readSize() {
        if (skip('*')) {
            return STAR;
        }
        long size = 0;
        while (format.charAt(stop) >= '0' && format.charAt(stop) <= '9') {
            size = size * 10 + (format.charAt(stop++) - '0');
        }
        return size;
    }

    private boolean skip(char c) {
        boolean found = format.charAt(stop) == c;
        stop += found ? 1 : 0;
        return found;
    }

    /** The index after the directive. */
    int stop() {
        return stop;
    }

    int argumentCount() {
        int values = letter == 'a' ? 2 : Character.isLetter(letter) ? 1 : 0;
        return (width == STAR ? 1 : 0) + (precision == STAR ? 1 : 0) + values;
    }

    /** The text of any directive but {@code %a}, {@code %t} and {@code %!}, given where its arguments begin. */
    String convert(Object[] arguments, int first) {
        if (!Character.isLetter(letter)) {
            return letter == ',' ? "" : String.valueOf(letter);
        }
        int next = first;
        long columns = width == STAR ? integer(arguments[next++]) : width;
        long digits = precision == STAR ? integer(arguments[next++]) : precision;
        Object value = arguments[next];
        return switch (letter) {
            case 'd', 'i', 'u', 'x', 'X', 'o' -> Conversions.ofInt(flags, columns, digits, letter, integer(value));
            case 's', 'S' -> Conversions.ofString(flags, columns, digits, letter, (String) value);
            case 'c', 'C' -> Conversions.ofChar(flags, columns, digits, letter, (Character) value);
            case 'b', 'B' -> Conversions.ofBool(flags, columns, digits, letter, (Boolean) value);
            default -> Conversions.ofFloat(flags, columns, digits, letter, ((Number) value).doubleValue());
        };
    }

    private static long integer(Object box) {
        return ((Number) box).longValue();
    }
}
