package matchc.frontend.parse;

import java.util.ArrayList;
import java.util.List;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.lex.Token;
import matchc.frontend.lex.TokenKind;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.ArgumentLabel;
import matchc.frontend.syntax.Name;
import matchc.frontend.syntax.Path;
import matchc.frontend.syntax.SyntaxError;

/** Reads the names of values, constructors, fields, types and modules, with the modules that qualify them. */
final class NameParser {
    private final Tokens tokens;

    NameParser(Tokens tokens) {
        this.tokens = tokens;
    }

    /** Whether {@code x} or {@code ( + )} stands here. */
    boolean atValue() {
        if (!tokens.at(TokenKind.LEFT_PAREN)) {
            return tokens.at(TokenKind.LOWER_NAME);
        }
        return switch (tokens.peek(1)) {
            case INDEX_OP -> true;
            case PREFIX_OP,
                    OR_OP,
                    AND_OP,
                    COMPARE_OP,
                    CONCAT_OP,
                    ADD_OP,
                    MULTIPLY_OP,
                    POWER_OP,
                    HASH_OP,
                    BINDING_LET,
                    BINDING_AND,
                    ASSIGN,
                    EQUAL,
                    STAR,
                    PLUS,
                    PLUS_DOT,
                    MINUS,
                    MINUS_DOT -> tokens.peek(2) == TokenKind.RIGHT_PAREN;
            default -> false;
        };
    }

    Name value() {
        if (!atValue()) {
            throw tokens.unexpected("a name");
        } else if (tokens.at(TokenKind.LOWER_NAME)) {
            return tokens.advance().name();
        }
        Token open = tokens.advance();
        Token operator = tokens.advance();
        String text = operator.kind() == TokenKind.INDEX_OP ? indexOperator(operator) : operator.text();
        tokens.close(TokenKind.RIGHT_PAREN, open);
        return new Name(tokens.from(open.span()), text);
    }

    /** The rest of a name such as {@code .%()} or {@code .%[;..]<-}. */
    private String indexOperator(Token operator) {
        TokenKind closer = closerOfIndex();
        Token open = tokens.advance();
        boolean several = tokens.accept(TokenKind.SEMI);
        if (several) {
            tokens.expect(TokenKind.DOT_DOT);
        }
        tokens.close(closer, open);
        return indexName(operator, open, several, closer) + (tokens.accept(TokenKind.LEFT_ARROW) ? "<-" : "");
    }

    /** The token that closes the index bracket that must stand here. */
    TokenKind closerOfIndex() {
        return switch (tokens.kind()) {
            case LEFT_PAREN -> TokenKind.RIGHT_PAREN;
            case LEFT_BRACKET -> TokenKind.RIGHT_BRACKET;
            case LEFT_BRACE -> TokenKind.RIGHT_BRACE;
            default -> throw tokens.unexpected("`(`, `[` or `{`");
        };
    }

    static String indexName(Token operator, Token open, boolean several, TokenKind closer) {
        return operator.text() + open.text() + (several ? ";.." : "") + closer.spelling;
    }

    /**
     * Whether a constructor's own name stands here: {@code C}, {@code true}, {@code ()}, {@code []} or {@code (::)}.
     */
    boolean atConstructor() {
        return switch (tokens.kind()) {
            case UPPER_NAME -> tokens.peek(1) != TokenKind.DOT;
            case TRUE, FALSE -> true;
            case LEFT_BRACKET -> tokens.peek(1) == TokenKind.RIGHT_BRACKET;
            case LEFT_PAREN -> tokens.peek(1) == TokenKind.RIGHT_PAREN || tokens.peek(1) == TokenKind.CONS;
            default -> false;
        };
    }

    /** After {@code M.} only these are constructors; {@code M.()} and {@code M.[]} open the module. */
    boolean atQualifiableConstructor() {
        return tokens.at(TokenKind.UPPER_NAME) || (tokens.at(TokenKind.LEFT_PAREN) && tokens.peek(1) == TokenKind.CONS);
    }

    Name constructor() {
        if (!atConstructor()) {
            throw tokens.unexpected("a constructor", "the name of a constructor starts with a capital letter");
        }
        Token first = tokens.advance();
        if (first.kind() != TokenKind.LEFT_BRACKET && first.kind() != TokenKind.LEFT_PAREN) {
            return first.name();
        }
        boolean cons = tokens.accept(TokenKind.CONS);
        if (cons) {
            tokens.close(TokenKind.RIGHT_PAREN, first);
        }
        String text = cons ? "::" : first.text() + tokens.advance().text();
        return new Name(tokens.from(first.span()), text);
    }

    /** Each {@code M.} that stands here. */
    List<Name> qualifiers() {
        if (!tokens.at(TokenKind.UPPER_NAME) || tokens.peek(1) != TokenKind.DOT) {
            return List.of();
        }
        List<Name> modules = new ArrayList<>();
        while (tokens.at(TokenKind.UPPER_NAME) && tokens.peek(1) == TokenKind.DOT) {
            modules.add(tokens.advance().name());
            tokens.advance();
        }
        return modules;
    }

    /** A field: {@code M.N.name}. */
    Path lowerPath(String expected) {
        List<Name> modules = qualifiers();

        return path(modules, tokens.expect(TokenKind.LOWER_NAME, expected).name());
    }

    /** A module or an exception: {@code M.N.Name}. */
    Path upperPath(String expected) {
        List<Name> modules = qualifiers();
        return path(modules, tokens.expect(TokenKind.UPPER_NAME, expected).name());
    }

    /** A type: {@code t}, {@code M.t} or {@code F(X).t}. */
    Path typePath() {
        if (tokens.at(TokenKind.UPPER_NAME)
                && tokens.peek(1) != TokenKind.DOT
                && tokens.peek(1) != TokenKind.LEFT_PAREN) {
            throw tokens.unexpected("the name of a type");
        }
        Path path = extendedPath("the name of a type");
        if (isCapitalized(path.last())) {
            throw new Rejection(new SyntaxError.Unexpected(
                    path.last().span(),
                    "the name of a type",
                    "`" + path.last().text() + "`",
                    List.of("the name of a type begins in lower case")));
        }
        return path;
    }

    private static boolean isCapitalized(Name name) {
        return Character.isUpperCase(name.text().charAt(0));
    }

    /** A path that may apply functors, and whose last name may be in either case. */
    Path extendedPath(String expected) {
        int outer = tokens.enter();
        Span start = tokens.span();
        List<Name> modules = new ArrayList<>();
        List<Path.Application> applications = new ArrayList<>();
        while (true) {
            Name name = tokens.at(TokenKind.LOWER_NAME)
                    ? tokens.advance().name()
                    : tokens.expect(TokenKind.UPPER_NAME, expected).name();
            while (isCapitalized(name) && tokens.at(TokenKind.LEFT_PAREN) && tokens.peek(1) == TokenKind.UPPER_NAME) {
                Token open = tokens.advance();
                applications.add(new Path.Application(modules.size(), extendedPath("the name of a module")));
                tokens.close(TokenKind.RIGHT_PAREN, open);
            }
            if (!isCapitalized(name) || !tokens.accept(TokenKind.DOT)) {
                tokens.leave(outer);
                return new Path(tokens.from(start), modules, name, applications);
            }
            modules.add(name);
        }
    }

    /** The name that a module is given, or {@code _}. */
    Name module() {
        return tokens.at(TokenKind.UNDERSCORE)
                ? tokens.advance().name()
                : tokens.expect(TokenKind.UPPER_NAME, "the name of a module, with a capital letter")
                        .name();
    }

    /** {@code `Name}, without its backquote. */
    Name tag() {
        Span start =
                tokens.expect(TokenKind.BACKQUOTE, "a tag such as `` `A ``").span();
        String text = eitherCase("the name of a tag").text();
        return new Name(tokens.from(start), text);
    }

    Name eitherCase(String expected) {
        return tokens.at(TokenKind.LOWER_NAME)
                ? tokens.advance().name()
                : tokens.expect(TokenKind.UPPER_NAME, expected).name();
    }

    /** The label that a {@code ~} or a {@code ?} gives to a name. */
    static ArgumentLabel label(Token mark, Name name) {
        return new ArgumentLabel(
                mark.kind() == TokenKind.QUESTION ? ArgumentLabel.Kind.OPTIONAL : ArgumentLabel.Kind.NAMED,
                name.text());
    }

    /** One or more lower-case names, as after {@code type} in {@code (type a b)}. */
    List<Name> abstractTypes() {
        List<Name> names = new ArrayList<>();
        do {
            names.add(tokens.expect(TokenKind.LOWER_NAME, "the name of a type").name());
        } while (tokens.at(TokenKind.LOWER_NAME));
        return names;
    }

    static Path path(List<Name> modules, Name last) {
        Span span = modules.isEmpty() ? last.span() : modules.get(0).span().to(last.span());
        return new Path(span, modules, last);
    }

    /** The module that some qualifiers name. */
    static Path module(List<Name> qualifiers) {
        int last = qualifiers.size() - 1;
        return path(qualifiers.subList(0, last), qualifiers.get(last));
    }
}
