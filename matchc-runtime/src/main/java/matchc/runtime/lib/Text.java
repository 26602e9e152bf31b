package matchc.runtime.lib;

/** Operations on {@code string}. Changes of case touch ASCII alone. */
public final class Text {
    private static final int CASE_DISTANCE = 'a' - 'A';

    private Text() {}

    public static String concat(String left, String right) {
        return left.concat(right);
    }

    public static String make(long length, char fill) {
        return String.valueOf(fill).repeat(Ranges.textLength(length));
    }

    public static String sub(String text, long start, long length) {
        Ranges.check(start, length, text.length(), "String.sub / Bytes.sub");
        return text.substring((int) start, (int) (start + length));
    }

    /** An entry of a generated lexer's or parser's table, which has two bytes for each, the low one first. */
    public static long shortAt(String table, long index) {
        int low = 2 * (int) index;
        return (short) (table.charAt(low) | table.charAt(low + 1) << 8);
    }

    public static long compare(String left, String right) {
        return Integer.signum(left.compareTo(right));
    }

    public static boolean startsWith(String prefix, String text) {
        return text.startsWith(prefix);
    }

    public static boolean endsWith(String suffix, String text) {
        return text.endsWith(suffix);
    }

    public static String trim(String text) {
        int start = 0;
        int stop = text.length();
        while (start < stop && isBlank(text.charAt(start))) {
            start++;
        }
        while (start < stop && isBlank(text.charAt(stop - 1))) {
            stop--;
        }
        return text.substring(start, stop);
    }

    private static boolean isBlank(char c) {
        return c == ' ' || c == '\t' || c == '\n' || c == '\r' || c == '\f';
    }

    public static String uppercase(String text) {
        return shift(text, text.length(), 'a', -CASE_DISTANCE);
    }

    public static String lowercase(String text) {
        return shift(text, text.length(), 'A', CASE_DISTANCE);
    }

    public static String capitalize(String text) {
        return shift(text, Math.min(1, text.length()), 'a', -CASE_DISTANCE);
    }

    public static String uncapitalize(String text) {
        return shift(text, Math.min(1, text.length()), 'A', CASE_DISTANCE);
    }

    /** Moves those of the first {@code count} characters that belong to the alphabet which begins at {@code a}. */
    private static String shift(String text, int count, char a, int distance) {
        char[] chars = text.toCharArray();
        for (int index = 0; index < count; index++) {
            if (chars[index] >= a && chars[index] <= a + ('z' - 'a')) {
                chars[index] = (char) (chars[index] + distance);
            }
        }
        return new String(chars);
    }

    /** The first index of the character from {@code start} on, or -1. */
    public static long indexFrom(String complaint, String text, long start, char wanted) {
        Ranges.check(start, 0, text.length(), complaint);
        return text.indexOf(wanted, (int) start);
    }

    /** The last index of the character up to {@code start}, or -1. */
    public static long lastIndexFrom(String complaint, String text, long start, char wanted) {
        Ranges.check(start + 1, 0, text.length(), complaint);
        return text.lastIndexOf(wanted, (int) start);
    }
}
