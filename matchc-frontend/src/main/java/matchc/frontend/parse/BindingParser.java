package matchc.frontend.parse;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import matchc.frontend.lex.Token;
import matchc.frontend.lex.TokenKind;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.Attribute;
import matchc.frontend.syntax.Binding;
import matchc.frontend.syntax.ConstructorDeclaration;
import matchc.frontend.syntax.Expr;
import matchc.frontend.syntax.Extent;
import matchc.frontend.syntax.Item;
import matchc.frontend.syntax.ModuleExpr;
import matchc.frontend.syntax.Name;
import matchc.frontend.syntax.Parameter;
import matchc.frontend.syntax.Path;
import matchc.frontend.syntax.Pattern;
import matchc.frontend.syntax.Step;
import matchc.frontend.syntax.TypeExpr;
import matchc.frontend.syntax.TypeScheme;

/** Reads {@code let} in all its forms, and the parameters of functions. */
final class BindingParser {
    private final Tokens tokens;
    private final Parser parser;

    /** The attributes of functions, which pass to the binding whose value the function is. */
    private final IdentityHashMap<Expr, List<Attribute>> functionAttributes = new IdentityHashMap<>();

    BindingParser(Tokens tokens, Parser parser) {
        this.tokens = tokens;
        this.parser = parser;
    }

    /** Attaches attributes to an expression. */
    Expr attributed(Expr expr, List<Attribute> attributes) {
        parser.attributes.govern(attributes, expr.span());
        if (!attributes.isEmpty() && (expr instanceof Expr.Fun || expr instanceof Expr.Function)) {
            List<Attribute> all = new ArrayList<>(functionAttributes.getOrDefault(expr, List.of()));
            all.addAll(attributes);
            functionAttributes.put(expr, all);
        }
        return expr;
    }

    /** Stretches an expression, and the region that its attributes govern, over its brackets. */
    Expr widened(Expr expr, Span span) {
        parser.attributes.widen(expr.span(), span);
        expr.extent().widen(span);
        return expr;
    }

    /** From {@code let} up to and including its {@code in}. */
    Step localDefinition() {
        boolean inSequence = tokens.previous().kind() == TokenKind.SEMI;
        Token let = tokens.advance();
        Step step =
                switch (tokens.kind()) {
                    case OPEN -> {
                        ModuleExpr module = parser.modules.opened();
                        yield new Step.Open(tokens.from(let.span()), module);
                    }
                    case MODULE -> {
                        Item.DefineModule definition = parser.modules.definition();
                        yield new Step.LetModule(tokens.from(let.span()), definition.name(), definition.module());
                    }
                    case EXCEPTION -> {
                        tokens.advance();
                        parser.attributes.afterKeyword();
                        ConstructorDeclaration constructor = parser.declarations.constructor();
                        yield new Step.LetException(tokens.from(let.span()), constructor);
                    }
                    default -> group(let);
                };
        if (inSequence) {
            tokens.close(TokenKind.IN, let, "if this `let` starts a new definition, remove the `;` before it");
        } else {
            tokens.close(TokenKind.IN, let);
        }
        return step;
    }

    /** The {@code rec b1 and b2} after a {@code let}. */
    Step.Let group(Token let) {
        List<Attribute> leading = parser.attributes.afterKeyword();
        boolean recursive = tokens.accept(TokenKind.REC);
        List<Binding> bindings = new ArrayList<>(List.of(binding(leading)));
        while (tokens.accept(TokenKind.AND)) {
            bindings.add(binding(parser.attributes.afterKeyword()));
        }
        return new Step.Let(tokens.from(let.span()), recursive, bindings);
    }

    private Binding binding(List<Attribute> leading) {
        Binding bare = bareBinding(false);
        List<Attribute> attributes = parser.attributes.ofDefinition(leading, bare.span());
        Expr value = bare.value() instanceof Expr.Constraint constraint ? constraint.expr() : bare.value();
        if (!functionAttributes.isEmpty()) {
            attributes.addAll(functionAttributes.getOrDefault(value, List.of()));
        }
        return new Binding(bare.span(), bare.pattern(), bare.scheme(), bare.value(), attributes);
    }

    /** A binding without attributes. After a binding operator a name may be punned: {@code let* x in}. */
    private Binding bareBinding(boolean mayPun) {
        if (!parser.names.atValue()) {
            return ofPattern(parser.patterns.pattern());
        }
        Name name = parser.names.value();
        Pattern variable = new Pattern.Variable(Extent.of(name.span()), name);
        if (atParameter()) {
            Expr function = parameters(tokens.span(), TokenKind.EQUAL);
            return new Binding(tokens.from(name.span()), variable, null, function, List.of());
        } else if (mayPun && (tokens.at(TokenKind.IN) || tokens.at(TokenKind.BINDING_AND))) {
            return new Binding(
                    name.span(), variable, null, new Expr.Variable(Extent.of(name.span()), Path.of(name)), List.of());
        }
        return ofPattern(parser.patterns.continuing(variable));
    }

    private Binding ofPattern(Pattern pattern) {
        if (!tokens.accept(TokenKind.COLON)) {
            Expr value = Annotation.read(tokens, parser.types::type).around(valueAfter(TokenKind.EQUAL));
            return new Binding(tokens.from(pattern.span()), pattern, null, value, List.of());
        }
        Span start = tokens.span();
        boolean named = pattern instanceof Pattern.Variable;
        boolean locallyAbstract = named && tokens.accept(TokenKind.TYPE);
        List<Name> variables =
                locallyAbstract ? parser.names.abstractTypes() : named ? parser.types.quantifier() : List.of();
        if (locallyAbstract) {
            tokens.expect(TokenKind.DOT);
        }
        TypeExpr type = parser.types.type();
        Span annotation = tokens.from(start);
        TypeExpr supertype = variables.isEmpty() && tokens.accept(TokenKind.COERCE) ? parser.types.type() : null;
        Expr value = valueAfter(TokenKind.EQUAL);
        Span span = tokens.from(pattern.span());
        if (supertype != null) {
            return new Binding(span, pattern, null, new Annotation(type, supertype).around(value), List.of());
        }
        if (!variables.isEmpty()) {
            return new Binding(
                    span, pattern, new TypeScheme(annotation, variables, locallyAbstract, type), value, List.of());
        }
        Pattern constrained = new Pattern.Constraint(Extent.of(pattern.span().to(annotation)), pattern, type);
        return new Binding(
                span, constrained, null, new Expr.Constraint(Extent.of(value.span()), value, type), List.of());
    }

    private Expr valueAfter(TokenKind separator) {
        tokens.expect(separator);
        return parser.expressions.sequence();
    }

    /** What follows the keyword {@code fun}. */
    Expr fun(Token keyword) {
        if (!atParameter()) {
            throw tokens.unexpected("a parameter", "a function of several cases starts with `function`");
        }
        return parameters(keyword.span(), TokenKind.ARROW);
    }

    /** Any parameters, an optional result type, the {@code separator} and the body. */
    private Expr parameters(Span start, TokenKind separator) {
        Expr function;
        if (atAbstractTypes()) {
            int outer = tokens.enter();
            Token open = tokens.advance();
            tokens.advance();
            List<Name> types = parser.names.abstractTypes();
            tokens.close(TokenKind.RIGHT_PAREN, open);
            Expr body = parameters(tokens.span(), separator);
            tokens.leave(outer);
            function = new Expr.AbstractTypes(Extent.of(tokens.from(start)), types, body);
        } else if (atParameter()) {
            List<Parameter> parameters = new ArrayList<>();
            while (atParameter() && !atAbstractTypes()) {
                parameters.add(parameter());
            }
            Expr body = parameters(tokens.span(), separator);
            function = new Expr.Fun(Extent.of(tokens.from(start)), parameters, body);
        } else {
            Annotation result = Annotation.read(
                    tokens, separator == TokenKind.ARROW ? parser.types::application : parser.types::type);
            function = result.around(valueAfter(separator));
        }
        return function;
    }

    private boolean atParameter() {
        return parser.patterns.atSimple() || tokens.at(TokenKind.TILDE) || tokens.at(TokenKind.QUESTION);
    }

    /** A pattern, {@code ~x}, {@code ~x:pattern} or {@code ~(x : t)}; after {@code ?} parentheses may hold a default. */
    private Parameter parameter() {
        if (parser.patterns.atSimple()) {
            return Parameter.of(parser.patterns.simple());
        }
        Token mark = tokens.advance();
        if (tokens.at(TokenKind.LEFT_PAREN)) {
            Token open = tokens.advance();
            Name name =
                    tokens.expect(TokenKind.LOWER_NAME, "the name of a label").name();
            return enclosedParameter(mark, name, open, new Pattern.Variable(Extent.of(name.span()), name));
        }
        Name name = tokens.expect(TokenKind.LOWER_NAME, "the name of a label").name();
        Pattern pattern = new Pattern.Variable(Extent.of(name.span()), name);
        if (tokens.acceptLabelColon()) {
            if (mark.kind() == TokenKind.QUESTION && tokens.at(TokenKind.LEFT_PAREN)) {
                Token open = tokens.advance();
                return enclosedParameter(mark, name, open, parser.patterns.pattern());
            }
            pattern = parser.patterns.simple();
        }
        return new Parameter(tokens.from(mark.span()), NameParser.label(mark, name), pattern, null);
    }

    private Parameter enclosedParameter(Token mark, Name name, Token open, Pattern bare) {
        TypeExpr type = tokens.accept(TokenKind.COLON) ? parser.types.type() : null;
        Pattern pattern = type == null ? bare : new Pattern.Constraint(Extent.of(tokens.from(bare.span())), bare, type);
        Expr fallback = mark.kind() == TokenKind.QUESTION && tokens.accept(TokenKind.EQUAL)
                ? parser.expressions.sequence()
                : null;
        tokens.close(TokenKind.RIGHT_PAREN, open);
        return new Parameter(tokens.from(mark.span()), NameParser.label(mark, name), pattern, fallback);
    }

    private boolean atAbstractTypes() {
        return tokens.at(TokenKind.LEFT_PAREN) && tokens.peek(1) == TokenKind.TYPE;
    }

    /** {@code let* p = a and* q = b in e} is {@code ( let* ) (( and* ) a b) (fun (p, q) -> e)}. */
    Expr bindingOperator() {
        int outer = tokens.beginChain();
        Token let = tokens.advance();
        Binding first = bareBinding(true);
        Pattern pattern = first.pattern();
        Expr value = first.value();
        while (tokens.at(TokenKind.BINDING_AND)) {
            tokens.lengthenChain();
            Name and = tokens.advance().name();
            Binding next = bareBinding(true);
            pattern = new Pattern.Tuple(
                    Extent.of(pattern.span().to(next.pattern().span())), List.of(pattern, next.pattern()));
            value = leftFirst(and, value, next.value());
        }
        tokens.close(TokenKind.IN, let);
        Expr body = parser.expressions.sequence();
        tokens.endChain(outer);
        Span span = tokens.from(let.span());
        return ExprParser.apply(
                span, let.name(), List.of(value, new Expr.Fun(Extent.of(span), List.of(Parameter.of(pattern)), body)));
    }

    /**
     * Unlike an ordinary call, {@code and*} evaluates its left operand first. That gets a name no program can write.
     */
    private static Expr leftFirst(Name operator, Expr left, Expr right) {
        Span at = left.span();
        Name name = new Name(at, "Left");
        Binding binding = new Binding(at, new Pattern.Variable(Extent.of(at), name), null, left, List.of());
        Span span = at.to(right.span());
        Expr call = ExprParser.apply(span, operator, List.of(new Expr.Variable(Extent.of(at), Path.of(name)), right));
        return new Expr.Block(Extent.of(span), List.of(new Step.Let(at, false, List.of(binding))), call);
    }
}
