package matchc.frontend.infer;

import java.util.ArrayList;
import java.util.List;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.Literal;
import matchc.frontend.typed.Format;

/** Parses the text of a format as OCaml does, which ignores a width or a precision where it has no meaning. */
final class FormatParser {
    private static final String FLAGS = "-0+ #";
    private static final String NUMERIC = "diuxXofFeEgGhH";
    private static final String PADDED = "sSbB";
    private static final String PLAIN = "cCatr";

    private static final String COUNTERS = "lnLN";

    private static final int END = -1;

    /** A wider field is a slip, and could not be allocated. */
    private static final int MAX_WIDTH = 100_000_000;

    private final String source;
    private final Span span;
    private final List<Format.Piece> pieces = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private int at;
    private int conversionStart;

    private FormatParser(String source, Span span) {
        this.source = source;
        this.span = span;
    }

    static Format parse(String source, Span span) {
        return new FormatParser(source, span).upTo(END);
    }

    /** Reads up to the conversion that closes an inner format, or to the end. */
    private Format upTo(int close) {
        int start = at;
        while (at < source.length()) {
            char next = source.charAt(at++);
            if (next != '%') {
                text.append(next);
            } else if (at < source.length() && source.charAt(at) == close) {
                endText();
                return new Format(source.substring(start, at++ - 1), pieces);
            } else {
                conversion();
            }
        }
        if (close != END) {
            throw refuse(TypeError.BadFormat.Problem.UNFINISHED);
        }
        endText();
        return new Format(source, pieces);
    }

    private void conversion() {
        conversionStart = at - 1;
        if (peek() != '_') {
            valued();
            return;
        }
        at++;
        endText();
        int count = pieces.size();
        valued();
        if (pieces.size() == count || !canBeIgnored(pieces.get(count))) {
            throw refuse(TypeError.BadFormat.Problem.UNKNOWN);
        }
        pieces.set(count, new Format.Ignored(pieces.get(count)));
    }

    private static boolean canBeIgnored(Format.Piece piece) {
        return piece instanceof Format.Nested
                || (piece instanceof Format.Conversion conversion
                        && "at".indexOf(conversion.letter()) < 0
                        && !(conversion.width() instanceof Format.Star));
    }

    private void valued() {
        int firstFlag = at;
        while (FLAGS.indexOf(peek()) >= 0) {
            at++;
        }
        String flags = source.substring(firstFlag, at);
        Format.Size absent = new Format.Absent();
        Format.Size width = size(absent);
        Format.Size precision = absent;
        if (peek() == '.') {
            at++;
            precision = size(new Format.Fixed(0));
        }
        Literal.Width integer = integerWidth();
        char letter = peek();
        at++;
        if (letter == '%' || letter == '@') {
            text.append(letter);
        } else if (letter == '!') {
            add(new Format.Flush());
        } else if (NUMERIC.indexOf(letter) >= 0) {
            add(new Format.Conversion(flags, width, precision, letter, integer));
        } else if (PADDED.indexOf(letter) >= 0) {
            String alignment = flags.contains("-") ? "-" : "";
            add(new Format.Conversion(
                    alignment, width instanceof Format.Absent ? precision : width, absent, letter, integer));
        } else if (PLAIN.indexOf(letter) >= 0) {
            add(new Format.Conversion("", absent, absent, letter, integer));
        } else if (COUNTERS.indexOf(letter) >= 0) {
            add(new Format.Conversion("", absent, absent, 'N', integer));
        } else if (letter == '[') {
            skipRange();
            add(new Format.Conversion("", absent, absent, letter, integer));
        } else if (letter == '(' || letter == '{') {
            add(new Format.Nested(inner(letter == '(' ? ')' : '}'), letter == '('));
        } else if (letter != ',') {
            throw refuse(TypeError.BadFormat.Problem.UNKNOWN);
        }
    }

    /** Reads the {@code l}, {@code L} or {@code n} of a sized integer, if there is one. */
    private Literal.Width integerWidth() {
        int size = "lLn".indexOf(peek());
        if (size < 0 || at + 1 == source.length() || "diuxXo".indexOf(source.charAt(at + 1)) < 0) {
            return Literal.Width.INT;
        }
        at++;
        return size == 0 ? Literal.Width.INT32 : size == 1 ? Literal.Width.INT64 : Literal.Width.NATIVEINT;
    }

    /** A closing bracket that comes first belongs to the range. */
    private void skipRange() {
        at += peek() == '^' ? 1 : 0;
        at += peek() == ']' ? 1 : 0;
        while (peek() != ']') {
            at++;
        }
        at++;
    }

    private Format inner(char close) {
        FormatParser parser = new FormatParser(source, span);
        parser.at = at;
        parser.conversionStart = conversionStart;
        Format inner = parser.upTo(close);
        at = parser.at;
        return inner;
    }

    private Format.Size size(Format.Size otherwise) {
        if (peek() == '*') {
            at++;
            return new Format.Star();
        }
        int start = at;
        int value = 0;
        while (peek() >= '0' && peek() <= '9') {
            value = value * 10 + (source.charAt(at++) - '0');
            if (value > MAX_WIDTH) {
                throw refuse(TypeError.BadFormat.Problem.TOO_WIDE);
            }
        }
        return at == start ? otherwise : new Format.Fixed(value);
    }

    private char peek() {
        if (at == source.length()) {
            throw refuse(TypeError.BadFormat.Problem.UNFINISHED);
        }
        return source.charAt(at);
    }

    private void add(Format.Piece piece) {
        endText();
        pieces.add(piece);
    }

    private void endText() {
        if (text.length() > 0) {
            pieces.add(new Format.Text(text.toString()));
            text.setLength(0);
        }
    }

    private Rejection refuse(TypeError.BadFormat.Problem problem) {
        String conversion = source.substring(conversionStart, at).replace("\n", "\\n");
        return new Rejection(new TypeError.BadFormat(span, conversion, problem));
    }
}
