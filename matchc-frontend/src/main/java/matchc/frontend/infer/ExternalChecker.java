package matchc.frontend.infer;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import matchc.frontend.syntax.Attribute;
import matchc.frontend.syntax.Item;
import matchc.frontend.syntax.TypeExpr;
import matchc.frontend.typed.External;
import matchc.frontend.typed.Statement;
import matchc.frontend.types.Type;

/** Checks an {@code external}. The library's are taken on trust. */
record ExternalChecker(Inference inference, Item.External item, Environment env) implements Supplier<Statement> {
    @Override
    public Statement.DeclareExternal get() {
        Solver solver = inference.solver();
        solver.enter();
        Type type = inference.annotation(item.type(), env);
        solver.leave();
        solver.generalize(type);
        int arity = 0;
        for (TypeExpr rest = item.type(); rest instanceof TypeExpr.Arrow arrow; rest = arrow.result()) {
            arity++;
        }
        Set<String> attributes = new HashSet<>();
        for (Attribute attribute : item.attributes()) {
            attributes.add(attribute.name());
        }
        return new Statement.DeclareExternal(new External(
                item.name().text(),
                type,
                arity,
                item.target(),
                attributes,
                item.name().span()));
    }
}
