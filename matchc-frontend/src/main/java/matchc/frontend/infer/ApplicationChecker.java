package matchc.frontend.infer;

import java.util.ArrayList;
import java.util.List;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.scope.Environment;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.Expr;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.types.Type;
import matchc.frontend.unify.Expected;
import matchc.frontend.unify.Solver;

/**
 * Checks an application: first the function, then its arguments from left to right. As in OCaml, {@code x |> f} and
 * {@code f @@ x} are the application {@code f x}.
 */
final class ApplicationChecker {
    private ApplicationChecker() {}

    static TypedExpr check(Inference inference, Expr.Apply expr, Environment env) {
        TypedExpr function = inference.infer(expr.function(), env);
        List<Expr> arguments = expr.arguments();
        if (arguments.size() == 2 && Variables.isStandard(inference, function, "@@")) {
            return merged(apply(inference, inference.infer(arguments.get(0), env), arguments.subList(1, 2), expr, env));
        }
        if (arguments.size() == 2 && Variables.isStandard(inference, function, "|>")) {
            if (hasTypeOfItsOwn(arguments.get(1))) {
                TypedExpr stage = inference.infer(arguments.get(1), env);
                return merged(apply(inference, stage, arguments.subList(0, 1), expr, env));
            }
            TypedExpr.Apply piped = apply(inference, function, arguments, expr, env);
            return new TypedExpr.Apply(
                    piped.arguments().get(1), piped.arguments().subList(0, 1), piped.type(), piped.span());
        }
        return apply(inference, function, arguments, expr, env);
    }

    /** Whether checking an expression gains nothing from an expected type. */
    private static boolean hasTypeOfItsOwn(Expr expr) {
        return expr instanceof Expr.Variable
                || expr instanceof Expr.Apply
                || expr instanceof Expr.GetField
                || expr instanceof Expr.Constraint
                || (expr instanceof Expr.Block block && hasTypeOfItsOwn(block.result()));
    }

    /** {@code (f a) b} as {@code f a b}, which evaluates the same things in the same order. */
    private static TypedExpr merged(TypedExpr.Apply outer) {
        if (!(outer.function() instanceof TypedExpr.Apply inner) || isShortCircuit(inner.function())) {
            return outer;
        }
        List<TypedExpr> arguments = new ArrayList<>(inner.arguments());
        arguments.addAll(outer.arguments());
        return new TypedExpr.Apply(inner.function(), arguments, outer.type(), outer.span());
    }

    /** {@code &&} and {@code ||} may skip their second operand only when they are given both at once. */
    private static boolean isShortCircuit(TypedExpr function) {
        return function instanceof TypedExpr.Primitive primitive
                && (primitive.external().target().equals("%and")
                        || primitive.external().target().equals("%or"));
    }

    private static TypedExpr.Apply apply(
            Inference inference, TypedExpr function, List<Expr> written, Expr.Apply whole, Environment env) {
        List<Type> parameters = new ArrayList<>();
        Type result = function.type();
        while (parameters.size() < written.size()) {
            Type rest = result.expanded();
            if (Expected.isUnknown(rest)) {
                Solver solver = inference.solver();
                inference.require(function.span(), new Type.Arrow(solver.fresh(), solver.fresh()), Expected.of(rest));
            }
            if (!(rest.expanded() instanceof Type.Arrow arrow)) {
                throw tooMany(inference, function, written, parameters.size());
            }
            parameters.add(arrow.parameter());
            result = arrow.result();
        }
        List<TypedExpr> arguments = new ArrayList<>();
        for (int i = 0; i < written.size(); i++) {
            Expected parameter = new Expected(parameters.get(i), Expected.Reason.ARGUMENT, function.span(), i + 1);
            arguments.add(inference.check(written.get(i), env, parameter));
        }
        return new TypedExpr.Apply(function, arguments, result, whole.span());
    }

    private static Rejection tooMany(Inference inference, TypedExpr function, List<Expr> written, int accepted) {
        Span extra = written.get(accepted).span();
        Span before =
                accepted == 0 ? function.span() : written.get(accepted - 1).span();
        return new Rejection(new TypeError.TooManyArguments(
                function.span(),
                inference.printer().print(function.type()),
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
