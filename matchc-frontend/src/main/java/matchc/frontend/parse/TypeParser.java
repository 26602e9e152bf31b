package matchc.frontend.parse;

import java.util.ArrayList;
import java.util.List;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.lex.Token;
import matchc.frontend.lex.TokenKind;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.ArgumentLabel;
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
        int outer = tokens.enter();
        Span start = tokens.span();
        ArgumentLabel label = label();
        List<TypeExpr> factors = factors();
        TypeExpr type = factors.size() == 1 ? factors.get(0) : new TypeExpr.Tuple(tokens.from(start), factors);
        if (tokens.accept(TokenKind.ARROW)) {
            TypeExpr result = arrow();
            type = new TypeExpr.Arrow(tokens.from(start), label, type, result);
        } else if (!label.isNone()) {
            throw tokens.unexpected("`->`", "only the parameter of a function has a label");
        }
        tokens.leave(outer);
        return type;
    }

    private ArgumentLabel label() {
        if (!tokens.at(TokenKind.QUESTION) && (!tokens.at(TokenKind.LOWER_NAME) || tokens.peek(1) != TokenKind.COLON)) {
            return ArgumentLabel.NONE;
        }
        Token mark = tokens.current();
        tokens.accept(TokenKind.QUESTION);
        Name name = tokens.expect(TokenKind.LOWER_NAME, "the name of a label").name();
        tokens.expect(TokenKind.COLON);
        return NameParser.label(mark, name);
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
        Path path = names.typePath();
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
            case LEFT_BRACKET, LEFT_ARRAY -> variants();
            default ->
                throw tokens.atOperator("<") || tokens.atOperator("<>") || tokens.atOperator("<..>")
                        ? tokens.unsupported(Feature.OBJECTS)
                        : tokens.unexpected("a type");
        };
    }

    private TypeExpr parenthesised() {
        Token open = tokens.advance();
        if (tokens.accept(TokenKind.MODULE)) {
            attributes.afterKeyword();
            TypeExpr packageType = packageType();
            tokens.close(TokenKind.RIGHT_PAREN, open);
            return packageType;
        }
        List<TypeExpr> types = new ArrayList<>();
        do {
            types.add(type());
        } while (tokens.accept(TokenKind.COMMA));
        tokens.close(TokenKind.RIGHT_PAREN, open);
        return types.size() == 1 ? types.get(0) : named(open.span(), types);
    }

    /** {@code S with type t = int and type M.u = string} */
    TypeExpr packageType() {
        if (tokens.at(TokenKind.LEFT_PAREN)) {
            int outer = tokens.enter();
            Token open = tokens.advance();
            TypeExpr inner = packageType();
            tokens.close(TokenKind.RIGHT_PAREN, open);
            tokens.leave(outer);
            return inner;
        }
        Path moduleType = names.extendedPath("the name of a module type");
        List<TypeExpr.Equation> equations = new ArrayList<>();
        for (boolean more = tokens.accept(TokenKind.WITH); more; more = tokens.accept(TokenKind.AND)) {
            tokens.expect(TokenKind.TYPE);
            Path name = names.lowerPath("the name of a type");
            tokens.expect(TokenKind.EQUAL);
            equations.add(new TypeExpr.Equation(name, type()));
        }
        attributes.all(TokenKind.ATTRIBUTE);
        return new TypeExpr.Packed(tokens.from(moduleType.span()), moduleType, equations);
    }

    /** {@code [ `A | t ]}, {@code [> `A ]} or {@code [< `A | `B > `A ]}. */
    private TypeExpr variants() {
        if (tokens.peek(1) == TokenKind.RIGHT_BRACKET
                || (tokens.peek(1) != TokenKind.COMPARE_OP
                        && tokens.peek(tokens.peek(1) == TokenKind.QUOTE ? 3 : 2)
                                == (tokens.at(TokenKind.LEFT_ARRAY)
                                        ? TokenKind.RIGHT_ARRAY
                                        : TokenKind.RIGHT_BRACKET))) {
            throw tokens.unexpected(
                    "a type",
                    tokens.at(TokenKind.LEFT_ARRAY)
                            ? "an array type is written `int array`"
                            : "a list type is written `int list`");
        }
        Token open = tokens.advance();
        boolean atLeast = tokens.atOperator(">") || tokens.atOperator(">|");
        boolean atMost = tokens.atOperator("<") || tokens.atOperator("<|");
        if (atLeast || atMost) {
            tokens.advance();
        }
        tokens.accept(TokenKind.BAR);
        List<TypeExpr.TagType> tags = new ArrayList<>();
        List<TypeExpr> included = new ArrayList<>();
        for (boolean more = !atLeast || !tokens.at(TokenKind.RIGHT_BRACKET);
                more;
                more = tokens.accept(TokenKind.BAR)) {
            if (tokens.at(TokenKind.BACKQUOTE)) {
                tags.add(tag());
            } else {
                included.add(type());
            }
        }
        List<Name> required = atMost ? requiredTags() : null;
        tokens.close(TokenKind.RIGHT_BRACKET, open);
        return new TypeExpr.Variants(tokens.from(open.span()), tags, included, !atLeast, required);
    }

    private TypeExpr.TagType tag() {
        Name tag = names.tag();
        List<TypeExpr> arguments = new ArrayList<>();
        boolean constant = !tokens.accept(TokenKind.OF);
        if (!constant) {
            constant = tokens.accept(TokenKind.AND_OP);
            do {
                arguments.add(type());
            } while (tokens.accept(TokenKind.AND_OP));
        }
        attributes.all(TokenKind.ATTRIBUTE);
        return new TypeExpr.TagType(tag, constant, arguments);
    }

    private List<Name> requiredTags() {
        List<Name> required = new ArrayList<>();
        if (tokens.atOperator(">")) {
            tokens.advance();
            do {
                required.add(names.tag());
            } while (tokens.at(TokenKind.BACKQUOTE));
        }
        return required;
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
