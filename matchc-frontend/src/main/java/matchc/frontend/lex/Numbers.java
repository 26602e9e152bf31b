package matchc.frontend.lex;

import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.source.SourceFile;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.Feature;
import matchc.frontend.syntax.Literal;
import matchc.frontend.syntax.SyntaxError;

/** The spelling and the value of integer and float literals. */
public final class Numbers {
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
        if (endOfWord == endOfInteger + 1 && "lLn".indexOf(text.charAt(endOfInteger)) >= 0) {
            throw new Rejection(new SyntaxError.Unsupported(span, Feature.SIZED_INTEGERS));
        } else if (endOfWord > end) {
            throw new Rejection(new SyntaxError.BadLiteral(span, "this is not a valid number"));
        }
        return new Token(end == endOfInteger ? TokenKind.INT : TokenKind.FLOAT, span, span.text());
    }

    /** The value of a number token. Hexadecimal, octal and binary may fill all 64 bits, and then wrap round. */
    public static Literal value(Token token, boolean negated) {
        int radix = radixAt(token.text(), 0);
        String digits = token.text().replace("_", "");
        if (token.kind() == TokenKind.FLOAT) {
            boolean needsExponent = radix == 16 && digits.indexOf('p') < 0 && digits.indexOf('P') < 0;
            double value = Double.parseDouble(needsExponent ? digits + "p0" : digits);
            return new Literal.Real(negated ? -value : value);
        }
        try {
            if (radix == 10) {
                return new Literal.Int(Long.parseLong(negated ? "-" + digits : digits));
            }
            long value = Long.parseUnsignedLong(digits.substring(2), radix);
            return new Literal.Int(negated ? -value : value);
        } catch (NumberFormatException outOfRange) {
            throw new Rejection(new SyntaxError.IntegerTooLarge(token.span()));
        }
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
