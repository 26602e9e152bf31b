package matchc.frontend.infer;

import java.util.ArrayList;
import java.util.List;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.scope.Environment;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.ArgumentLabel;
import matchc.frontend.syntax.Clause;
import matchc.frontend.syntax.Expr;
import matchc.frontend.syntax.Parameter;
import matchc.frontend.typed.Binder;
import matchc.frontend.typed.Case;
import matchc.frontend.typed.Statement;
import matchc.frontend.typed.Terms;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.typed.TypedPattern;
import matchc.frontend.types.Equation;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Type;
import matchc.frontend.unify.Expected;
import matchc.frontend.unify.Expected.Reason;
import matchc.frontend.unify.Solver;
import org.jspecify.annotations.Nullable;

/**
 * Checks the expressions that have clauses. All the patterns come before the first body, and one level deeper, so that
 * the variables they bind are as polymorphic as those of a {@code let}.
 */
final class CaseChecker {
    private final Inference inference;
    private final Solver solver;
    private final Environment env;

    CaseChecker(Inference inference, Environment env) {
        this.inference = inference;
        this.solver = inference.solver();
        this.env = env;
    }

    TypedExpr fun(Expr.Fun expr, Expected expected) {
        int level = solver.level();
        int mark = solver.mark();
        try {
            return parameters(expr, expected);
        } finally {
            solver.restore(level, mark);
        }
    }

    /** A checked parameter. An optional one with a default is bound by a statement, once the others are there too. */
    private record Level(
            Type.Arrow type,
            TypedPattern pattern,
            @Nullable Statement fallback,
            boolean pure,
            List<Equation> context) {}

    private TypedExpr parameters(Expr.Fun expr, Expected expected) {
        List<Level> levels = new ArrayList<>();
        Environment inner = env;
        Expected rest = expected;
        for (Parameter parameter : expr.parameters()) {
            Type.Arrow type = requireArrow(expr, inference.label(parameter.label()), rest, expected, levels.size());
            Expr fallback = parameter.fallback();
            Type matched = fallback == null
                    ? type.parameter()
                    : type.parameter().expanded().parts().get(0);
            PatternChecker checker = new PatternChecker(inference, inner);
            solver.enter();
            TypedPattern pattern = checker.alone(parameter.pattern(), rest.part(matched));
            solver.leave();
            checker.generalize();
            if (fallback == null) {
                levels.add(new Level(type, pattern, null, true, solver.equations()));
            } else {
                TypedExpr value =
                        inference.check(fallback, inner, Expected.of(matched, Reason.PATTERN, pattern.span()));
                Binder option = new Binder(parameter.label().name(), type.parameter(), parameter.span());
                levels.add(new Level(
                        type,
                        Terms.binding(option),
                        Terms.let(pattern, Terms.orElse(option, value)),
                        Terms.isPure(value),
                        solver.equations()));
            }
            inner = checker.enter(inner);
            rest = rest.part(type.result());
        }
        TypedExpr body = inference.check(expr.body(), inner, rest);
        for (int i = levels.size() - 1; i >= 0; i--) {
            Level level = levels.get(i);
            Span clause = expr.parameters().get(i).span().to(expr.body().span());
            body = level.fallback() == null ? body : Terms.afterParameters(level.fallback(), level.pure(), body);
            body = new TypedExpr.Function(
                    List.of(new Case(level.pattern(), null, body, clause, level.context())),
                    level.type(),
                    i == 0 ? expr.span() : clause);
        }
        return body;
    }

    /** The type of a function after {@code taken} parameters, of which {@code whole} is expected before any. */
    private Type.Arrow requireArrow(Expr function, ArgumentLabel label, Expected rest, Expected whole, int taken) {
        if (rest.type().expanded() instanceof Type.Arrow known && known.label().agreesWith(label)) {
            return known;
        }
        Type.Arrow arrow = Arguments.freshArrow(solver, label, solver.fresh());
        if (solver.unify(arrow, rest.type()) != null) {
            inference.require(function.span(), withParameters(whole.type(), taken, arrow), whole);
        }
        return arrow;
    }

    /** A function with the labels of another's first parameters, and then the given type. */
    private Type withParameters(Type model, int count, Type rest) {
        return count > 0 && model.expanded() instanceof Type.Arrow arrow
                ? Arguments.freshArrow(solver, arrow.label(), withParameters(arrow.result(), count - 1, rest))
                : rest;
    }

    TypedExpr function(Expr.Function expr, Expected expected) {
        Type.Arrow type = requireArrow(expr, ArgumentLabel.NONE, expected, expected, 0);
        solver.enter();
        List<Head> heads = heads(expr.cases(), expected.part(type.parameter()), false);
        solver.leave();
        Siblings bodies = new Siblings(expected.part(type.result()), Reason.FIRST_BRANCH);
        return new TypedExpr.Function(cases(heads, bodies), type, expr.span());
    }

    TypedExpr match(Expr.Match expr, Expected expected) {
        solver.enter();
        TypedExpr scrutinee = inference.infer(expr.scrutinee(), env);
        List<Head> heads = heads(expr.cases(), Expected.of(scrutinee.type(), Reason.SCRUTINEE, scrutinee.span()), true);
        solver.leave();
        ValueRestriction.apply(inference, scrutinee);
        List<Case> cases = cases(heads, new Siblings(expected, Reason.FIRST_BRANCH));
        for (Case clause : cases) {
            if (clause.valuePart().isPresent()) {
                return new TypedExpr.Match(scrutinee, cases, expected.type(), expr.span());
            }
        }
        throw TypeError.Misplaced.What.ONLY_EXCEPTION_CASES.at(expr.span());
    }

    TypedExpr tryWith(Expr.Try expr, Expected expected) {
        Siblings results = new Siblings(expected, Reason.FIRST_BRANCH);
        TypedExpr body = results.check(inference, expr.body(), env);
        solver.enter();
        List<Head> heads = heads(expr.handlers(), Expected.of(Predefined.EXN.of(), Reason.HANDLER), false);
        solver.leave();
        return new TypedExpr.Try(body, cases(heads, results), expected.type(), expr.span());
    }

    /** A clause of which only the pattern has been checked. */
    private record Head(Clause clause, TypedPattern pattern, PatternChecker checker) {}

    private List<Head> heads(List<Clause> clauses, Expected matched, boolean mayCatch) {
        List<Head> heads = new ArrayList<>();
        Expected expected = matched;
        boolean hasTags = false;
        for (Clause clause : clauses) {
            boolean open = expected.isOpen();
            PatternChecker checker = new PatternChecker(inference, env);
            TypedPattern pattern = checker.clause(clause.pattern(), expected, mayCatch);
            hasTags |= checker.hasTags();
            heads.add(new Head(clause, pattern, checker));
            if (open) {
                expected = Expected.of(matched.type(), Reason.PATTERN, pattern.span());
            }
        }
        if (hasTags) {
            VariantBounds.settle(heads.stream().map(Head::pattern).toList());
        }
        return heads;
    }

    private List<Case> cases(List<Head> heads, Siblings bodies) {
        List<Case> cases = new ArrayList<>();
        int level = solver.level();
        int mark = solver.mark();
        List<Equation> context = solver.equations();
        for (Head head : heads) {
            head.checker().generalize();
            try {
                cases.add(clause(head, head.checker().enter(env), bodies, context));
            } finally {
                solver.restore(level, mark);
            }
        }
        return cases;
    }

    private Case clause(Head head, Environment inner, Siblings bodies, List<Equation> context) {
        Expr guard = head.clause().guard();
        Expr body = head.clause().body();
        Span span = head.clause().span();
        return new Case(
                head.pattern(),
                guard == null ? null : inference.check(guard, inner, Expected.of(Predefined.BOOL.of(), Reason.GUARD)),
                body == null ? new TypedExpr.Unreachable(bodies.type(), span) : body(body, inner, bodies),
                span,
                context);
    }

    private TypedExpr body(Expr body, Environment inner, Siblings bodies) {
        try {
            return bodies.check(inference, body, inner);
        } catch (Rejection rejection) {
            throw StrayClauses.explain(rejection, body);
        }
    }
}
