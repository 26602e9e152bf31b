package matchc.frontend.infer;

import java.util.List;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.Case;
import matchc.frontend.syntax.Expr;

/** Explains the type error of a clause that was meant for an outer match, but that an inner one took. */
final class StrayClauses {
    private StrayClauses() {}

    /** The rejection of a clause's {@code body}, with a hint if it is about such a clause. */
    static Rejection explain(Rejection rejection, Expr body) {
        if (rejection.error() instanceof TypeError.Mismatch error && error.subject() == TypeError.Subject.PATTERN) {
            List<Case> clauses = trailingClauses(body);
            for (int i = 1; i < clauses.size(); i++) {
                if (clauses.get(i).pattern().span().contains(error.span())) {
                    return new Rejection(
                            new TypeError.Mismatch(
                                    error.span(),
                                    error.subject(),
                                    error.expected(),
                                    error.found(),
                                    error.labels(),
                                    error.notes(),
                                    List.of(
                                            "an inner `match` or `try` takes all the clauses after it; put it in parentheses")));
                }
            }
        }
        return rejection;
    }

    /** The clauses that an expression ends in, with no parenthesis or {@code end} to close them. */
    private static List<Case> trailingClauses(Expr body) {
        Expr last = body;
        while (last instanceof Expr.Block block) {
            last = block.result();
        }
        List<Case> clauses = last instanceof Expr.Match match
                ? match.cases()
                : last instanceof Expr.Try handled ? handled.handlers() : List.of();
        Span whole = body.span();
        return !clauses.isEmpty() && clauses.get(clauses.size() - 1).span().end() == whole.end() ? clauses : List.of();
    }
}
