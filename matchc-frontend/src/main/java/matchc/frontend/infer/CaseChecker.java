package matchc.frontend.infer;

import java.util.ArrayList;
import java.util.List;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.scope.Environment;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.Clause;
import matchc.frontend.syntax.Expr;
import matchc.frontend.syntax.Pattern;
import matchc.frontend.typed.Case;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.typed.TypedPattern;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Type;
import matchc.frontend.unify.Expected;
import matchc.frontend.unify.Expected.Reason;
import matchc.frontend.unify.Solver;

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
        List<Type.Arrow> types = new ArrayList<>();
        List<TypedPattern> patterns = new ArrayList<>();
        Environment inner = env;
        Expected rest = expected;
        for (Pattern parameter : expr.parameters()) {
            Type.Arrow type = requireArrow(expr, rest, expected, types.size());
            PatternChecker checker = new PatternChecker(inference, inner);
            solver.enter();
            patterns.add(checker.check(parameter, rest.part(type.parameter())));
            solver.leave();
            inner = inner.withValues(checker.generalize());
            types.add(type);
            rest = rest.part(type.result());
        }
        TypedExpr body = inference.check(expr.body(), inner, rest);
        for (int i = types.size() - 1; i >= 0; i--) {
            Span clause = expr.parameters().get(i).span().to(expr.body().span());
            body = new TypedExpr.Function(
                    List.of(new Case(patterns.get(i), null, body, clause)),
                    types.get(i),
                    i == 0 ? expr.span() : clause);
        }
        return body;
    }

    /** The type of a function after {@code taken} parameters, of which {@code whole} is expected before any. */
    private Type.Arrow requireArrow(Expr function, Expected rest, Expected whole, int taken) {
        if (rest.type().expanded() instanceof Type.Arrow known) {
            return known;
        }
        Type.Arrow arrow = new Type.Arrow(solver.fresh(), solver.fresh());
        if (solver.unify(arrow, rest.type()) != null) {
            Type found = arrow;
            for (int i = 0; i < taken; i++) {
                found = new Type.Arrow(solver.fresh(), found);
            }
            inference.require(function.span(), found, whole);
        }
        return arrow;
    }

    TypedExpr function(Expr.Function expr, Expected expected) {
        Type.Arrow type = requireArrow(expr, expected, expected, 0);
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
        throw new Rejection(new TypeError.Misplaced(expr.span(), TypeError.Misplaced.What.ONLY_EXCEPTION_CASES));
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
        for (Clause clause : clauses) {
            boolean open = expected.isOpen();
            PatternChecker checker = new PatternChecker(inference, env);
            TypedPattern pattern = mayCatch
                    ? checker.checkValueOrException(clause.pattern(), expected)
                    : checker.check(clause.pattern(), expected);
            heads.add(new Head(clause, pattern, checker));
            if (open) {
                expected = Expected.of(matched.type(), Reason.PATTERN, pattern.span());
            }
        }
        return heads;
    }

    private List<Case> cases(List<Head> heads, Siblings bodies) {
        List<Case> cases = new ArrayList<>();
        for (Head head : heads) {
            Environment inner = env.withValues(head.checker().generalize());
            Expr guard = head.clause().guard();
            Expr body = head.clause().body();
            Span span = head.clause().span();
            cases.add(new Case(
                    head.pattern(),
                    guard == null
                            ? null
                            : inference.check(guard, inner, Expected.of(Predefined.BOOL.of(), Reason.GUARD)),
                    body == null ? new TypedExpr.Unreachable(bodies.type(), span) : body(body, inner, bodies),
                    span));
        }
        return cases;
    }

    private TypedExpr body(Expr body, Environment inner, Siblings bodies) {
        try {
            return bodies.check(inference, body, inner);
        } catch (Rejection rejection) {
            throw StrayClauses.explain(rejection, body);
        }
    }
}
