package matchc.frontend.typed;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.ArgumentLabel;
import matchc.frontend.syntax.Literal;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Type;

/** Builds the typed code that stands for labels, defaults and first-class modules. */
public final class Terms {
    private Terms() {}

    /** A type of which nothing is said. */
    public static Type unknown() {
        return new Type.Variable(0);
    }

    public static TypedPattern binding(Binder binder) {
        return new TypedPattern.Variable(binder, binder.type(), binder.span());
    }

    public static TypedExpr use(Value value, Span span) {
        return value instanceof External external
                ? new TypedExpr.Primitive(external, value.type(), span)
                : new TypedExpr.Variable((Binder) value, value.type(), span);
    }

    public static Statement let(TypedPattern pattern, TypedExpr value) {
        return new Statement.Let(List.of(new Statement.Binding(pattern, value, Hints.NONE, pattern.span())));
    }

    /** Adds a {@code let} for a value to some statements, and gives its variable. */
    public static TypedExpr named(TypedExpr value, List<Statement> statements) {
        Binder binder = new Binder("value", value.type(), value.span());
        statements.add(let(binding(binder), value));
        return use(binder, value.span());
    }

    public static TypedExpr block(List<Statement> statements, TypedExpr result) {
        return statements.isEmpty() ? result : new TypedExpr.Block(statements, result, result.type(), result.span());
    }

    public static TypedExpr function(ArgumentLabel label, TypedPattern parameter, TypedExpr body) {
        return new TypedExpr.Function(
                List.of(new Case(parameter, null, body, body.span())),
                new Type.Arrow(label, parameter.type(), body.type()),
                body.span());
    }

    public static TypedExpr unit(Span span) {
        return new TypedExpr.Construct(Predefined.UNIT_VALUE, List.of(), Predefined.UNIT.of(), span);
    }

    public static TypedExpr integer(long value, Span span) {
        return new TypedExpr.Constant(new Literal.Int(value), Predefined.INT.of(), span);
    }

    /** New variables of whose types nothing is said. */
    public static List<Binder> variables(int count, Span span) {
        return Stream.generate(() -> new Binder("argument", unknown(), span))
                .limit(count)
                .toList();
    }

    /** The one value that stands for any number of them. */
    public static TypedExpr gathered(List<TypedExpr> values, Span span) {
        return values.isEmpty()
                ? unit(span)
                : values.size() == 1 ? values.get(0) : new TypedExpr.Tuple(values, unknown(), span);
    }

    /** The pattern for such a value. */
    public static TypedPattern scattered(List<TypedPattern> patterns, Span span) {
        return patterns.isEmpty()
                ? new TypedPattern.Any(unknown(), span)
                : patterns.size() == 1 ? patterns.get(0) : new TypedPattern.Tuple(patterns, unknown(), span);
    }

    /** A call of a primitive that the expander knows. */
    public static TypedExpr primitive(String target, Span span, TypedExpr... arguments) {
        Type type = unknown();
        for (TypedExpr unused : arguments) {
            type = new Type.Arrow(unknown(), type);
        }
        External external = new External(target, type, arguments.length, target, null, Set.of(), span);
        return new TypedExpr.Apply(use(external, span), List.of(arguments), unknown(), span);
    }

    /** {@code fun a b -> value a b}, with a parameter for each of some function types. */
    public static TypedExpr forwarding(Value value, List<Type.Arrow> arrows, Span span) {
        List<Binder> parameters = new ArrayList<>();
        for (Type.Arrow arrow : arrows) {
            parameters.add(new Binder("x" + parameters.size(), arrow.parameter(), span));
        }
        TypedExpr callee = value instanceof External external
                ? new TypedExpr.Primitive(external, arrows.get(0), span)
                : use(value, span);
        TypedExpr result = new TypedExpr.Apply(
                callee,
                parameters.stream().map(parameter -> use(parameter, span)).toList(),
                arrows.get(arrows.size() - 1).result(),
                span);
        for (int i = arrows.size() - 1; i >= 0; i--) {
            result = new TypedExpr.Function(
                    List.of(new Case(binding(parameters.get(i)), null, result, span)), arrows.get(i), span);
        }
        return result;
    }

    public static TypedExpr none(Type option, Span span) {
        return new TypedExpr.Construct(Predefined.NONE, List.of(), option, span);
    }

    /** {@code match option with Some x -> x | None -> fallback} */
    public static TypedExpr orElse(Binder option, TypedExpr fallback) {
        Span span = fallback.span();
        Binder given = new Binder(option.name(), fallback.type(), span);
        Case some = new Case(
                new TypedPattern.Construct(Predefined.SOME, List.of(binding(given)), option.type(), span),
                null,
                use(given, span),
                span);
        Case none = new Case(new TypedPattern.Any(option.type(), span), null, fallback, span);
        return new TypedExpr.Match(use(option, span), List.of(some, none), fallback.type(), span);
    }

    /**
     * Runs a statement before a body, but after it has taken any further parameters, as OCaml runs a default. That is before the
     * first pattern that is more than names, tuples and {@code ()}, which matters unless the statement is {@code pure}.
     */
    public static TypedExpr afterParameters(Statement statement, boolean pure, TypedExpr body) {
        if (!(body instanceof TypedExpr.Function function)) {
            return block(List.of(statement), body);
        }
        Case first = function.cases().get(0);
        Case only;
        if (function.cases().size() == 1 && first.guard() == null && (pure || onlyNames(first.pattern()))) {
            only = new Case(
                    first.pattern(),
                    null,
                    afterParameters(statement, pure, first.body()),
                    first.span(),
                    first.context());
        } else {
            Type.Arrow type = (Type.Arrow) function.type().expanded();
            Binder argument = new Binder("argument", type.parameter(), body.span());
            TypedExpr match =
                    new TypedExpr.Match(use(argument, body.span()), function.cases(), type.result(), body.span());
            only = new Case(binding(argument), null, block(List.of(statement), match), body.span());
        }
        return new TypedExpr.Function(List.of(only), function.type(), function.span());
    }

    private static boolean onlyNames(TypedPattern pattern) {
        return pattern instanceof TypedPattern.Variable
                || pattern instanceof TypedPattern.Any
                || (pattern instanceof TypedPattern.Construct construct
                        && construct.constructor() == Predefined.UNIT_VALUE)
                || (pattern instanceof TypedPattern.Tuple
                        && pattern.parts().stream().allMatch(Terms::onlyNames));
    }

    /** Whether it is plain that no program can tell when an expression is evaluated. */
    public static boolean isPure(TypedExpr expr) {
        return expr instanceof TypedExpr.Constant
                || expr instanceof TypedExpr.Variable
                || expr instanceof TypedExpr.Primitive
                || expr instanceof TypedExpr.Function
                || (expr instanceof TypedExpr.Construct construct
                        && construct.arguments().isEmpty());
    }

    /** The same code at another type. */
    public static TypedExpr retyped(TypedExpr expr, Type type) {
        return expr instanceof TypedExpr.Function function && type.expanded() instanceof Type.Arrow arrow
                ? new TypedExpr.Function(function.cases(), arrow, function.span())
                : new TypedExpr.Block(List.of(), expr, type, expr.span());
    }
}
