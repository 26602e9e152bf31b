package matchc.frontend.syntax;

import java.util.HexFormat;
import java.util.List;
import matchc.frontend.diagnostic.Diagnostic;
import matchc.frontend.source.Span;

/** Why a file does not parse. Parsing stops at the first. */
public sealed interface SyntaxError extends Diagnostic {
    @Override
    default String name() {
        return "syntax";
    }

    /** A token that cannot stand where it does. */
    record Unexpected(Span span, String expected, String found, List<String> hints) implements SyntaxError {
        @Override
        public String message() {
            return "expected " + expected + ", found " + found;
        }
    }

    /** A bracket or a keyword whose partner does not come. */
    record Unmatched(Span span, Span opener, String expected, String found, List<String> hints) implements SyntaxError {
        @Override
        public String message() {
            return "expected " + expected + ", found " + found;
        }

        @Override
        public List<Label> labels() {
            return List.of(new Label(opener, "to go with this `" + opener.text() + "`"));
        }
    }

    /** A comment that runs to the end of the file. */
    record UnclosedComment(Span span, List<Label> labels) implements SyntaxError {
        @Override
        public String name() {
            return "unclosed-comment";
        }

        @Override
        public String message() {
            return "this comment is never closed";
        }

        @Override
        public List<String> hints() {
            if (span.file().text().startsWith("(*)", span.start())) {
                return List.of("write the multiplication operator with spaces: `( * )`");
            }
            return List.of(
                    labels.isEmpty()
                            ? "end it with `*)`; comments nest"
                            : "string quotes must be balanced inside a comment too");
        }
    }

    /** A string that runs to the end of the file. A label shows an earlier one that may have lost its end. */
    record UnclosedString(Span span, String closer, List<Label> labels) implements SyntaxError {
        @Override
        public String name() {
            return "unclosed-string";
        }

        @Override
        public String message() {
            return "this string is never closed";
        }

        @Override
        public List<String> hints() {
            return List.of("end it with `" + closer + "`");
        }
    }

    /** A character that begins no token. */
    record IllegalCharacter(Span span, int codePoint) implements SyntaxError {
        @Override
        public String name() {
            return "illegal-character";
        }

        @Override
        public String message() {
            String digits = HexFormat.of().withUpperCase().toHexDigits(codePoint);
            String shown = codePoint > ' ' && codePoint < 0x7F
                    ? "`" + (char) codePoint + "`"
                    : "U+" + digits.substring(codePoint > 0xFFFF ? 3 : 4);
            return "the character " + shown + " cannot stand here";
        }

        @Override
        public List<String> hints() {
            return codePoint < 0x80 ? List.of() : List.of("outside comments and literals, a program is ASCII");
        }
    }

    /** A byte, outside any comment, that means nothing in the file's encoding. */
    record UndecodedByte(Span span, int value) implements SyntaxError {
        @Override
        public String name() {
            return "encoding";
        }

        @Override
        public String message() {
            return "the byte 0x" + HexFormat.of().withUpperCase().toHexDigits((byte) value)
                    + " is not valid in the file's encoding, which is UTF-8 unless --encoding names another";
        }

        @Override
        public List<String> hints() {
            return List.of("save the file as UTF-8, or name its legacy encoding, as in `--encoding ISO-8859-1`");
        }
    }

    /** A number, a character or an escape that is misspelt. */
    record BadLiteral(Span span, String message) implements SyntaxError {
        @Override
        public String name() {
            return "bad-literal";
        }
    }

    /** An integer that needs more than the {@code bits} of its type. */
    record IntegerTooLarge(Span span, String type, int bits) implements SyntaxError {
        @Override
        public String name() {
            return "literal-too-large";
        }

        @Override
        public String message() {
            return "this integer literal exceeds the range of `" + type + "`";
        }

        @Override
        public List<String> notes() {
            long least = Long.MIN_VALUE >> (Long.SIZE - bits);
            return List.of("`" + type + "` runs from " + least + " to " + ~least);
        }
    }

    /** Valid OCaml that is left out of the language. */
    record Unsupported(Span span, Feature feature) implements SyntaxError {
        @Override
        public String name() {
            return "unsupported";
        }

        @Override
        public String message() {
            return feature.description() + " are not supported";
        }

        @Override
        public List<String> hints() {
            return List.of(feature.alternative());
        }
    }

    /** The first token past the limit on their number. */
    record TooLong(Span span, int limit) implements SyntaxError {
        @Override
        public String name() {
            return "file-too-large";
        }

        @Override
        public String message() {
            return "here the file passes the limit of " + limit + " tokens";
        }

        @Override
        public List<String> hints() {
            return List.of("split it into several files, or read the data when the program runs");
        }
    }

    /** Code nested past the limit on levels. */
    record TooDeep(Span span, int limit) implements SyntaxError {
        @Override
        public String name() {
            return "too-deep";
        }

        @Override
        public String message() {
            return "this code is nested deeper than the limit of " + limit + " levels";
        }

        @Override
        public List<String> hints() {
            return List.of("name its parts with `let`");
        }
    }
}
