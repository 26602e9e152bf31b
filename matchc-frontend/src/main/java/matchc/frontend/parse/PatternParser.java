package matchc.frontend.parse;

import java.util.ArrayList;
import java.util.List;
import matchc.frontend.lex.Numbers;
import matchc.frontend.lex.Token;
import matchc.frontend.lex.TokenKind;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.Extent;
import matchc.frontend.syntax.Literal;
import matchc.frontend.syntax.Name;
import matchc.frontend.syntax.Path;
import matchc.frontend.syntax.Pattern;
import matchc.frontend.syntax.TypeExpr;
import org.jspecify.annotations.Nullable;

/**
 * Reads patterns. From loosest to tightest: {@code as}, {@code |}, {@code ,}, {@code ::}, application. An alias takes
 * all to its left and may then be a left operand itself, so {@code a, b as c, d} is {@code ((a, b) as c), d}.
 */
final class PatternParser {
    private final Tokens tokens;
    private final NameParser names;
    private final AttributeParser attributes;
    private final TypeParser types;

    PatternParser(Tokens tokens, NameParser names, AttributeParser attributes, TypeParser types) {
        this.tokens = tokens;
        this.names = names;
        this.attributes = attributes;
        this.types = types;
    }

    Pattern pattern() {
        int outer = tokens.beginChain();
        Pattern pattern = aliases(application());
        tokens.endChain(outer);
        return pattern;
    }

    /** The pattern whose leftmost operand has been read already. */
    Pattern continuing(Pattern first) {
        int outer = tokens.beginChain();
        Pattern pattern = aliases(first);
        tokens.endChain(outer);
        return pattern;
    }

    private Pattern aliases(Pattern first) {
        Pattern pattern = alternatives(first);
        while (tokens.accept(TokenKind.AS)) {
            tokens.lengthenChain();
            Name name = names.value();
            pattern = alternatives(new Pattern.Alias(Extent.of(tokens.from(pattern.span())), pattern, name));
        }
        return pattern;
    }

    private Pattern alternatives(Pattern first) {
        Pattern left = tuple(first);
        if (!tokens.at(TokenKind.BAR)) {
            return left;
        }
        List<Pattern> alternatives = new ArrayList<>(List.of(left));
        while (tokens.accept(TokenKind.BAR)) {
            alternatives.add(tuple(application()));
        }
        return new Pattern.Or(Extent.of(tokens.from(left.span())), alternatives);
    }

    private Pattern tuple(Pattern first) {
        Pattern left = cons(first);
        if (!tokens.at(TokenKind.COMMA)) {
            return left;
        }
        List<Pattern> elements = new ArrayList<>(List.of(left));
        while (tokens.accept(TokenKind.COMMA)) {
            elements.add(cons(application()));
        }
        return new Pattern.Tuple(Extent.of(tokens.from(left.span())), elements);
    }

    private Pattern cons(Pattern first) {
        attributes.all(TokenKind.ATTRIBUTE);
        if (!tokens.at(TokenKind.CONS)) {
            return first;
        }
        List<Pattern> elements = new ArrayList<>();
        Pattern last = first;
        while (tokens.accept(TokenKind.CONS)) {
            elements.add(last);
            last = application();
            attributes.all(TokenKind.ATTRIBUTE);
        }
        return new Pattern.ListOf(Extent.of(tokens.from(first.span())), elements, last);
    }

    private Pattern application() {
        int outer = tokens.enter();
        Span start = tokens.span();
        Pattern pattern;
        if (tokens.accept(TokenKind.LAZY)) {
            attributes.afterKeyword();
            Pattern forced = simple();
            pattern = new Pattern.Lazy(Extent.of(tokens.from(start)), forced);
        } else if (tokens.accept(TokenKind.EXCEPTION)) {
            attributes.afterKeyword();
            Pattern raised = application();
            pattern = new Pattern.Raised(Extent.of(tokens.from(start)), raised);
        } else {
            pattern = atom(true);
        }
        tokens.leave(outer);
        return pattern;
    }

    /** Whether a pattern that needs no parentheses as a parameter starts here. */
    boolean atSimple() {
        return switch (tokens.kind()) {
            case LOWER_NAME,
                    UPPER_NAME,
                    UNDERSCORE,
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
                    BACKQUOTE,
                    HASH,
                    MINUS,
                    PLUS -> true;
            default -> false;
        };
    }

    Pattern simple() {
        return atom(false);
    }

    /** A simple pattern, or if {@code mayApply} also a constructor with its argument. */
    private Pattern atom(boolean mayApply) {
        Span start = tokens.span();
        List<Name> modules = names.qualifiers();
        if (!modules.isEmpty() && !names.atQualifiableConstructor()) {
            if (!isBracket(tokens.kind())) {
                throw tokens.unexpected(
                        "a constructor", "a pattern cannot compare with a named value; use a `when` guard");
            }
            Pattern inner = simple();
            return new Pattern.Open(Extent.of(tokens.from(start)), NameParser.module(modules), inner);
        } else if (names.atConstructor()) {
            Path constructor = NameParser.path(modules, names.constructor());
            List<Name> existentials = mayApply ? existentials() : List.of();
            Pattern argument = mayApply ? argument() : null;
            if (constructor.text().equals("::")
                    && argument instanceof Pattern.Tuple pair
                    && pair.elements().size() == 2) {
                return new Pattern.ListOf(
                        Extent.of(tokens.from(start)),
                        pair.elements().subList(0, 1),
                        pair.elements().get(1));
            }
            return new Pattern.Construct(Extent.of(tokens.from(start)), constructor, existentials, argument);
        } else if (names.atValue()) {
            Name name = names.value();
            return new Pattern.Variable(Extent.of(name.span()), name);
        }
        return switch (tokens.kind()) {
            case UNDERSCORE -> new Pattern.Any(Extent.of(tokens.advance().span()));
            case INT, FLOAT, MINUS, PLUS -> number();
            case STRING ->
                new Pattern.Constant(
                        Extent.of(start), new Literal.Text(tokens.advance().text()));
            case CHAR -> characters();
            case LEFT_PAREN -> parenthesised();
            case LEFT_BRACKET -> {
                List<Pattern> elements = elements(TokenKind.RIGHT_BRACKET);
                yield new Pattern.ListOf(Extent.of(tokens.from(start)), elements, null);
            }
            case LEFT_ARRAY -> {
                List<Pattern> elements = elements(TokenKind.RIGHT_ARRAY);
                yield new Pattern.ArrayOf(Extent.of(tokens.from(start)), elements);
            }
            case LEFT_BRACE -> record();
            case BACKQUOTE -> {
                Name tag = names.tag();
                Pattern argument = mayApply ? argument() : null;
                yield new Pattern.Tag(Extent.of(tokens.from(start)), tag, argument);
            }
            case HASH -> {
                tokens.advance();
                Path type = names.typePath();
                yield new Pattern.TagsOf(Extent.of(tokens.from(start)), type);
            }
            default -> throw tokens.unexpected("a pattern");
        };
    }

    static boolean isBracket(TokenKind kind) {
        return kind == TokenKind.LEFT_PAREN
                || kind == TokenKind.LEFT_BRACKET
                || kind == TokenKind.LEFT_ARRAY
                || kind == TokenKind.LEFT_BRACE;
    }

    /** The {@code (type a b)} after a constructor, or nothing. */
    private List<Name> existentials() {
        if (!tokens.at(TokenKind.LEFT_PAREN) || tokens.peek(1) != TokenKind.TYPE) {
            return List.of();
        }
        Token open = tokens.advance();
        tokens.advance();
        List<Name> existentials = names.abstractTypes();
        tokens.close(TokenKind.RIGHT_PAREN, open);
        return existentials;
    }

    private @Nullable Pattern argument() {
        if (!atSimple() && !tokens.at(TokenKind.LAZY) && !tokens.at(TokenKind.EXCEPTION)) {
            return null;
        }
        Pattern argument = application();
        if (atSimple()) {
            throw tokens.unexpected("the end of the pattern", "a constructor takes several arguments as `C (a, b)`");
        }
        return argument;
    }

    private Pattern number() {
        Span start = tokens.span();
        boolean negated = !tokens.accept(TokenKind.PLUS) && tokens.accept(TokenKind.MINUS);
        if (!tokens.at(TokenKind.INT) && !tokens.at(TokenKind.FLOAT)) {
            throw tokens.unexpected("a number");
        }
        Literal value = Numbers.value(tokens.advance(), negated);
        if (tokens.at(TokenKind.DOT_DOT)) {
            throw tokens.unexpected("the end of the pattern", "only characters form ranges; use a `when` guard");
        }
        return new Pattern.Constant(Extent.of(tokens.from(start)), value);
    }

    private Pattern characters() {
        Token token = tokens.advance();
        char first = token.text().charAt(0);
        if (!tokens.accept(TokenKind.DOT_DOT)) {
            return new Pattern.Constant(Extent.of(token.span()), new Literal.Char(first));
        }
        char last = tokens.expect(TokenKind.CHAR, "a character").text().charAt(0);
        return new Pattern.CharRange(
                Extent.of(tokens.from(token.span())), (char) Math.min(first, last), (char) Math.max(first, last));
    }

    private Pattern parenthesised() {
        Token open = tokens.advance();
        boolean unpacks = tokens.accept(TokenKind.MODULE);
        Pattern pattern = unpacks ? unpack() : pattern();
        TypeExpr type = !tokens.accept(TokenKind.COLON) ? null : unpacks ? types.packageType() : types.type();
        tokens.close(TokenKind.RIGHT_PAREN, open);
        Span span = tokens.from(open.span());
        if (type != null) {
            return new Pattern.Constraint(Extent.of(span), pattern, type);
        }
        pattern.extent().widen(span);
        return pattern;
    }

    private Pattern unpack() {
        attributes.afterKeyword();
        Name name = names.module();
        return new Pattern.Unpack(Extent.of(name.span()), name);
    }

    private List<Pattern> elements(TokenKind closer) {
        return tokens.elements(tokens.advance(), closer, this::pattern);
    }

    private Pattern record() {
        Token open = tokens.advance();
        List<Pattern.Field> fields = new ArrayList<>(List.of(field()));
        while (tokens.accept(TokenKind.SEMI) && !tokens.at(TokenKind.RIGHT_BRACE)) {
            if (tokens.accept(TokenKind.UNDERSCORE)) {
                tokens.accept(TokenKind.SEMI);
                break;
            }
            fields.add(field());
        }
        tokens.close(TokenKind.RIGHT_BRACE, open);
        return new Pattern.RecordOf(Extent.of(tokens.from(open.span())), fields);
    }

    private Pattern.Field field() {
        Path field = names.lowerPath("the name of a field");
        TypeExpr type = tokens.accept(TokenKind.COLON) ? types.type() : null;
        Pattern pattern = tokens.accept(TokenKind.EQUAL)
                ? pattern()
                : new Pattern.Variable(Extent.of(field.span()), field.last());
        return new Pattern.Field(
                field,
                type == null ? pattern : new Pattern.Constraint(Extent.of(tokens.from(field.span())), pattern, type));
    }
}
