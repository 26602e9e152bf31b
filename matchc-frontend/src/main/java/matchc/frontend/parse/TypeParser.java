package matchc.frontend.parse;

import java.util.ArrayList;
import java.util.List;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.lex.Token;
import matchc.frontend.lex.TokenKind;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.Feature;
import matchc.frontend.syntax.Name;
import matchc.frontend.syntax.Path;
import matchc.frontend.syntax.SyntaxError;
import matchc.frontend.syntax.TypeExpr;

/** Reads type expressions. From loosest to tightest: {@code as}, {@code ->}, {@code *}, application. */
final class TypeParser {
    private final Tokens tokens;
    private final NameParser names;
    private final AttributeParser attributes;

    TypeParser(Tokens tokens, NameParser names, AttributeParser attributes) {
        this.tokens = tokens;
        this.names = names;
        this.attributes = attributes;
    }

    TypeExpr type() {
        int outer = tokens.beginChain();
        Span start = tokens.span();
        TypeExpr type = arrow();
        while (tokens.accept(TokenKind.AS)) {
            tokens.lengthenChain();
            Name variable = variable();
            type = new TypeExpr.Alias(tokens.from(start), type, variable);
        }
        attributes.all(TokenKind.ATTRIBUTE);
        tokens.endChain(outer);
        return type;
    }

    /** The variables of a leading {@code 'a 'b.}, or none. */
    List<Name> quantifier() {
        if (!tokens.at(TokenKind.QUOTE) || (tokens.peek(2) != TokenKind.DOT && tokens.peek(2) != TokenKind.QUOTE)) {
            return List.of();
        }
        List<Name> variables = new ArrayList<>();
        while (tokens.at(TokenKind.QUOTE)) {
            variables.add(variable());
        }
        tokens.expect(TokenKind.DOT);
        return variables;
    }

    Name variable() {
        Span start =
                tokens.expect(TokenKind.QUOTE, "a type variable such as `'a`").span();
        if (!tokens.at(TokenKind.LOWER_NAME) && !tokens.at(TokenKind.UPPER_NAME)) {
            throw tokens.unexpected("the name of a type variable");
        }
        String name = tokens.advance().text();
        return new Name(tokens.from(start), name);
    }

    private TypeExpr arrow() {
        if (tokens.at(TokenKind.LOWER_NAME) && tokens.peek(1) == TokenKind.COLON) {
            throw tokens.unsupported(Feature.LABELS);
        }
        int outer = tokens.enter();
        Span start = tokens.span();
        List<TypeExpr> factors = factors();
        TypeExpr type = factors.size() == 1 ? factors.get(0) : new TypeExpr.Tuple(tokens.from(start), factors);
        if (tokens.accept(TokenKind.ARROW)) {
            TypeExpr result = arrow();
            type = new TypeExpr.Arrow(tokens.from(start), type, result);
        }
        tokens.leave(outer);
        return type;
    }

    /** {@code a * b * c}, which is also how a constructor lists its arguments. */
    List<TypeExpr> factors() {
        List<TypeExpr> factors = new ArrayList<>();
        do {
            factors.add(application());
        } while (tokens.accept(TokenKind.STAR));
        return factors;
    }

    /** An atom and the type constructors applied to it: {@code int list option}. */
    TypeExpr application() {
        int outer = tokens.beginChain();
        Span start = tokens.span();
        TypeExpr type = atom();
        while (tokens.at(TokenKind.LOWER_NAME) || tokens.at(TokenKind.UPPER_NAME)) {
            tokens.lengthenChain();
            type = named(start, List.of(type));
        }
        tokens.endChain(outer);
        return type;
    }

    private TypeExpr named(Span start, List<TypeExpr> arguments) {
        Path path = names.lowerPath("the name of a type");
        return new TypeExpr.Named(tokens.from(start), path, arguments);
    }

    private TypeExpr atom() {
        Span start = tokens.span();
        return switch (tokens.kind()) {
            case QUOTE -> {
                Name variable = variable();
                yield new TypeExpr.Variable(variable.span(), variable.text());
            }
            case UNDERSCORE -> new TypeExpr.Any(tokens.advance().span());
            case LOWER_NAME, UPPER_NAME -> named(start, List.of());
            case LEFT_PAREN -> parenthesised();
            case EXTENSION -> java();
            case LEFT_BRACKET ->
                throw tokens.peek(tokens.peek(1) == TokenKind.QUOTE ? 3 : 2) == TokenKind.RIGHT_BRACKET
                                && tokens.peek(1) != TokenKind.COMPARE_OP
                        ? tokens.unexpected("a type", "a list type is written `int list`")
                        : tokens.unsupported(Feature.POLYMORPHIC_VARIANTS);
            case LEFT_ARRAY ->
                throw tokens.peek(1) == TokenKind.BACKQUOTE
                        ? tokens.unsupported(Feature.POLYMORPHIC_VARIANTS)
                        : tokens.unexpected("a type", "an array type is written `int array`");
            default ->
                throw tokens.atOperator("<") || tokens.atOperator("<>") || tokens.atOperator("<..>")
                        ? tokens.unsupported(Feature.OBJECTS)
                        : tokens.unexpected("a type");
        };
    }

    private TypeExpr parenthesised() {
        Token open = tokens.advance();
        tokens.refuse(TokenKind.MODULE, Feature.FIRST_CLASS_MODULES);
        List<TypeExpr> types = new ArrayList<>();
        do {
            types.add(type());
        } while (tokens.accept(TokenKind.COMMA));
        tokens.close(TokenKind.RIGHT_PAREN, open);
        return types.size() == 1 ? types.get(0) : named(open.span(), types);
    }

    private TypeExpr java() {
        Token open = tokens.advance();
        if (!tokens.at(TokenKind.LOWER_NAME) || !tokens.current().text().equals("java")) {
            throw new Rejection(new SyntaxError.Unsupported(open.span(), Feature.EXTENSIONS));
        }
        tokens.advance();
        String className = tokens.expect(TokenKind.STRING, "the name of a Java class, in quotes")
                .text();
        tokens.close(TokenKind.RIGHT_BRACKET, open);
        return new TypeExpr.Java(tokens.from(open.span()), className);
    }
}
