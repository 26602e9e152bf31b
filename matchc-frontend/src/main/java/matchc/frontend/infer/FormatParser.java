package matchc.frontend.infer;

import java.util.ArrayList;
import java.util.List;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.source.Span;
import matchc.frontend.typed.Format;

/** Parses the text of a format as OCaml does, which ignores a width or a precision where it has no meaning. */
final class FormatParser {
    private static final String FLAGS = "-0+ #";
    private static final String NUMERIC = "diuxXofFeEgGhH";
    private static final String PADDED = "sSbB";
    private static final String PLAIN = "cCat";

    /** Conversions that OCaml has, for scanning, for boxed integers and for formats inside formats. */
    private static final String UNSUPPORTED = "lnLN[{(r_";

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
        FormatParser parser = new FormatParser(source, span);
        while (parser.at < source.length()) {
            char next = source.charAt(parser.at++);
            if (next == '%') {
                parser.conversion();
            } else {
                parser.text.append(next);
            }
        }
        parser.endText();
        return new Format(source, parser.pieces);
    }

    private void conversion() {
        conversionStart = at - 1;
        while (FLAGS.indexOf(peek()) >= 0) {
            at++;
        }
        String flags = source.substring(conversionStart + 1, at);
        Format.Size absent = new Format.Absent();
        Format.Size width = size(absent);
        Format.Size precision = absent;
        if (peek() == '.') {
            at++;
            precision = size(new Format.Fixed(0));
        }
        char letter = peek();
        at++;
        if (letter == '%' || letter == '@') {
            text.append(letter);
        } else if (letter == '!') {
            add(new Format.Flush());
        } else if (NUMERIC.indexOf(letter) >= 0) {
            add(new Format.Conversion(flags, width, precision, letter));
        } else if (PADDED.indexOf(letter) >= 0) {
            String alignment = flags.contains("-") ? "-" : "";
            add(new Format.Conversion(alignment, width instanceof Format.Absent ? precision : width, absent, letter));
        } else if (PLAIN.indexOf(letter) >= 0) {
            add(new Format.Conversion("", absent, absent, letter));
        } else if (letter != ',') {
            throw refuse(
                    UNSUPPORTED.indexOf(letter) >= 0
                            ? TypeError.BadFormat.Problem.UNSUPPORTED
                            : TypeError.BadFormat.Problem.UNKNOWN);
        }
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
