package matchc.frontend.parse;

import java.util.ArrayList;
import java.util.List;
import matchc.frontend.lex.Numbers;
import matchc.frontend.lex.Token;
import matchc.frontend.lex.TokenKind;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.Attribute;
import matchc.frontend.syntax.Expr;
import matchc.frontend.syntax.Extent;
import matchc.frontend.syntax.Feature;
import matchc.frontend.syntax.Literal;
import matchc.frontend.syntax.ModuleExpr;
import matchc.frontend.syntax.Name;
import matchc.frontend.syntax.Path;
import matchc.frontend.syntax.Step;
import org.jspecify.annotations.Nullable;

/**
 * Reads the expressions that can be an argument without parentheses. From loosest to tightest: {@code #} operators,
 * field and index access, prefix operators.
 */
final class AtomParser {
    private final Tokens tokens;
    private final Parser parser;

    AtomParser(Tokens tokens, Parser parser) {
        this.tokens = tokens;
        this.parser = parser;
    }

    /** Whether an argument starts here. Those that are left out of the language count, so as to be refused by name. */
    boolean atAtom() {
        return switch (tokens.kind()) {
            case LOWER_NAME,
                    UPPER_NAME,
                    INT,
                    FLOAT,
                    CHAR,
                    STRING,
                    TRUE,
                    FALSE,
                    LEFT_PAREN,
                    LEFT_BRACKET,
                    LEFT_ARRAY,
                    LEFT_BRACE,
                    BEGIN,
                    PREFIX_OP,
                    TILDE,
                    QUESTION,
                    BACKQUOTE,
                    NEW,
                    OBJECT,
                    EXTENSION -> true;
            default -> false;
        };
    }

    Expr atom() {
        return hashOperators(false);
    }

    /** An atom, or an access with the {@code <- value} that follows it. */
    Expr atomOrAssignment() {
        return hashOperators(true);
    }

    private Expr hashOperators(boolean mayAssign) {
        int outer = tokens.beginChain();
        Expr left = accesses(mayAssign);
        while (tokens.at(TokenKind.HASH_OP)) {
            tokens.lengthenChain();
            Name operator = tokens.advance().name();
            Expr right = accesses(false);
            left = ExprParser.apply(tokens.from(left.span()), operator, List.of(left, right));
        }
        tokens.endChain(outer);
        return left;
    }

    private Expr accesses(boolean mayAssign) {
        Expr expr = primary();
        while (tokens.at(TokenKind.DOT) || tokens.at(TokenKind.INDEX_OP)) {
            tokens.lengthenChain();
            Token dot = tokens.advance();
            if (dot.kind() == TokenKind.INDEX_OP) {
                expr = userIndex(expr, List.of(), dot, mayAssign);
            } else if (atQualifiedIndex()) {
                List<Name> modules = new ArrayList<>(parser.names.qualifiers());
                modules.add(tokens.advance().name());
                expr = userIndex(expr, modules, tokens.advance(), mayAssign);
            } else if (tokens.at(TokenKind.LEFT_PAREN) || tokens.at(TokenKind.LEFT_BRACKET)) {
                expr = index(expr, dot, mayAssign);
            } else {
                tokens.refuse(TokenKind.LEFT_BRACE, Feature.BIGARRAYS);
                Path field = parser.names.lowerPath("the name of a field");
                Expr value = assigned(mayAssign);
                Span span = tokens.from(expr.span());
                expr = value == null
                        ? new Expr.GetField(Extent.of(span), expr, field)
                        : new Expr.SetField(Extent.of(span), expr, field, value);
            }
        }
        return expr;
    }

    /** As after the first dot of {@code a.M.%(i)}. */
    private boolean atQualifiedIndex() {
        int distance = 1;
        while (tokens.at(TokenKind.UPPER_NAME)
                && tokens.peek(distance) == TokenKind.DOT
                && tokens.peek(distance + 1) == TokenKind.UPPER_NAME) {
            distance += 2;
        }
        return tokens.at(TokenKind.UPPER_NAME) && tokens.peek(distance) == TokenKind.INDEX_OP;
    }

    private @Nullable Expr assigned(boolean mayAssign) {
        return mayAssign && tokens.accept(TokenKind.LEFT_ARROW) ? parser.expressions.expression() : null;
    }

    private Expr index(Expr indexed, Token dot, boolean mayAssign) {
        TokenKind closer = parser.names.closerOfIndex();
        Token open = tokens.advance();
        Expr index = parser.expressions.sequence();
        tokens.close(closer, open);
        Span where = tokens.from(dot.span());
        Expr value = assigned(mayAssign);
        String module = closer == TokenKind.RIGHT_PAREN ? "Array" : value == null ? "String" : "Bytes";
        Path function =
                new Path(where, List.of(new Name(where, module)), new Name(where, value == null ? "get" : "set"));
        return new Expr.Apply(
                Extent.of(tokens.from(indexed.span())),
                new Expr.Variable(Extent.of(where), function),
                value == null ? List.of(indexed, index) : List.of(indexed, index, value));
    }

    private Expr userIndex(Expr indexed, List<Name> modules, Token operator, boolean mayAssign) {
        TokenKind closer = parser.names.closerOfIndex();
        Token open = tokens.advance();
        List<Expr> indices = elements(open, closer);
        Span where = tokens.from(operator.span());
        boolean several = indices.size() != 1;
        Expr index = several ? new Expr.ArrayOf(Extent.of(where), indices) : indices.get(0);
        Expr value = assigned(mayAssign);
        String name = NameParser.indexName(operator, open, several, closer) + (value == null ? "" : "<-");
        return new Expr.Apply(
                Extent.of(tokens.from(indexed.span())),
                new Expr.Variable(Extent.of(where), NameParser.path(modules, new Name(where, name))),
                value == null ? List.of(indexed, index) : List.of(indexed, index, value));
    }

    private Expr primary() {
        Span start = tokens.span();
        List<Name> modules = parser.names.qualifiers();
        if (parser.names.atValue()) {
            Path path = NameParser.path(modules, parser.names.value());
            return new Expr.Variable(Extent.of(path.span()), path);
        } else if (!modules.isEmpty() && !parser.names.atQualifiableConstructor()) {
            return localOpen(NameParser.module(modules));
        } else if (parser.names.atConstructor()) {
            Path path = NameParser.path(modules, parser.names.constructor());
            return new Expr.Construct(Extent.of(path.span()), path, null);
        }
        return switch (tokens.kind()) {
            case INT, FLOAT -> new Expr.Constant(Extent.of(start), Numbers.value(tokens.advance(), false));
            case CHAR ->
                new Expr.Constant(
                        Extent.of(start),
                        new Literal.Char(tokens.advance().text().charAt(0)));
            case STRING ->
                new Expr.Constant(
                        Extent.of(start), new Literal.Text(tokens.advance().text()));
            case PREFIX_OP -> prefixed();
            case BACKQUOTE -> {
                Name tag = parser.names.tag();
                yield new Expr.Tag(Extent.of(tag.span()), tag, null);
            }
            case LEFT_PAREN -> parenthesised();
            case BEGIN -> beginEnd();
            case LEFT_BRACE -> record();
            case LEFT_BRACKET -> {
                List<Expr> elements = elements(tokens.advance(), TokenKind.RIGHT_BRACKET);
                yield new Expr.ListOf(Extent.of(tokens.from(start)), elements, null);
            }
            case LEFT_ARRAY -> {
                List<Expr> elements = elements(tokens.advance(), TokenKind.RIGHT_ARRAY);
                yield new Expr.ArrayOf(Extent.of(tokens.from(start)), elements);
            }
            case QUOTE ->
                throw tokens.unexpected("an expression", "a character is written `'a'`, and a string `\"abc\"`");
            default -> throw tokens.unexpected("an expression");
        };
    }

    private Expr localOpen(Path module) {
        if (!PatternParser.isBracket(tokens.kind())) {
            throw tokens.unexpected("a name");
        }
        Step open = new Step.Open(module.span(), new ModuleExpr.Named(module.span(), module));
        Expr body = primary();
        return new Expr.Block(Extent.of(tokens.from(module.span())), List.of(open), body);
    }

    private Expr prefixed() {
        int outer = tokens.enter();
        Name operator = tokens.advance().name();
        Expr operand = primary();
        tokens.leave(outer);
        return ExprParser.apply(tokens.from(operator.span()), operator, List.of(operand));
    }

    private Expr parenthesised() {
        Token open = tokens.advance();
        if (tokens.accept(TokenKind.MODULE)) {
            return pack(open);
        }
        Expr expr = parser.expressions.sequence();
        Annotation annotation = Annotation.read(tokens, parser.types::type);
        tokens.close(TokenKind.RIGHT_PAREN, open);
        return parser.bindings.widened(annotation.around(expr), tokens.from(open.span()));
    }

    private Expr pack(Token open) {
        parser.attributes.afterKeyword();
        ModuleExpr module = parser.modules.module();
        Annotation annotation = Annotation.read(tokens, parser.types::packageType);
        tokens.close(TokenKind.RIGHT_PAREN, open);
        return annotation.around(new Expr.Pack(Extent.of(tokens.from(open.span())), module));
    }

    private Expr beginEnd() {
        Token begin = tokens.advance();
        List<Attribute> attributes = parser.attributes.afterKeyword();
        Expr expr = tokens.at(TokenKind.END)
                ? new Expr.Construct(Extent.of(begin.span()), Path.of(new Name(begin.span(), "()")), null)
                : parser.expressions.sequence();
        tokens.close(TokenKind.END, begin);
        return parser.bindings.attributed(parser.bindings.widened(expr, tokens.from(begin.span())), attributes);
    }

    private List<Expr> elements(Token open, TokenKind closer) {
        return tokens.elements(open, closer, parser.expressions::expression);
    }

    /** Only the token after it tells the first field from the base of {@code with}, so both are read as an atom. */
    private Expr record() {
        Token open = tokens.advance();
        if (!atAtom()) {
            throw tokens.unexpected("the name of a field");
        }
        int outer = tokens.enter();
        Expr first = atom();
        tokens.leave(outer);
        Expr base = null;
        List<Expr.Field> fields = new ArrayList<>();
        if (!tokens.at(TokenKind.WITH)
                && first instanceof Expr.Variable variable
                && tokens.previous().kind() == TokenKind.LOWER_NAME) {
            fields.add(field(variable.path()));
        } else {
            tokens.expect(TokenKind.WITH);
            base = first;
            fields.add(field(parser.names.lowerPath("the name of a field")));
        }
        while (tokens.accept(TokenKind.SEMI) && !tokens.at(TokenKind.RIGHT_BRACE)) {
            fields.add(field(parser.names.lowerPath("the name of a field")));
        }
        tokens.close(TokenKind.RIGHT_BRACE, open);
        return new Expr.RecordOf(Extent.of(tokens.from(open.span())), base, fields);
    }

    private Expr.Field field(Path field) {
        Annotation annotation = Annotation.read(tokens, parser.types::type);
        Expr value = tokens.accept(TokenKind.EQUAL)
                ? parser.expressions.expression()
                : new Expr.Variable(Extent.of(field.span()), Path.of(field.last()));
        return new Expr.Field(field, annotation.around(value));
    }
}
