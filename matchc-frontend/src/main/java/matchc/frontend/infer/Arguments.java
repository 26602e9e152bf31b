package matchc.frontend.infer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.scope.Environment;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.ArgumentLabel;
import matchc.frontend.syntax.Expr;
import matchc.frontend.syntax.Step;
import matchc.frontend.typed.Binder;
import matchc.frontend.typed.Statement;
import matchc.frontend.typed.Terms;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Type;
import matchc.frontend.unify.Expected;
import matchc.frontend.unify.Solver;
import org.jspecify.annotations.Nullable;

/**
 * Matches the arguments of one application with the function's parameters, by their labels, and writes the call with
 * each argument in its parameter's place. An optional parameter that is passed over gets {@code None}; any other makes
 * the call a function that waits for it.
 */
final class Arguments {
    /** A parameter, and the index of its argument among those written, or one of the two constants. */
    private record Place(Type.Arrow arrow, int argument) {}

    private static final int DEFAULTED = -1;
    private static final int OMITTED = -2;

    private final Inference inference;
    private final TypedExpr function;
    private final List<Expr> written;
    private final List<ArgumentLabel> labels;
    private final List<Place> places = new ArrayList<>();

    /** The indices of the arguments that have no parameter yet, in order. */
    private final Deque<Integer> waiting = new ArrayDeque<>();

    private Arguments(Inference inference, TypedExpr function, List<Expr> written, List<ArgumentLabel> labels) {
        this.inference = inference;
        this.function = function;
        this.written = written;
        this.labels = labels;
        for (int i = 0; i < written.size(); i++) {
            waiting.add(i);
        }
    }

    static TypedExpr apply(
            Inference inference,
            TypedExpr function,
            List<Expr> written,
            List<ArgumentLabel> labels,
            Span span,
            Environment env) {
        Arguments arguments = new Arguments(inference, function, written, labels);
        Type result = arguments.assign();
        List<@Nullable TypedExpr> values = new ArrayList<>();
        for (Place place : arguments.places) {
            values.add(place.argument() == OMITTED ? null : arguments.value(place, env, span));
        }
        return arguments.call(function, values, 0, result, span);
    }

    static boolean arePositional(List<ArgumentLabel> labels) {
        for (ArgumentLabel label : labels) {
            if (!label.isNone()) {
                return false;
            }
        }
        return true;
    }

    static Type.Arrow freshArrow(Solver solver, ArgumentLabel label, Type result) {
        return new Type.Arrow(
                label, label.isOptional() ? Predefined.OPTION.of(solver.fresh()) : solver.fresh(), result);
    }

    /** Finds a parameter for each argument, and gives the type that is left. */
    private Type assign() {
        boolean positional = arePositional(labels);
        boolean ignoresLabels = positional && isTotal();
        Type result = function.type();
        while (!waiting.isEmpty()) {
            Type rest = result.expanded();
            if (Expected.isUnknown(rest)) {
                Solver solver = inference.solver();
                Type.Arrow guess = freshArrow(solver, labels.get(waiting.element()), solver.fresh());
                inference.require(function.span(), guess, Expected.of(rest));
                solver.noteGuess(guess);
            }
            if (!(rest.expanded() instanceof Type.Arrow arrow)) {
                throw tooMany();
            }
            ArgumentLabel label = arrow.label();
            if (inference.solver().isGuess(arrow) && !label.equals(labels.get(waiting.element()))) {
                throw TypeError.Misplaced.What.LABEL_ORDER.at(
                        written.get(waiting.element()).span());
            }
            boolean byPosition = (ignoresLabels && !label.isOptional()) || (positional && label.takesPositional());
            int argument = take(byPosition ? "" : label.name());
            places.add(new Place(
                    arrow, argument >= 0 ? argument : label.isOptional() && hasPositional() ? DEFAULTED : OMITTED));
            result = arrow.result();
        }
        return result;
    }

    /** Whether there are as many arguments as the function needs in all, in which case their labels may be left out. */
    private boolean isTotal() {
        int needed = 0;
        Type rest = function.type().expanded();
        for (; rest instanceof Type.Arrow arrow; rest = arrow.result().expanded()) {
            needed += arrow.label().isOptional() ? 0 : 1;
        }
        return needed == written.size() && !Expected.isUnknown(rest);
    }

    private int take(String name) {
        for (Iterator<Integer> each = waiting.iterator(); each.hasNext(); ) {
            int index = each.next();
            if (labels.get(index).name().equals(name)) {
                each.remove();
                return index;
            }
        }
        return OMITTED;
    }

    private boolean hasPositional() {
        return waiting.stream().anyMatch(index -> labels.get(index).isNone());
    }

    private TypedExpr value(Place place, Environment env, Span span) {
        Type parameter = place.arrow().parameter();
        int index = place.argument();
        if (index == DEFAULTED) {
            return Terms.none(parameter, span);
        }
        boolean wraps = place.arrow().label().isOptional() && !labels.get(index).isOptional();
        Type type = wraps ? parameter.expanded().parts().get(0) : parameter;
        TypedExpr value = check(
                inference,
                written.get(index),
                env,
                new Expected(type, Expected.Reason.ARGUMENT, function.span(), index + 1));
        return wraps ? new TypedExpr.Construct(Predefined.SOME, List.of(value), parameter, value.span()) : value;
    }

    /** The call of what is left of the function, from the parameter at {@code start} on. */
    private TypedExpr call(TypedExpr callee, List<@Nullable TypedExpr> values, int start, Type result, Span span) {
        List<TypedExpr> given = new ArrayList<>();
        int hole = start;
        boolean allOptional = true;
        for (; hole < values.size() && values.get(hole) != null; hole++) {
            given.add(Objects.requireNonNull(values.get(hole)));
            allOptional &= places.get(hole).arrow().label().isOptional();
        }
        if (hole == values.size()) {
            return new TypedExpr.Apply(callee, given, result, span);
        }
        // What is given is evaluated now, and the function is applied at once as far as it can be.
        Type.Arrow arrow = places.get(hole).arrow();
        List<Statement> statements = new ArrayList<>();
        TypedExpr rest = evaluated(allOptional ? callee : new TypedExpr.Apply(callee, given, arrow, span), statements);
        List<@Nullable TypedExpr> later = new ArrayList<>(values);
        int resume = allOptional ? start : hole;
        for (int i = resume; i < values.size(); i++) {
            TypedExpr value = values.get(i);
            later.set(i, value == null ? null : evaluated(value, statements));
        }
        Binder parameter =
                new Binder(arrow.label().isNone() ? "argument" : arrow.label().name(), arrow.parameter(), span);
        later.set(hole, Terms.use(parameter, span));
        return Terms.block(
                statements,
                Terms.function(arrow.label(), Terms.binding(parameter), call(rest, later, resume, result, span)));
    }

    private static TypedExpr evaluated(TypedExpr value, List<Statement> statements) {
        return value instanceof TypedExpr.Variable
                        || value instanceof TypedExpr.Primitive
                        || value instanceof TypedExpr.Constant
                ? value
                : Terms.named(value, statements);
    }

    /** Checks an argument. Where a plain function is expected, one with optional parameters first takes their defaults. */
    static TypedExpr check(Inference inference, Expr expr, Environment env, Expected expected) {
        if (!hasTypeOfItsOwn(expr)
                || !(expected.type().expanded() instanceof Type.Arrow wanted)
                || !wanted.label().isNone()) {
            return inference.check(expr, env, expected);
        }
        TypedExpr function = inference.infer(expr, env);
        Span span = expr.span();
        List<TypedExpr> arguments = new ArrayList<>();
        Type rest = function.type();
        for (; rest.expanded() instanceof Type.Arrow arrow && arrow.label().isOptional(); rest = arrow.result()) {
            arguments.add(Terms.none(arrow.parameter(), span));
        }
        boolean defaults = !arguments.isEmpty()
                && (rest.expanded() instanceof Type.Arrow next ? next.label().isNone() : Expected.isUnknown(rest));
        inference.require(span, defaults ? rest : function.type(), expected);
        if (!defaults) {
            return function;
        }
        List<Statement> statements = new ArrayList<>();
        TypedExpr callee = evaluated(function, statements);
        Binder parameter = new Binder("argument", wanted.parameter(), span);
        arguments.add(Terms.use(parameter, span));
        return Terms.block(
                statements,
                Terms.function(
                        ArgumentLabel.NONE,
                        Terms.binding(parameter),
                        new TypedExpr.Apply(callee, arguments, wanted.result(), span)));
    }

    /** Whether checking an expression gains nothing from an expected type. */
    static boolean hasTypeOfItsOwn(Expr expr) {
        if (expr instanceof Expr.Block block) {
            return block.steps().stream().allMatch(step -> step instanceof Step.Evaluate || step instanceof Step.Open)
                    && hasTypeOfItsOwn(block.result());
        }
        if (expr instanceof Expr.If choice) {
            return choice.otherwise() != null
                    && hasTypeOfItsOwn(choice.otherwise())
                    && choice.branches().stream().allMatch(branch -> hasTypeOfItsOwn(branch.then()));
        }
        return expr instanceof Expr.Variable
                || expr instanceof Expr.Apply
                || expr instanceof Expr.GetField
                || expr instanceof Expr.Constraint
                || expr instanceof Expr.Coerce;
    }

    private Rejection tooMany() {
        int index = waiting.element();
        Span extra = written.get(index).span();
        String type = inference.printer().print(function.type());
        if (!places.isEmpty()
                && (!labels.get(index).isNone() || places.stream().anyMatch(place -> place.argument() == OMITTED))) {
            return new Rejection(
                    new TypeError.WrongLabel(extra, labels.get(index).text(), type));
        }
        int accepted = written.size() - waiting.size();
        Span before = index == 0 ? function.span() : written.get(index - 1).span();
        return new Rejection(new TypeError.TooManyArguments(
                function.span(),
                type,
                accepted,
                written.size(),
                extra,
                extra.line() > before.file().lineOf(before.end()),
                accepted == 1
                        && function.type().expanded() instanceof Type.Arrow arrow
                        && arrow.parameter().expanded() instanceof Type.Tuple tuple
                        && tuple.elements().size() == written.size()));
    }
}
