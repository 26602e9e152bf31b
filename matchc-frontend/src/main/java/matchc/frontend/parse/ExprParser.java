package matchc.frontend.parse;

import java.util.ArrayList;
import java.util.List;
import matchc.frontend.lex.Numbers;
import matchc.frontend.lex.Token;
import matchc.frontend.lex.TokenKind;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.ArgumentLabel;
import matchc.frontend.syntax.Expr;
import matchc.frontend.syntax.Extent;
import matchc.frontend.syntax.Literal;
import matchc.frontend.syntax.Name;
import matchc.frontend.syntax.Path;
import matchc.frontend.syntax.Step;

/** Reads sequences, operators by precedence climbing, and applications. */
final class ExprParser {
    /** The infix forms, from loosest to tightest. */
    private enum Level {
        NONE,
        ASSIGN,
        TUPLE,
        OR,
        AND,
        COMPARE,
        CONCAT,
        ATTRIBUTE,
        CONS,
        ADD,
        MULTIPLY,
        POWER,
        OPERAND
    }

    private final Tokens tokens;
    private final Parser parser;

    ExprParser(Tokens tokens, Parser parser) {
        this.tokens = tokens;
        this.parser = parser;
    }

    /** An expression that may hold {@code ;}. */
    Expr sequence() {
        return sequenceAfter(new ArrayList<>());
    }

    /** The rest of a block whose first steps have been read. */
    Expr sequenceAfter(List<Step> steps) {
        while (true) {
            if (tokens.at(TokenKind.LET)) {
                steps.add(parser.bindings.localDefinition());
                continue;
            }
            Expr expr = expression();
            if (!tokens.accept(TokenKind.SEMI) || !atExpression()) {
                return steps.isEmpty()
                        ? expr
                        : new Expr.Block(Extent.of(tokens.from(steps.get(0).span())), steps, expr);
            }
            steps.add(new Step.Evaluate(expr.span(), expr));
        }
    }

    /** An expression that stops at {@code ;}, unless a {@code let}, {@code match} or {@code fun} in it takes that. */
    Expr expression() {
        return binary(Level.ASSIGN);
    }

    boolean atExpression() {
        return switch (tokens.kind()) {
            case LET,
                    BINDING_LET,
                    MATCH,
                    TRY,
                    FUN,
                    FUNCTION,
                    IF,
                    WHILE,
                    FOR,
                    ASSERT,
                    LAZY,
                    MINUS,
                    MINUS_DOT,
                    PLUS,
                    PLUS_DOT -> true;
            default -> parser.atoms.atAtom();
        };
    }

    private Level levelHere() {
        return switch (tokens.kind()) {
            case ASSIGN -> Level.ASSIGN;
            case COMMA -> Level.TUPLE;
            case OR_OP -> Level.OR;
            case AND_OP -> Level.AND;
            case COMPARE_OP, EQUAL -> Level.COMPARE;
            case CONCAT_OP -> Level.CONCAT;
            case ATTRIBUTE -> Level.ATTRIBUTE;
            case CONS -> Level.CONS;
            case ADD_OP, PLUS, PLUS_DOT, MINUS, MINUS_DOT -> Level.ADD;
            case MULTIPLY_OP, STAR -> Level.MULTIPLY;
            case POWER_OP -> Level.POWER;
            default -> Level.NONE;
        };
    }

    /** An expression whose operators are all at least as tight as {@code loosest}. */
    private Expr binary(Level loosest) {
        int outer = tokens.enter();
        Expr left = operand();
        for (Level level = levelHere(); level.compareTo(loosest) >= 0; level = levelHere()) {
            tokens.lengthenChain();
            left = switch (level) {
                case TUPLE -> tuple(left);
                case CONS -> cons(left);
                case ATTRIBUTE -> parser.bindings.attributed(left, parser.attributes.all(TokenKind.ATTRIBUTE));
                case COMPARE -> infix(left, Level.CONCAT);
                case ADD -> infix(left, Level.MULTIPLY);
                case MULTIPLY -> infix(left, Level.POWER);
                default -> infix(left, level);
            };
        }
        tokens.leave(outer);
        return left;
    }

    private Expr infix(Expr left, Level ofRight) {
        Name operator = tokens.advance().name();
        Expr right = binary(ofRight);
        return apply(tokens.from(left.span()), operator, List.of(left, right));
    }

    static Expr apply(Span span, Name function, List<Expr> arguments) {
        return new Expr.Apply(
                Extent.of(span), new Expr.Variable(Extent.of(function.span()), Path.of(function)), arguments);
    }

    private Expr tuple(Expr first) {
        List<Expr> elements = new ArrayList<>(List.of(first));
        while (tokens.accept(TokenKind.COMMA)) {
            elements.add(binary(Level.OR));
        }
        return new Expr.Tuple(Extent.of(tokens.from(first.span())), elements);
    }

    private Expr cons(Expr first) {
        List<Expr> elements = new ArrayList<>();
        Expr last = first;
        while (tokens.accept(TokenKind.CONS)) {
            elements.add(last);
            last = binary(Level.ADD);
        }
        return new Expr.ListOf(Extent.of(tokens.from(first.span())), elements, last);
    }

    private Expr operand() {
        return switch (tokens.kind()) {
            case LET -> sequence();
            case BINDING_LET -> parser.bindings.bindingOperator();
            case MATCH, TRY, FUN, FUNCTION, IF, WHILE, FOR, ASSERT, LAZY -> parser.control.keywordForm();
            case MINUS, MINUS_DOT, PLUS, PLUS_DOT -> signed();
            default -> application();
        };
    }

    /** A sign binds tighter than any infix operator, and becomes part of a literal that it stands before. */
    private Expr signed() {
        Token sign = tokens.advance();
        boolean negates = sign.kind() == TokenKind.MINUS || sign.kind() == TokenKind.MINUS_DOT;
        boolean takesInts = sign.kind() == TokenKind.MINUS || sign.kind() == TokenKind.PLUS;
        if (takesInts && tokens.at(TokenKind.INT)) {
            // The digits of the least integer fit only together with their sign.
            Literal value = Numbers.value(tokens.advance(), negates);
            return new Expr.Constant(Extent.of(tokens.from(sign.span())), value);
        }
        Expr operand = binary(Level.OPERAND);
        Span span = tokens.from(sign.span());
        if (operand instanceof Expr.Constant constant) {
            if (constant.literal() instanceof Literal.Real number) {
                return new Expr.Constant(Extent.of(span), negates ? new Literal.Real(-number.value()) : number);
            } else if (takesInts && constant.literal() instanceof Literal.Int number) {
                return new Expr.Constant(
                        Extent.of(span), negates ? Numbers.integer(-number.value(), number.width()) : number);
            }
        }
        return apply(span, new Name(sign.span(), "~" + sign.text()), List.of(operand));
    }

    private Expr application() {
        Expr head = parser.atoms.atomOrAssignment();
        Expr result = head;
        if (parser.atoms.atAtom()) {
            if (head instanceof Expr.Tag bare && bare.span().equals(bare.tag().span())) {
                Expr argument = soleArgument();
                result = new Expr.Tag(Extent.of(tokens.from(bare.span())), bare.tag(), argument);
            } else {
                result = head instanceof Expr.Construct bare
                                && bare.span().equals(bare.constructor().span())
                        ? construct(bare.constructor())
                        : call(head);
            }
        }
        if (tokens.at(TokenKind.LEFT_ARROW)) {
            throw tokens.unexpected(
                    "the end of the expression",
                    "`<-` sets a field, `r.f <- v`, or an element, `a.(i) <- v`; a reference is set with `:=`");
        }
        return result;
    }

    private Expr call(Expr function) {
        List<Expr> arguments = new ArrayList<>();
        List<ArgumentLabel> labels = new ArrayList<>();
        while (parser.atoms.atAtom()) {
            if (tokens.at(TokenKind.TILDE) || tokens.at(TokenKind.QUESTION)) {
                labelledArgument(labels, arguments);
            } else {
                labels.add(ArgumentLabel.NONE);
                arguments.add(parser.atoms.atom());
            }
        }
        return new Expr.Apply(Extent.of(tokens.from(function.span())), function, arguments, labels);
    }

    /** {@code ~name:value}, or {@code ~name} for a variable of that name; and the same with {@code ?}. */
    private void labelledArgument(List<ArgumentLabel> labels, List<Expr> arguments) {
        Token mark = tokens.advance();
        Name name = tokens.expect(TokenKind.LOWER_NAME, "the name of a label").name();
        labels.add(NameParser.label(mark, name));
        arguments.add(
                tokens.acceptLabelColon()
                        ? parser.atoms.atom()
                        : new Expr.Variable(Extent.of(name.span()), Path.of(name)));
    }

    private Expr soleArgument() {
        Expr argument = parser.atoms.atom();
        if (parser.atoms.atAtom()) {
            throw tokens.unexpected(
                    "the end of the constructor's argument",
                    "write several arguments as `C (a, b)`, and a call as `C (f x)`");
        }
        return argument;
    }

    private Expr construct(Path constructor) {
        Expr argument = soleArgument();
        Span span = tokens.from(constructor.span());
        if (constructor.text().equals("::")
                && argument instanceof Expr.Tuple pair
                && pair.elements().size() == 2) {
            return new Expr.ListOf(
                    Extent.of(span),
                    pair.elements().subList(0, 1),
                    pair.elements().get(1));
        }
        return new Expr.Construct(Extent.of(span), constructor, argument);
    }
}
