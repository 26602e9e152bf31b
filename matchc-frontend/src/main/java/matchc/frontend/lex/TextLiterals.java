package matchc.frontend.lex;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import matchc.frontend.diagnostic.Diagnostic;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.source.SourceDecoder;
import matchc.frontend.source.SourceFile;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.SyntaxError;
import org.jspecify.annotations.Nullable;

/**
 * Scans characters, strings and quoted strings, and decodes their escapes. A numeric escape gives the UTF-16 unit of
 * that number, and a Unicode escape gives its code point. In an exact file all else gives its bytes in UTF-8.
 */
final class TextLiterals {
    private static final String ESCAPE_LETTERS = "\\\"'ntbr ";
    private static final String ESCAPE_VALUES = "\\\"'\n\t\b\r ";
    private static final int MAX_UNICODE_DIGITS = 6;

    private final SourceFile file;
    private final String text;

    /** The quote of the first string that runs over a bare line end, as one does that has lost its closing quote. */
    private @Nullable Span overLines;

    final List<Diagnostic> warnings = new ArrayList<>();

    TextLiterals(SourceFile file) {
        this.file = file;
        this.text = file.text();
    }

    /** Whether the quote at {@code start} opens a character, and not a type variable. */
    boolean isCharacter(int start) {
        if (start + 1 >= text.length() || text.charAt(start + 1) == '\'') {
            return false;
        }
        return text.charAt(start + 1) == '\\' || text.startsWith("'", text.offsetByCodePoints(start + 1, 1));
    }

    Token character(int start) {
        StringBuilder value = new StringBuilder();
        int end;
        if (text.charAt(start + 1) == '\\') {
            end = escape(start + 1, value);
            if (end < 0 || !text.startsWith("'", end)) {
                throw bad(start, Math.min(start + 3, text.length()), "this is not a valid escape in a character");
            }
        } else {
            end = plain(start + 1, value);
        }
        if (value.length() > 1) {
            throw bad(
                    start,
                    end + 1,
                    "this character needs " + (file.isExact() ? "several bytes" : "two UTF-16 units")
                            + ", so only a string can hold it");
        }
        return new Token(TokenKind.CHAR, file.span(start, end + 1), value.toString());
    }

    Token string(int start) {
        int end = endOfString(start);
        if (end < 0) {
            List<Diagnostic.Label> labels = overLines == null
                    ? List.of()
                    : List.of(new Diagnostic.Label(
                            overLines, "this string goes on past its line; is its closing quote missing?"));
            throw new Rejection(new SyntaxError.UnclosedString(file.span(start, start + 1), "\"", labels));
        }
        if (overLines == null
                && end > file.lineEnd(file.lineOf(start))
                && text.charAt(file.lineEnd(file.lineOf(start)) - 1) != '\\') {
            overLines = file.span(start, start + 1);
        }
        StringBuilder value = new StringBuilder();
        StringBuilder escapes = new StringBuilder();
        for (int at = start + 1; at < end - 1; ) {
            int before = value.length();
            int next = text.charAt(at) == '\\' ? escapeInString(at, value) : -1;
            boolean isByte = next >= 0 && text.charAt(at + 1) != 'u';
            escapes.append(isByte ? value.substring(before) : " ");
            // As in OCaml, a backslash that begins no escape stands for itself.
            at = next >= 0 ? next : plain(at, value);
        }
        if (!file.isExact() && EscapedUtf8.isSpelt(escapes.toString())) {
            warnings.add(new EscapedUtf8(file.span(start, end)));
        }
        return new Token(TokenKind.STRING, file.span(start, end), value.toString());
    }

    /** Whether the brace at {@code start} opens a quoted string. */
    boolean isQuotedString(int start) {
        return text.startsWith("|", endOfDelimiter(start));
    }

    Token quotedString(int start) {
        int first = endOfDelimiter(start) + 1;
        int end = endOfString(start);
        if (end < 0) {
            throw new Rejection(new SyntaxError.UnclosedString(file.span(start, first), closerOf(start), List.of()));
        }
        int last = end - (first - start);
        StringBuilder value = new StringBuilder();
        for (int at = first; at < last; ) {
            at = plain(at, value);
        }
        return new Token(TokenKind.STRING, file.span(start, end), value.toString());
    }

    /** The offset just past the string of either kind that opens at {@code start}, or -1 if it is never closed. */
    int endOfString(int start) {
        if (text.charAt(start) == '{') {
            String closer = closerOf(start);
            int found = text.indexOf(closer, start + closer.length());
            return found < 0 ? -1 : found + closer.length();
        }
        int at = start + 1;
        while (at < text.length() && text.charAt(at) != '"') {
            at += text.charAt(at) == '\\' ? 2 : 1;
        }
        return at < text.length() ? at + 1 : -1;
    }

    /** Appends the character that stands at an offset, and returns its end. */
    private int plain(int at, StringBuilder value) {
        int point = text.codePointAt(at);
        int end = at + Character.charCount(point);
        if (file.isExact() && point >= 0x80) {
            value.append(new String(file.bytes(at, end), StandardCharsets.ISO_8859_1));
        } else {
            requireDecoded(at);
            value.appendCodePoint(point);
        }
        return end;
    }

    void requireDecoded(int offset) {
        int value = SourceDecoder.undecodedByte(text, offset);
        if (value >= 0) {
            throw new Rejection(new SyntaxError.UndecodedByte(file.span(offset, offset + 1), value));
        }
    }

    private String closerOf(int start) {
        return "|" + text.substring(start + 1, endOfDelimiter(start)) + "}";
    }

    private int endOfDelimiter(int start) {
        int end = start + 1;
        while (end < text.length()
                && ((text.charAt(end) >= 'a' && text.charAt(end) <= 'z') || text.charAt(end) == '_')) {
            end++;
        }
        return end;
    }

    private int escapeInString(int backslash, StringBuilder value) {
        if (text.startsWith("\n", backslash + 1)) {
            int end = backslash + 2;
            while (text.startsWith(" ", end) || text.startsWith("\t", end)) {
                end++;
            }
            return end;
        }
        return text.startsWith("u{", backslash + 1) ? unicodeEscape(backslash, value) : escape(backslash, value);
    }

    private int unicodeEscape(int backslash, StringBuilder value) {
        int first = backslash + 3;
        int end = first;
        while (Numbers.isDigit(text, end, 16)) {
            end++;
        }
        if (end == first || !text.startsWith("}", end)) {
            return -1;
        }
        int point = end - first > MAX_UNICODE_DIGITS ? -1 : Integer.parseInt(text, first, end, 16);
        if (!Character.isValidCodePoint(point) || Character.getType(point) == Character.SURROGATE) {
            throw bad(backslash, end + 1, "this escape is not a Unicode scalar value");
        }
        value.append(file.literal(Character.toString(point)));
        return end + 1;
    }

    /** Appends the escape at {@code backslash} and returns its end, or returns -1 if there is none. */
    private int escape(int backslash, StringBuilder value) {
        char letter = backslash + 1 < text.length() ? text.charAt(backslash + 1) : '\0';
        int simple = ESCAPE_LETTERS.indexOf(letter);
        if (simple >= 0) {
            value.append(ESCAPE_VALUES.charAt(simple));
            return backslash + 2;
        }
        int radix = letter == 'x' ? 16 : letter == 'o' ? 8 : 10;
        int first = backslash + (radix == 10 ? 1 : 2);
        int end = first + (radix == 16 ? 2 : 3);
        for (int at = first; at < end; at++) {
            if (!Numbers.isDigit(text, at, radix)) {
                return -1;
            }
        }
        int code = Integer.parseInt(text, first, end, radix);
        if (code > 0xFF) {
            throw bad(backslash, end, "this escape is outside the range 0 to 255");
        }
        value.append((char) code);
        return end;
    }

    private Rejection bad(int start, int end, String message) {
        return new Rejection(new SyntaxError.BadLiteral(file.span(start, end), message));
    }
}
