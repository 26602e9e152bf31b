package matchc.frontend.typed;

import java.util.ArrayList;
import java.util.List;

/** Lists the expressions that stand directly inside one, for a walk that treats most forms alike. */
public final class Subexpressions implements TypedExpr.Visitor<List<TypedExpr>> {
    private static final Subexpressions VISITOR = new Subexpressions();

    private Subexpressions() {}

    public static List<TypedExpr> of(TypedExpr expression) {
        return expression.accept(VISITOR);
    }

    private static List<TypedExpr> joined(List<TypedExpr> first, List<TypedExpr> second) {
        List<TypedExpr> parts = new ArrayList<>(first);
        parts.addAll(second);
        return parts;
    }

    private static List<TypedExpr> withCases(List<TypedExpr> first, List<Case> cases) {
        List<TypedExpr> parts = new ArrayList<>(first);
        for (Case clause : cases) {
            if (clause.guard() != null) {
                parts.add(clause.guard());
            }
            parts.add(clause.body());
        }
        return parts;
    }

    /** Every expression in a statement, at any depth. */
    public static List<TypedExpr> all(Statement statement) {
        List<TypedExpr> all = new ArrayList<>(statement.expressions());
        for (int next = 0; next < all.size(); next++) {
            all.addAll(of(all.get(next)));
        }
        return all;
    }

    @Override
    public List<TypedExpr> constant(TypedExpr.Constant expression) {
        return List.of();
    }

    @Override
    public List<TypedExpr> formatString(TypedExpr.FormatString expression) {
        return List.of();
    }

    @Override
    public List<TypedExpr> variable(TypedExpr.Variable expression) {
        return List.of();
    }

    @Override
    public List<TypedExpr> primitive(TypedExpr.Primitive expression) {
        return List.of();
    }

    @Override
    public List<TypedExpr> function(TypedExpr.Function expression) {
        return withCases(List.of(), expression.cases());
    }

    @Override
    public List<TypedExpr> apply(TypedExpr.Apply expression) {
        return joined(List.of(expression.function()), expression.arguments());
    }

    @Override
    public List<TypedExpr> block(TypedExpr.Block expression) {
        List<TypedExpr> parts = new ArrayList<>();
        for (Statement statement : expression.statements()) {
            parts.addAll(statement.expressions());
        }
        parts.add(expression.result());
        return parts;
    }

    @Override
    public List<TypedExpr> conditional(TypedExpr.If expression) {
        List<TypedExpr> parts = new ArrayList<>();
        for (TypedExpr.Branch branch : expression.branches()) {
            parts.add(branch.condition());
            parts.add(branch.body());
        }
        parts.add(expression.otherwise());
        return parts;
    }

    @Override
    public List<TypedExpr> match(TypedExpr.Match expression) {
        return withCases(List.of(expression.scrutinee()), expression.cases());
    }

    @Override
    public List<TypedExpr> tryWith(TypedExpr.Try expression) {
        return withCases(List.of(expression.body()), expression.handlers());
    }

    @Override
    public List<TypedExpr> tuple(TypedExpr.Tuple expression) {
        return expression.elements();
    }

    @Override
    public List<TypedExpr> construct(TypedExpr.Construct expression) {
        return expression.arguments();
    }

    @Override
    public List<TypedExpr> newList(TypedExpr.NewList expression) {
        return joined(expression.elements(), List.of(expression.tail()));
    }

    @Override
    public List<TypedExpr> newArray(TypedExpr.NewArray expression) {
        return expression.elements();
    }

    @Override
    public List<TypedExpr> newRecord(TypedExpr.NewRecord expression) {
        List<TypedExpr> parts = new ArrayList<>();
        for (TypedExpr.FieldValue field : expression.fields()) {
            parts.add(field.value());
        }
        if (expression.base() != null) {
            parts.add(expression.base());
        }
        return parts;
    }

    @Override
    public List<TypedExpr> getField(TypedExpr.GetField expression) {
        return List.of(expression.record());
    }

    @Override
    public List<TypedExpr> setField(TypedExpr.SetField expression) {
        return List.of(expression.record(), expression.value());
    }

    @Override
    public List<TypedExpr> whileLoop(TypedExpr.While expression) {
        return List.of(expression.condition(), expression.body());
    }

    @Override
    public List<TypedExpr> forLoop(TypedExpr.For expression) {
        return List.of(expression.first(), expression.last(), expression.body());
    }

    @Override
    public List<TypedExpr> assertion(TypedExpr.Assert expression) {
        return List.of(expression.condition());
    }

    @Override
    public List<TypedExpr> lazy(TypedExpr.Lazy expression) {
        return List.of(expression.body());
    }

    @Override
    public List<TypedExpr> unreachable(TypedExpr.Unreachable expression) {
        return List.of();
    }
}
