package matchc.runtime.lib;

import matchc.runtime.MlException;

/** What follows a percent sign in a format. {@code Format} and {@code Scanf} read it through the static methods. */
public final class Directive {
    /** A width or a precision that comes from an argument. */
    private static final long STAR = -1;

    private static final long ABSENT = Conversions.NO_PRECISION;
    private static final String INTEGERS = "diuxXo";
    private static final String LETTERS = INTEGERS + "fFeEgGhHsScCbBatrlnLN[{(})!%@,";

    private final String format;
    private int stop;

    /** Whether it has the flag {@code _}, by which {@code Scanf} drops what it reads. */
    private final boolean ignored;

    private final String flags;
    private final long width;
    private final long precision;

    /** The {@code l}, {@code n} or {@code L} of a sized integer, or a space. */
    private final char size;

    final char letter;

    /** What stands between the brackets of a range or of an inner format. */
    final String inner;

    /** Reads the directive whose percent sign is at the index. */
    Directive(String format, int percent) {
        this.format = format;
        stop = percent + 1;
        ignored = skip('_');
        int firstFlag = stop;
        while ("-0+ #".indexOf(peek()) >= 0) {
            stop++;
        }
        flags = format.substring(firstFlag, stop);
        width = readSize(flags.indexOf('0') >= 0 ? 0 : ABSENT);
        precision = skip('.') ? readSize(0) : ABSENT;
        boolean sized = "lnL".indexOf(peek()) >= 0
                && stop + 1 < format.length()
                && INTEGERS.indexOf(format.charAt(stop + 1)) >= 0;
        size = sized ? format.charAt(stop++) : ' ';
        letter = peek();
        if (LETTERS.indexOf(letter) < 0) {
            throw invalid(stop, "invalid conversion \"%" + letter + "\"");
        }
        stop++;
        inner = letter == '[' ? readRange() : letter == '(' ? readFormat(')') : letter == '{' ? readFormat('}') : "";
    }

    private long readSize(long otherwise) {
        if (skip('*')) {
            return STAR;
        }
        int start = stop;
        long number = 0;
        while (peek() >= '0' && peek() <= '9') {
            number = number * 10 + (format.charAt(stop++) - '0');
        }
        return stop == start ? otherwise : number;
    }

    /** A closing bracket that comes first belongs to the range. */
    private String readRange() {
        int start = stop;
        skip('^');
        skip(']');
        while (!skip(']')) {
            stop++;
        }
        return format.substring(start, stop - 1);
    }

    private String readFormat(char close) {
        int start = stop;
        for (int percent = format.indexOf('%', stop); percent >= 0; percent = format.indexOf('%', stop)) {
            Directive next = new Directive(format, percent);
            stop = next.stop;
            if (next.letter == close) {
                return format.substring(start, percent);
            }
        }
        throw invalid(format.length(), "unclosed sub-format");
    }

    private char peek() {
        if (stop == format.length()) {
            throw invalid(stop, "unexpected end of format");
        }
        return format.charAt(stop);
    }

    private boolean skip(char c) {
        boolean found = peek() == c;
        stop += found ? 1 : 0;
        return found;
    }

    /** The compiler has checked every format but those that {@code Scanf} reads. */
    private MlException invalid(int index, String problem) {
        return new MlException.Failure(
                "invalid format \"" + Escapes.string(format) + "\": at character number " + index + ", " + problem);
    }

    public static Directive at(String format, long percent) {
        return new Directive(format, (int) percent);
    }

    /** The index after the directive. */
    public static long stop(Directive directive) {
        return directive.stop;
    }

    public static char letter(Directive directive) {
        return directive.letter;
    }

    public static char size(Directive directive) {
        return directive.size;
    }

    public static String inner(Directive directive) {
        return directive.inner;
    }

    public static boolean isIgnored(Directive directive) {
        return directive.ignored;
    }

    /** The width; -1 for a star, and the greatest int if there is none. */
    public static long width(Directive directive) {
        return directive.width == ABSENT ? Integer.MAX_VALUE : directive.width;
    }

    /** The precision, in the same way. */
    public static long precision(Directive directive) {
        return directive.precision == ABSENT ? Integer.MAX_VALUE : directive.precision;
    }

    /** How many arguments it takes to print. */
    public static long argumentCount(Directive directive) {
        if (directive.ignored) {
            return 0;
        }
        long values =
                switch (directive.letter) {
                    case 'a' -> 2;
                    case '(' -> 1 + argumentCount(directive.inner);
                    case '!', '%', '@', ',' -> 0;
                    default -> 1;
                };
        return (directive.width == STAR ? 1 : 0) + (directive.precision == STAR ? 1 : 0) + values;
    }

    static int argumentCount(String format) {
        int count = 0;
        for (int percent = format.indexOf('%'); percent >= 0; ) {
            Directive directive = new Directive(format, percent);
            count += (int) argumentCount(directive);
            percent = format.indexOf('%', directive.stop);
        }
        return count;
    }

    /** The format with one usual conversion for each argument, and nothing else. Formats of one type have the same. */
    public static String typeOf(String format) {
        StringBuilder type = new StringBuilder();
        for (int percent = format.indexOf('%'); percent >= 0; ) {
            Directive directive = new Directive(format, percent);
            type.append(directive.ignored ? (directive.letter == 'r' ? "%_r" : "") : directive.type());
            percent = format.indexOf('%', directive.stop);
        }
        return type.toString();
    }

    private String type() {
        String stars = (width == STAR ? "%i" : "").concat(precision == STAR ? "%i" : "");
        return stars.concat(
                switch (letter) {
                    case '!', '%', '@', ',' -> "";
                    case 's', 'S', '[' -> "%s";
                    case 'c', 'C' -> "%c";
                    case 'b', 'B' -> "%B";
                    case 'f', 'F', 'e', 'E', 'g', 'G', 'h', 'H' -> "%f";
                    case 'a', 't', 'r' -> "%" + letter;
                    case '(' -> "%(" + typeOf(inner) + "%)";
                    case '{' -> "%{" + typeOf(inner) + "%}";
                    default -> size == ' ' ? "%i" : "%" + size + "i";
                });
    }

    /**
     * The text of any directive but {@code %a}, {@code %t}, {@code %(} and {@code %!}, given where its arguments begin
     * and how many bits an {@code int} has.
     */
    public static String convert(Directive directive, Object[] arguments, long first, long intBits) {
        char letter = directive.letter;
        if (directive.ignored || letter == '[' || letter == 'r') {
            throw new MlException.InvalidArgument("Printf: bad conversion %" + (directive.ignored ? '_' : letter));
        }
        if (!Character.isLetter(letter)) {
            return letter == ',' ? "" : letter == '{' ? typeOf(directive.inner) : String.valueOf(letter);
        }
        int next = (int) first;
        String flags = directive.flags;
        long columns = directive.width == STAR ? integer(arguments[next++]) : Math.max(0, directive.width);
        long digits = directive.precision == STAR ? integer(arguments[next++]) : directive.precision;
        Object value = arguments[next];
        long bits = directive.size == ' ' ? intBits : directive.size == 'l' ? Integer.SIZE : Long.SIZE;
        return switch (letter) {
            case 'd', 'i', 'u', 'x', 'X', 'o' ->
                Conversions.ofBits(flags, columns, digits, letter, integer(value), bits);
            case 'l', 'n', 'L', 'N' -> Conversions.ofBits("", 0, ABSENT, 'u', integer(value), bits);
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
