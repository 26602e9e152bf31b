package matchc.frontend.parse;

import java.util.function.Supplier;
import matchc.frontend.lex.TokenKind;
import matchc.frontend.syntax.Expr;
import matchc.frontend.syntax.Extent;
import matchc.frontend.syntax.TypeExpr;
import org.jspecify.annotations.Nullable;

/** What may follow an expression or a function's parameters: {@code : type}, {@code :> supertype}, both or neither. */
record Annotation(@Nullable TypeExpr type, @Nullable TypeExpr supertype) {
    static Annotation read(Tokens tokens, Supplier<TypeExpr> types) {
        TypeExpr type = tokens.accept(TokenKind.COLON) ? types.get() : null;
        return new Annotation(type, tokens.accept(TokenKind.COERCE) ? types.get() : null);
    }

    Expr around(Expr expr) {
        if (supertype != null) {
            return new Expr.Coerce(Extent.of(expr.span()), expr, type, supertype);
        }
        return type == null ? expr : new Expr.Constraint(Extent.of(expr.span()), expr, type);
    }
}
