package matchc.frontend.infer;

import java.util.ArrayList;
import java.util.List;
import matchc.frontend.scope.Environment;
import matchc.frontend.syntax.Expr;
import matchc.frontend.syntax.Extent;
import matchc.frontend.typed.TypedExpr;

/**
 * Checks an application: first the function, then its arguments from left to right. As in OCaml, {@code x |> f} and
 * {@code f @@ x} are the application {@code f x}.
 */
final class ApplicationChecker {
    private ApplicationChecker() {}

    static TypedExpr check(Inference inference, Expr.Apply expr, Environment env) {
        TypedExpr function = inference.infer(
                Locations.takesArgument(expr.function())
                        ? new Expr.Variable(Extent.of(expr.span()), ((Expr.Variable) expr.function()).path())
                        : expr.function(),
                env);
        List<Expr> arguments = expr.arguments();
        if (!Arguments.arePositional(expr.labels())) {
            return Arguments.apply(inference, function, arguments, expr.labels(), expr.span(), env);
        }
        if (inference.file().hasJava()
                && JavaSyntax.isArrayAccess(function)
                && Arguments.hasTypeOfItsOwn(arguments.get(0))) {
            TypedExpr partial = new JavaSyntax(inference, env)
                    .accessArray((TypedExpr.Primitive) function, arguments.get(0), expr.span());
            return arguments.size() == 1
                    ? partial
                    : merged(apply(inference, partial, arguments.subList(1, arguments.size()), expr, env));
        }
        if (arguments.size() == 2 && Variables.isStandard(inference, function, "@@")) {
            return merged(apply(inference, inference.infer(arguments.get(0), env), arguments.subList(1, 2), expr, env));
        }
        if (arguments.size() == 2 && Variables.isStandard(inference, function, "|>")) {
            if (Arguments.hasTypeOfItsOwn(arguments.get(1))) {
                TypedExpr stage = inference.infer(arguments.get(1), env);
                return merged(apply(inference, stage, arguments.subList(0, 1), expr, env));
            }
            TypedExpr.Apply piped = (TypedExpr.Apply) apply(inference, function, arguments, expr, env);
            return new TypedExpr.Apply(
                    piped.arguments().get(1), piped.arguments().subList(0, 1), piped.type(), piped.span());
        }
        return apply(inference, function, arguments, expr, env);
    }

    /** {@code (f a) b} as {@code f a b}, which evaluates the same things in the same order. */
    private static TypedExpr merged(TypedExpr call) {
        if (!(call instanceof TypedExpr.Apply outer)
                || !(outer.function() instanceof TypedExpr.Apply inner)
                || isShortCircuit(inner.function())) {
            return call;
        }
        List<TypedExpr> arguments = new ArrayList<>(inner.arguments());
        arguments.addAll(outer.arguments());
        return new TypedExpr.Apply(inner.function(), arguments, outer.type(), outer.span());
    }

    private static boolean isShortCircuit(TypedExpr function) {
        return function instanceof TypedExpr.Primitive primitive
                && primitive.external().shortCircuits();
    }

    private static TypedExpr apply(
            Inference inference, TypedExpr function, List<Expr> written, Expr.Apply whole, Environment env) {
        return Arguments.apply(
                inference, function, written, whole.labels().subList(0, written.size()), whole.span(), env);
    }
}
