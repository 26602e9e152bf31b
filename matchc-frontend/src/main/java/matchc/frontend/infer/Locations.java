package matchc.frontend.infer;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.ArgumentLabel;
import matchc.frontend.syntax.Expr;
import matchc.frontend.syntax.Literal;
import matchc.frontend.typed.Binder;
import matchc.frontend.typed.Terms;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Type;
import org.jspecify.annotations.Nullable;

/** The values that tell where they are used, such as {@code __LINE__}. No definition could give them. */
final class Locations {
    private static final String PREFIX = "%loc_";
    private static final String OF = "_OF__";
    private static final Set<String> NAMES = Set.of(
            "__FILE__",
            "__FUNCTION__",
            "__MODULE__",
            "__LINE__",
            "__LOC__",
            "__POS__",
            "__LINE_OF__",
            "__LOC_OF__",
            "__POS_OF__");

    private Locations() {}

    /** Whether an {@code external} with this target is one of them, which a library may declare again. */
    static boolean isPrimitive(String target) {
        return target.startsWith(PREFIX);
    }

    /** Whether an expression names one that takes an argument, and tells where that application is. */
    static boolean takesArgument(Expr expr) {
        return expr instanceof Expr.Variable variable
                && variable.path().last().text().endsWith(OF);
    }

    /** The value of a name at a place, or null if the name is none of these. */
    static @Nullable TypedExpr of(String name, Span span, Inference inference) {
        if (!NAMES.contains(name)) {
            return null;
        }
        TypedExpr location = location(name.replace(OF, "__"), span, inference);
        if (!name.endsWith(OF)) {
            return location;
        }
        Binder value = new Binder("value", inference.solver().fresh(), span);
        return Terms.function(
                ArgumentLabel.NONE, Terms.binding(value), tuple(List.of(location, Terms.use(value, span)), span));
    }

    private static TypedExpr location(String name, Span span, Inference inference) {
        String file = span.file().literal(span.origin().file());
        int line = span.origin().line();
        int end = span.byteColumn() + span.end() - span.start();
        return switch (name) {
            case "__FILE__" -> constant(new Literal.Text(file), span);
            case "__MODULE__" ->
                constant(new Literal.Text(inference.modulePath().get(0)), span);
            case "__FUNCTION__" ->
                constant(new Literal.Text(inference.functions().path(inference.modulePath())), span);
            case "__LINE__" -> constant(new Literal.Int(line), span);
            case "__LOC__" ->
                constant(
                        new Literal.Text("File \"" + file + "\", line " + line + ", characters " + span.byteColumn()
                                + "-" + end),
                        span);
            default ->
                tuple(
                        Stream.of(
                                        new Literal.Text(file),
                                        new Literal.Int(line),
                                        new Literal.Int(span.byteColumn()),
                                        new Literal.Int(end))
                                .map(part -> constant(part, span))
                                .toList(),
                        span);
        };
    }

    private static TypedExpr tuple(List<TypedExpr> parts, Span span) {
        return new TypedExpr.Tuple(
                parts, new Type.Tuple(parts.stream().map(TypedExpr::type).toList()), span);
    }

    private static TypedExpr constant(Literal literal, Span span) {
        return new TypedExpr.Constant(literal, Predefined.typeOf(literal), span);
    }
}
