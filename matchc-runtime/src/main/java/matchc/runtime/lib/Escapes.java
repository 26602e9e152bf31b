package matchc.runtime.lib;

/** Characters and strings as they stand between the quotes of a literal. */
public final class Escapes {
    private Escapes() {}

    public static String character(char c) {
        StringBuilder escaped = new StringBuilder();
        append(escaped, c, '\'');
        return escaped.toString();
    }

    public static String string(String text) {
        StringBuilder escaped = new StringBuilder(text.length());
        for (int index = 0; index < text.length(); ) {
            int codePoint = text.codePointAt(index);
            append(escaped, codePoint, '"');
            index += Character.charCount(codePoint);
        }
        return escaped.toString();
    }

    private static void append(StringBuilder escaped, int codePoint, char quote) {
        int named = "\n\t\r\b\\".indexOf(codePoint);
        if (named >= 0) {
            escaped.append('\\').append("ntrb\\".charAt(named));
        } else if (codePoint == quote) {
            escaped.append('\\').append(quote);
        } else if (codePoint >= ' ' && codePoint <= '~') {
            escaped.append((char) codePoint);
        } else if (codePoint <= 0xFF) {
            appendByte(escaped, codePoint);
        } else {
            byte[] bytes = new byte[Utf8.MAX_BYTES];
            int count = Utf8.encode(codePoint, bytes, 0);
            for (int index = 0; index < count; index++) {
                appendByte(escaped, bytes[index] & 0xFF);
            }
        }
    }

    private static void appendByte(StringBuilder escaped, int value) {
        escaped.append('\\').append(value / 100).append(value / 10 % 10).append(value % 10);
    }
}
