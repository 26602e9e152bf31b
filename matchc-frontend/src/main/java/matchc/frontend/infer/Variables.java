package matchc.frontend.infer;

import java.util.List;
import java.util.Objects;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.scope.Environment;
import matchc.frontend.scope.NameError;
import matchc.frontend.scope.Namespace;
import matchc.frontend.scope.ValueEntry;
import matchc.frontend.syntax.Expr;
import matchc.frontend.syntax.Name;
import matchc.frontend.syntax.Path;
import matchc.frontend.typed.Binder;
import matchc.frontend.typed.External;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.typed.Value;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Type;

/** Uses of values by name. */
final class Variables {
    private Variables() {}

    /** The named value, at a fresh instance of its type. */
    static TypedExpr use(Inference inference, Expr.Variable expr, Environment env) {
        Path path = expr.path();
        ValueEntry entry = inference
                .names()
                .scopeOf(path, env)
                .find(Namespace.VALUES, path.last().text());
        String name = path.last().text();
        boolean mayLocate = name.startsWith("__")
                && (entry == null
                        ? path.text().equals(name) || path.text().equals(Predefined.STDLIB + "." + name)
                        : Locations.isPrimitive(Objects.requireNonNullElse(entry.primitive(), "")));
        TypedExpr location = mayLocate ? Locations.of(name, expr.span(), inference) : null;
        if (location != null) {
            return location;
        }
        if (entry == null) {
            throw unbound(inference, path, env);
        }
        Value value = entry.value();
        Type type = inference.solver().instantiate(value.type());
        return value instanceof External external
                ? new TypedExpr.Primitive(external, type, expr.span())
                : new TypedExpr.Variable((Binder) value, type, expr.span());
    }

    private static Rejection unbound(Inference inference, Path path, Environment env) {
        for (Name definition : inference.beingDefined()) {
            if (definition.text().equals(path.text())) {
                return new Rejection(
                        new NameError.Unbound(path.span(), "value", path.text(), List.of(), false, definition.span()));
            }
        }
        return inference.names().unbound(Namespace.VALUES, path, env);
    }

    /** Whether an expression is the value of this name that {@code Stdlib} defines. */
    static boolean isStandard(Inference inference, TypedExpr expr, String name) {
        Value value = expr instanceof TypedExpr.Variable variable
                ? variable.binder()
                : expr instanceof TypedExpr.Primitive primitive ? primitive.external() : null;
        return value != null && value.name().equals(name) && inference.file().isStandard(value);
    }
}
