package matchc.frontend.infer;

import matchc.frontend.scope.Environment;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.Expr;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.types.Type;
import matchc.frontend.unify.Expected;

/** Branches or elements that share one type. If the first decides it, a later one's error points back at the first. */
final class Siblings {
    private final Expected.Reason reason;
    private Expected expected;

    Siblings(Expected expected, Expected.Reason reason) {
        this.expected = expected;
        this.reason = reason;
    }

    Type type() {
        return expected.type();
    }

    TypedExpr check(Inference inference, Expr expr, Environment env) {
        boolean open = expected.isOpen();
        TypedExpr typed = inference.check(expr, env, expected);
        if (open) {
            Span value = typed instanceof TypedExpr.Block block ? block.result().span() : typed.span();
            expected = Expected.of(expected.type(), reason, value);
        }
        return typed;
    }
}
