package matchc.frontend.infer;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.scope.Environment;
import matchc.frontend.scope.JavaWorld;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.Attribute;
import matchc.frontend.syntax.Item;
import matchc.frontend.syntax.TypeExpr;
import matchc.frontend.typed.External;
import matchc.frontend.typed.Statement;
import matchc.frontend.types.JavaMethod;
import matchc.frontend.types.Type;
import matchc.frontend.unify.Solver;
import org.jspecify.annotations.Nullable;

/** Checks an {@code external}. A user's must fit a static method of Java; the library's are taken on trust. */
record ExternalChecker(Inference inference, Item.External item, Environment env) implements Supplier<Statement> {
    /** The one primitive that users may name, to take a Java value for one of its supertypes. */
    private static final String IDENTITY = "%identity";

    @Override
    public Statement.DeclareExternal get() {
        Solver solver = inference.solver();
        solver.enter();
        Type type = inference.annotation(item.type(), env);
        solver.leave();
        solver.generalize(type);
        List<Type> parameters = new ArrayList<>();
        Type result = type;
        for (TypeExpr rest = item.type(); rest instanceof TypeExpr.Arrow arrow; rest = arrow.result()) {
            parameters.add(result.parts().get(0));
            result = result.parts().get(1);
        }
        Set<String> attributes = new HashSet<>();
        for (Attribute attribute : item.attributes()) {
            attributes.add(attribute.name());
        }
        JavaMethod method = env.library() ? null : method(parameters, result);
        return new Statement.DeclareExternal(new External(
                item.name().text(),
                type,
                parameters.size(),
                item.target(),
                method,
                attributes,
                item.name().span()));
    }

    private @Nullable JavaMethod method(List<Type> parameters, Type result) {
        if (parameters.isEmpty()) {
            throw new Rejection(new TypeError.Misplaced(item.type().span(), TypeError.Misplaced.What.EXTERNAL_VALUE));
        }
        JavaWorld java = inference.file().java();
        if (item.target().equals(IDENTITY) && parameters.size() == 1) {
            java.requireSubtype(parameters.get(0), result, item.type().span());
            return null;
        }
        return java.method(item.target(), parameters, result, targetSpan());
    }

    private Span targetSpan() {
        Span whole = item.span();
        int start = whole.text().lastIndexOf("\"" + item.target() + "\"");
        return start < 0
                ? whole
                : whole.file()
                        .span(
                                whole.start() + start,
                                whole.start() + start + item.target().length() + 2);
    }
}
