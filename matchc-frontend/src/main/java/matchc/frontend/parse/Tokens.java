package matchc.frontend.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import matchc.frontend.diagnostic.Diagnostic;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.lex.Lexer;
import matchc.frontend.lex.Token;
import matchc.frontend.lex.TokenKind;
import matchc.frontend.source.SourceFile;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.Feature;
import matchc.frontend.syntax.SyntaxError;
import org.jspecify.annotations.Nullable;

/**
 * The parser's place in the tokens, with a few of look-ahead, the depth of nesting, and the errors that arise there.
 */
final class Tokens {
    private final Lexer lexer;
    private final List<Token> ahead = new ArrayList<>();
    private Token current;
    private Token previous;
    private int depth;

    /** The depth of the deepest part of the innermost chain. */
    private int deepest;

    Tokens(SourceFile file) {
        lexer = new Lexer(file);
        current = lexer.next();
        previous = new Token(TokenKind.DOUBLE_SEMI, file.span(0, 0), "");
    }

    Token current() {
        return current;
    }

    Token previous() {
        return previous;
    }

    TokenKind kind() {
        return current.kind();
    }

    Span span() {
        return current.span();
    }

    /** The kind of the token {@code distance} places after the current one. */
    TokenKind peek(int distance) {
        while (ahead.size() < distance) {
            ahead.add(lexer.next());
        }
        return ahead.get(distance - 1).kind();
    }

    boolean at(TokenKind kind) {
        return current.kind() == kind;
    }

    /** Whether the current token is the operator spelt so. */
    boolean atOperator(String spelling) {
        return current.isOperator(spelling);
    }

    Token advance() {
        previous = current;
        current = ahead.isEmpty() ? lexer.next() : ahead.remove(0);
        return previous;
    }

    boolean accept(TokenKind kind) {
        boolean found = at(kind);
        if (found) {
            advance();
        }
        return found;
    }

    /** Takes the colon of {@code ~label:}, which touches the name. One that stands apart begins an annotation. */
    boolean acceptLabelColon() {
        return span().start() == previous.span().end() && accept(TokenKind.COLON);
    }

    Token expect(TokenKind kind) {
        return expect(kind, "`" + kind.spelling + "`");
    }

    Token expect(TokenKind kind, String expected) {
        if (!at(kind)) {
            throw unexpected(expected);
        }
        return advance();
    }

    /** Takes the token that goes with an earlier one, as {@code )} with {@code (} or {@code in} with {@code let}. */
    void close(TokenKind kind, Token opener, String... hints) {
        if (!accept(kind)) {
            Feature feature = featureHere();
            throw feature != null
                    ? unsupported(feature)
                    : new Rejection(new SyntaxError.Unmatched(
                            span(),
                            opener.span(),
                            "`" + kind.spelling + "`",
                            current.description(),
                            hints("`" + kind.spelling + "`", hints)));
        }
    }

    /** The elements up to {@code closer}, which is taken too. Semicolons part them, and one may follow the last. */
    <T> List<T> elements(Token opener, TokenKind closer, Supplier<T> element) {
        List<T> elements = new ArrayList<>();
        while (!at(closer)) {
            elements.add(element.get());
            if (!accept(TokenKind.SEMI)) {
                break;
            }
        }
        close(closer, opener);
        return elements;
    }

    /** The span from {@code start} to the end of the last token taken. */
    Span from(Span start) {
        return start.to(previous.span());
    }

    /** Goes one level deeper and begins a chain there. The result is for {@link #leave}. */
    int enter() {
        depth++;
        int outer = beginChain();
        refuseIfTooDeep();
        return outer;
    }

    void leave(int outer) {
        depth--;
        endChain(outer);
    }

    /** Begins a form such as {@code a + b + c}, whose tree grows deeper though the parser does not. */
    int beginChain() {
        int outer = deepest;
        deepest = depth;
        return outer;
    }

    /** All that has been read of the innermost chain becomes an operand, and so sinks by one level. */
    void lengthenChain() {
        deepest++;
        refuseIfTooDeep();
    }

    void endChain(int outer) {
        deepest = Math.max(deepest, outer);
    }

    private void refuseIfTooDeep() {
        if (deepest > Parser.MAX_NESTING) {
            throw new Rejection(new SyntaxError.TooDeep(span(), Parser.MAX_NESTING));
        }
    }

    /** The error for the current token. If only a feature that is left out could use it, that is named instead. */
    Rejection unexpected(String expected, String... hints) {
        Feature feature = featureHere();
        return feature != null
                ? unsupported(feature)
                : new Rejection(
                        new SyntaxError.Unexpected(span(), expected, current.description(), hints(expected, hints)));
    }

    Rejection unsupported(Feature feature) {
        return new Rejection(new SyntaxError.Unsupported(span(), feature));
    }

    void refuse(TokenKind kind, Feature feature) {
        if (at(kind)) {
            throw unsupported(feature);
        }
    }

    private List<String> hints(String expected, String... given) {
        return given.length > 0 ? List.of(given) : Slips.hints(this, expected);
    }

    /** As in {@code let method = 1}, {@code r.type} and the field {@code val : int}. */
    boolean atKeywordMeantAsName() {
        return kind().isKeyword()
                && (previous.kind() == TokenKind.LET
                        || previous.kind() == TokenKind.REC
                        || previous.kind() == TokenKind.DOT
                        || peek(1) == TokenKind.EQUAL
                        || peek(1) == TokenKind.COLON
                        || (previous.kind() == TokenKind.LEFT_BRACE && peek(1) == TokenKind.SEMI));
    }

    private @Nullable Feature featureHere() {
        if (atKeywordMeantAsName()) {
            return null;
        }
        return switch (kind()) {
            case CLASS, OBJECT, NEW, HASH -> Feature.OBJECTS;
            case EXTENSION -> Feature.EXTENSIONS;
            default -> null;
        };
    }

    List<Diagnostic> warnings() {
        return lexer.warnings();
    }
}
