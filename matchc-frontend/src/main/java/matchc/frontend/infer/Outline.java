package matchc.frontend.infer;

import java.util.ArrayList;
import java.util.List;
import matchc.frontend.scope.Environment;
import matchc.frontend.syntax.Clause;
import matchc.frontend.syntax.Expr;
import matchc.frontend.syntax.Step;
import matchc.frontend.types.Type;
import matchc.frontend.unify.Solver;

/**
 * What the form of a recursive definition says of its type before it is checked: how many parameters it has, and the
 * annotation on its result. The rest of the group can then choose fields and constructors by that result.
 */
final class Outline {
    private Outline() {}

    static Type of(Inference inference, Expr expr, Environment env) {
        Solver solver = inference.solver();
        if (expr instanceof Expr.Fun fun) {
            boolean bindsTypes =
                    fun.parameters().stream().anyMatch(parameter -> Patterns.bindsTypes(parameter.pattern()));
            Type type = bindsTypes ? solver.fresh() : of(inference, fun.body(), env);
            for (int i = fun.parameters().size() - 1; i >= 0; i--) {
                type = Arguments.freshArrow(
                        solver, inference.label(fun.parameters().get(i).label()), type);
            }
            return type;
        }
        if (expr instanceof Expr.Function function) {
            return new Type.Arrow(solver.fresh(), ofFirst(inference, function.cases(), env));
        }
        if (expr instanceof Expr.Match match) {
            return ofFirst(inference, match.cases(), env);
        }
        if (expr instanceof Expr.Try attempt) {
            return of(inference, attempt.body(), env);
        }
        if (expr instanceof Expr.If conditional) {
            return of(inference, conditional.branches().get(0).then(), env);
        }
        if (expr instanceof Expr.Block block && keepsTypeNames(block)) {
            return of(inference, block.result(), env);
        }
        if (expr instanceof Expr.Tuple tuple) {
            List<Type> elements = new ArrayList<>();
            for (Expr element : tuple.elements()) {
                elements.add(of(inference, element, env));
            }
            return new Type.Tuple(elements);
        }
        return expr instanceof Expr.Constraint constraint
                ? inference.annotation(constraint.type(), env)
                : solver.fresh();
    }

    private static Type ofFirst(Inference inference, List<Clause> cases, Environment env) {
        Expr body = cases.get(0).body();
        return body == null || Patterns.bindsTypes(cases.get(0).pattern())
                ? inference.solver().fresh()
                : of(inference, body, env);
    }

    private static boolean keepsTypeNames(Expr.Block block) {
        for (Step step : block.steps()) {
            if (step instanceof Step.Open
                    || step instanceof Step.LetModule
                    || (step instanceof Step.Let let
                            && let.bindings().stream().anyMatch(binding -> Patterns.bindsTypes(binding.pattern())))) {
                return false;
            }
        }
        return true;
    }
}
