package matchc.frontend.java;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Blanks the code in a Java source and leaves the declarations in their places. It goes by brackets alone, so it gets
 * past statements that JavaParser does not know, such as a local {@code enum}.
 *
 * <pre>
 * before:  record R(int x) { int f() { enum E { A } return x; } }
 * after:   record R(int x) { int f() {                        } }
 * </pre>
 */
final class CodeBlanker {
    private static final Set<String> TYPE_KEYWORDS = Set.of("class", "interface", "enum");

    private final String source;
    private final StringBuilder outline;
    private int position;

    private CodeBlanker(String source) {
        this.source = source;
        this.outline = new StringBuilder(source);
    }

    /** The source without its code, or null if its braces do not pair up. */
    static @Nullable String outline(String source) {
        CodeBlanker blanker = new CodeBlanker(source);
        return blanker.blankAllCode() ? blanker.outline.toString() : null;
    }

    private boolean blankAllCode() {
        int openTypes = 0;
        int parentheses = 0;
        boolean inHeader = false;
        String previous = "";
        for (String token = next(); !token.isEmpty(); previous = token, token = next()) {
            switch (token) {
                case "(" -> parentheses++;
                case ")" -> parentheses--;
                case "}" -> openTypes--;
                case "{" -> {
                    if (inHeader && parentheses == 0) {
                        openTypes++;
                        inHeader = false;
                    } else if (!blankBlock()) {
                        return false;
                    }
                }
                default -> inHeader |= parentheses == 0 && opensHeader(previous, token);
            }
        }
        return openTypes == 0;
    }

    /** {@code Foo.class} declares nothing, and {@code record} is an ordinary name unless another follows it. */
    private static boolean opensHeader(String previous, String token) {
        return previous.equals("record")
                ? Character.isJavaIdentifierStart(token.charAt(0)) && !token.equals("instanceof")
                : TYPE_KEYWORDS.contains(token) && !previous.equals(".");
    }

    /** Blanks up to the brace that closes the one just read, and says whether there is one. */
    private boolean blankBlock() {
        int start = position;
        for (int depth = 1; depth > 0; ) {
            String token = next();
            if (token.isEmpty()) {
                return false;
            }
            depth += token.equals("{") ? 1 : token.equals("}") ? -1 : 0;
        }
        for (int at = start; at < position - 1; at++) {
            if (!isLineEnd(source.charAt(at))) {
                outline.setCharAt(at, ' ');
            }
        }
        return true;
    }

    /** The next word, literal or other character; empty at the end. */
    private String next() {
        skipBlanksAndComments();
        int start = position;
        if (position == source.length()) {
            return "";
        }
        char first = source.charAt(position);
        if (first == '"' || first == '\'') {
            skipLiteral(source.startsWith("\"\"\"", position) ? "\"\"\"" : String.valueOf(first));
        } else {
            do {
                position++;
            } while (Character.isJavaIdentifierPart(first)
                    && position < source.length()
                    && Character.isJavaIdentifierPart(source.charAt(position)));
        }
        return source.substring(start, position);
    }

    private void skipBlanksAndComments() {
        while (position < source.length()) {
            if (Character.isWhitespace(source.charAt(position))) {
                position++;
            } else if (source.startsWith("//", position)) {
                while (position < source.length() && !isLineEnd(source.charAt(position))) {
                    position++;
                }
            } else if (source.startsWith("/*", position)) {
                int end = source.indexOf("*/", position + 2);
                position = end < 0 ? source.length() : end + 2;
            } else {
                return;
            }
        }
    }

    /** One that is not closed takes the rest of the source, and with it the closing braces. */
    private void skipLiteral(String quote) {
        position += quote.length();
        while (position < source.length() && !source.startsWith(quote, position)) {
            if (quote.length() == 1 && isLineEnd(source.charAt(position))) {
                position = source.length();
            }
            position += source.startsWith("\\", position) ? 2 : 1;
        }
        position = Math.min(position + quote.length(), source.length());
    }

    private static boolean isLineEnd(char c) {
        return c == '\n' || c == '\r';
    }
}
