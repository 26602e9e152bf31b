package matchc.frontend.infer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import matchc.frontend.syntax.Expr;
import matchc.frontend.syntax.Name;
import matchc.frontend.typed.TypedExpr;
import org.jspecify.annotations.Nullable;

/** The definitions and functions around the code that is being checked, as {@code __FUNCTION__} names them. */
final class EnclosingFunctions {
    private static final String ANONYMOUS = "(fun)";

    private final List<String> names = new ArrayList<>();

    /** The expression that, if it is a function, is only more of the innermost one. */
    private @Nullable Expr continuation;

    String path(List<String> modules) {
        return Stream.concat(modules.stream(), names.stream()).collect(Collectors.joining("."));
    }

    /** Checks the value of a binding, whose name counts if it belongs to a module or names a function. */
    TypedExpr inBinding(@Nullable Name name, boolean local, Expr value, Supplier<TypedExpr> check) {
        Expr bare = bare(value);
        if (name == null || (local && !(bare instanceof Expr.Fun || bare instanceof Expr.Function))) {
            return check.get();
        }
        continuation = bare;
        return inside(name.text(), check);
    }

    @SuppressWarnings("ReferenceEquality") // The very node is meant.
    TypedExpr inFunction(Expr function, Supplier<TypedExpr> check) {
        boolean counts = function != continuation
                && (names.isEmpty() || !names.get(names.size() - 1).equals(ANONYMOUS));
        continuation = function instanceof Expr.Fun fun ? bare(fun.body()) : null;
        return counts ? inside(ANONYMOUS, check) : check.get();
    }

    private TypedExpr inside(String name, Supplier<TypedExpr> check) {
        names.add(name);
        TypedExpr typed = check.get();
        names.remove(names.size() - 1);
        return typed;
    }

    private static Expr bare(Expr expr) {
        return expr instanceof Expr.Constraint constraint
                ? bare(constraint.expr())
                : expr instanceof Expr.AbstractTypes types ? bare(types.body()) : expr;
    }
}
