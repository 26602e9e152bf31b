package matchc.frontend.infer;

import java.util.List;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.Clause;
import matchc.frontend.syntax.Expr;
import matchc.frontend.unify.Mismatch;

/** Explains the type error of a clause that was meant for an outer match, but that an inner one took. */
final class StrayClauses {
    private static final String HINT =
            "an inner `match`, `function` or `try` takes all the clauses after it; put it in parentheses";

    private StrayClauses() {}

    /** The rejection of a clause's {@code body}, with a hint if it is about such a clause. */
    static Rejection explain(Rejection rejection, Expr body) {
        if (rejection.error() instanceof Mismatch error && error.subject() == Mismatch.Subject.PATTERN) {
            List<Clause> clauses = trailingClauses(body);
            for (int i = 1; i < clauses.size(); i++) {
                if (clauses.get(i).pattern().span().contains(error.span())) {
                    return new Rejection(error.withHint(HINT));
                }
            }
        }
        return rejection;
    }

    /** The clauses that an expression ends in, with no parenthesis or {@code end} to close them. */
    private static List<Clause> trailingClauses(Expr body) {
        List<Clause> clauses = lastClauses(body);
        Span whole = body.span();
        return !clauses.isEmpty() && clauses.get(clauses.size() - 1).span().end() == whole.end() ? clauses : List.of();
    }

    private static List<Clause> lastClauses(Expr expr) {
        if (expr instanceof Expr.Block block) {
            return lastClauses(block.result());
        } else if (expr instanceof Expr.Fun fun) {
            return lastClauses(fun.body());
        } else if (expr instanceof Expr.If chain) {
            Expr otherwise = chain.otherwise();
            return lastClauses(
                    otherwise != null
                            ? otherwise
                            : chain.branches().get(chain.branches().size() - 1).then());
        } else if (expr instanceof Expr.Apply apply) {
            return lastClauses(apply.arguments().get(apply.arguments().size() - 1));
        } else if (expr instanceof Expr.Match match) {
            return match.cases();
        } else if (expr instanceof Expr.Function function) {
            return function.cases();
        }
        return expr instanceof Expr.Try handled ? handled.handlers() : List.of();
    }
}
