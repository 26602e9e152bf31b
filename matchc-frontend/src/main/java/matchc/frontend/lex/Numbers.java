package matchc.frontend.lex;

import java.util.Locale;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.source.SourceFile;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.Literal;
import matchc.frontend.syntax.SyntaxError;

/** The spelling and the value of integer and float literals. */
public final class Numbers {
    /** The suffixes of the widths after the first, in their order. */
    private static final String SUFFIXES = "lLn";

    private Numbers() {}

    /** The number that starts with the digit at {@code start}. */
    static Token scan(SourceFile file, int start) {
        String text = file.text();
        int radix = radixAt(text, start);
        int end = endOfDigits(text, radix == 10 ? start : start + 2, radix);
        int endOfInteger = end;
        if (radix >= 10) {
            if (text.startsWith(".", end)) {
                end = endOfDigits(text, end + 1, radix);
            }
            end = endOfExponent(text, end, radix == 10 ? 'e' : 'p');
        }
        int endOfWord = end;
        while (endOfWord < text.length() && Lexer.isNamePart(text.charAt(endOfWord))) {
            endOfWord++;
        }
        Span span = file.span(start, endOfWord);
        boolean suffixed = end == endOfInteger && endOfWord == end + 1 && SUFFIXES.indexOf(text.charAt(end)) >= 0;
        if (endOfWord > end && !suffixed) {
            throw new Rejection(new SyntaxError.BadLiteral(span, "this is not a valid number"));
        }
        return new Token(end == endOfInteger ? TokenKind.INT : TokenKind.FLOAT, span, span.text());
    }

    /** The value of a number token. Hexadecimal, octal and binary may fill all the bits, and then wrap round. */
    public static Literal value(Token token, boolean negated) {
        int radix = radixAt(token.text(), 0);
        String digits = token.text().replace("_", "");
        if (token.kind() == TokenKind.FLOAT) {
            boolean needsExponent = radix == 16 && digits.indexOf('p') < 0 && digits.indexOf('P') < 0;
            double value = Double.parseDouble(needsExponent ? digits + "p0" : digits);
            return new Literal.Real(negated ? -value : value);
        }
        Literal.Width width =
                switch (digits.charAt(digits.length() - 1)) {
                    case 'l' -> Literal.Width.INT32;
                    case 'L' -> Literal.Width.INT64;
                    case 'n' -> Literal.Width.NATIVEINT;
                    default -> Literal.Width.INT;
                };
        boolean exact = token.span().file().isExact();
        int bits = width.bits(exact);
        // As in OCaml, a literal with a suffix or in an exact file may be the least integer without its sign.
        long least = 1L << (bits - 1);
        long limit = radix != 10
                ? -1L >>> (Long.SIZE - bits)
                : negated || exact || width != Literal.Width.INT ? least : least - 1;
        long size;
        try {
            size = Long.parseUnsignedLong(
                    digits, radix == 10 ? 0 : 2, digits.length() - (width == Literal.Width.INT ? 0 : 1), radix);
        } catch (NumberFormatException outOfRange) {
            throw tooLarge(token, width, bits);
        }
        if (Long.compareUnsigned(size, limit) > 0) {
            throw tooLarge(token, width, bits);
        }
        int spare = Long.SIZE - bits;
        return integer((negated ? -size : size) << spare >> spare, width);
    }

    /** The integer of a width that has the low bits of {@code value}. */
    public static Literal.Int integer(long value, Literal.Width width) {
        return new Literal.Int(width == Literal.Width.INT32 ? (int) value : value, width);
    }

    private static Rejection tooLarge(Token token, Literal.Width width, int bits) {
        return new Rejection(
                new SyntaxError.IntegerTooLarge(token.span(), width.name().toLowerCase(Locale.ROOT), bits));
    }

    private static int radixAt(String text, int start) {
        if (text.charAt(start) != '0' || start + 2 >= text.length()) {
            return 10;
        }
        int radix =
                switch (text.charAt(start + 1)) {
                    case 'x', 'X' -> 16;
                    case 'o', 'O' -> 8;
                    case 'b', 'B' -> 2;
                    default -> 10;
                };
        return isDigit(text, start + 2, radix) ? radix : 10;
    }

    private static int endOfExponent(String text, int from, char letter) {
        if (from >= text.length() || Character.toLowerCase(text.charAt(from)) != letter) {
            return from;
        }
        int digits = text.startsWith("+", from + 1) || text.startsWith("-", from + 1) ? from + 2 : from + 1;
        return isDigit(text, digits, 10) ? endOfDigits(text, digits, 10) : from;
    }

    private static int endOfDigits(String text, int from, int radix) {
        int end = from;
        while (isDigit(text, end, radix) || text.startsWith("_", end)) {
            end++;
        }
        return end;
    }

    static boolean isDigit(String text, int offset, int radix) {
        return offset < text.length() && text.charAt(offset) < 0x80 && Character.digit(text.charAt(offset), radix) >= 0;
    }
}
