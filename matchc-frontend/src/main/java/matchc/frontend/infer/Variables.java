package matchc.frontend.infer;

import java.util.ArrayList;
import java.util.List;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.scope.Environment;
import matchc.frontend.scope.NameError;
import matchc.frontend.scope.Namespace;
import matchc.frontend.scope.ValueEntry;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.Expr;
import matchc.frontend.syntax.Literal;
import matchc.frontend.syntax.Name;
import matchc.frontend.syntax.Path;
import matchc.frontend.typed.Binder;
import matchc.frontend.typed.External;
import matchc.frontend.typed.Terms;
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
        if (entry == null) {
            return undefined(inference, expr, env);
        }
        Value value = entry.value();
        Type type = inference.solver().instantiate(value.type());
        return value instanceof External external
                ? new TypedExpr.Primitive(external, type, expr.span())
                : new TypedExpr.Variable((Binder) value, type, expr.span());
    }

    /** No definition could give {@code __LINE__} and its like, since they depend on where they are used. */
    private static TypedExpr undefined(Inference inference, Expr.Variable expr, Environment env) {
        Span span = expr.span();
        String file = span.file().literal(span.origin().file());
        int line = span.origin().line();
        int end = span.byteColumn() + span.end() - span.start();
        return switch (expr.path().text().replaceFirst("^Stdlib\\.", "")) {
            case "__FILE__" -> constant(new Literal.Text(file), span);
            case "__LINE__" -> constant(new Literal.Int(line), span);
            case "__POS__" -> {
                List<TypedExpr> parts = new ArrayList<>(List.of(constant(new Literal.Text(file), span)));
                for (int number : List.of(line, span.byteColumn(), end)) {
                    parts.add(constant(new Literal.Int(number), span));
                }
                yield Terms.gathered(parts, span);
            }
            case "__MODULE__" ->
                constant(new Literal.Text(inference.modulePath().get(0)), span);
            case "__LOC__" ->
                constant(
                        new Literal.Text("File \"" + file + "\", line " + line + ", characters " + span.byteColumn()
                                + "-" + end),
                        span);
            default -> throw unbound(inference, expr.path(), env);
        };
    }

    private static TypedExpr constant(Literal literal, Span span) {
        return new TypedExpr.Constant(literal, Predefined.typeOf(literal), span);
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
