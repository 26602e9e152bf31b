package matchc.frontend.expand.lift;

import matchc.frontend.typed.TypedExpr;

/** What {@code lazy} puts off. */
public final class Delayed {
    private Delayed() {}

    /** Whether there is nothing to put off, so that the value counts as forced from the start, as in OCaml. */
    public static boolean isReady(TypedExpr.Lazy expression) {
        TypedExpr delayed = expression.body();
        return delayed instanceof TypedExpr.Constant
                || delayed instanceof TypedExpr.Variable
                || delayed instanceof TypedExpr.Primitive
                || delayed instanceof TypedExpr.Function
                || (delayed instanceof TypedExpr.Construct construct
                        && construct.arguments().isEmpty());
    }
}
