package matchc.frontend.lex;

import matchc.frontend.source.Span;
import matchc.frontend.syntax.Name;

/** A token. The text of a string or a character is its decoded value; of any other, its spelling. */
public record Token(TokenKind kind, Span span, String text) {
    /** A longer name or number is described by its first characters. */
    private static final int MAX_SHOWN = 40;

    public Name name() {
        return new Name(span, text);
    }

    /** Whether this is the operator spelt so, and not a literal with that value. */
    public boolean isOperator(String spelling) {
        return kind != TokenKind.STRING && kind != TokenKind.CHAR && text.equals(spelling);
    }

    /** How a message speaks of this token. */
    public String description() {
        return switch (kind) {
            case END_OF_FILE -> "the end of the file";
            case STRING -> "a string";
            case CHAR -> "a character";
            default ->
                (kind.isKeyword() ? "the keyword `" : "`")
                        + (text.length() > MAX_SHOWN ? text.substring(0, MAX_SHOWN) + "..." : text) + "`";
        };
    }
}
