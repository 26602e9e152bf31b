package matchc.frontend.infer;

import java.util.List;
import matchc.frontend.typed.Case;
import matchc.frontend.typed.ModuleStatement;
import matchc.frontend.typed.Statement;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.types.Field;

/** Decides whether an expression is a value in OCaml's sense: one whose result cannot hold new mutable state. */
final class ValueRestriction implements TypedExpr.Visitor<Boolean> {
    private final Inference inference;

    private ValueRestriction(Inference inference) {
        this.inference = inference;
    }

    /** Keeps from generalization what must be kept in the type of an expression that was checked one level deeper. */
    static void apply(Inference inference, TypedExpr expr) {
        boolean value = expr.accept(new ValueRestriction(inference));
        inference.knownValues().put(expr, value);
        if (!value) {
            inference.solver().restrict(expr.type());
        }
    }

    /** A {@code let} inside a {@code let} has been decided already. */
    private boolean isValue(TypedExpr expr) {
        Boolean known = inference.knownValues().get(expr);
        return known != null ? known : expr.accept(this);
    }

    private boolean isPure(Statement statement) {
        if (statement instanceof Statement.DeclareException || statement instanceof ModuleStatement) {
            return statement instanceof ModuleStatement.DefineFunctor || statement instanceof ModuleStatement.PackTypes;
        }
        return statement instanceof Statement.Evaluate || all(statement.expressions());
    }

    private boolean all(List<TypedExpr> exprs) {
        for (TypedExpr expr : exprs) {
            if (!isValue(expr)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public Boolean constant(TypedExpr.Constant expression) {
        return true;
    }

    @Override
    public Boolean formatString(TypedExpr.FormatString expression) {
        return true;
    }

    @Override
    public Boolean variable(TypedExpr.Variable expression) {
        return true;
    }

    @Override
    public Boolean primitive(TypedExpr.Primitive expression) {
        return true;
    }

    @Override
    public Boolean function(TypedExpr.Function expression) {
        return true;
    }

    @Override
    public Boolean unreachable(TypedExpr.Unreachable expression) {
        return true;
    }

    @Override
    public Boolean apply(TypedExpr.Apply expression) {
        return expression.arguments().size() == 1
                && (Variables.isStandard(inference, expression.function(), "raise")
                        || Variables.isStandard(inference, expression.function(), "raise_notrace"))
                && all(expression.arguments());
    }

    @Override
    public Boolean block(TypedExpr.Block expression) {
        for (Statement statement : expression.statements()) {
            if (!isPure(statement)) {
                return false;
            }
        }
        return expression.result().accept(this);
    }

    @Override
    public Boolean conditional(TypedExpr.If expression) {
        for (TypedExpr.Branch branch : expression.branches()) {
            if (!branch.body().accept(this)) {
                return false;
            }
        }
        return expression.otherwise().accept(this);
    }

    @Override
    public Boolean match(TypedExpr.Match expression) {
        if (!isValue(expression.scrutinee())) {
            return false;
        }
        for (Case clause : expression.cases()) {
            if (clause.exceptionPart().isPresent()
                    || (clause.guard() != null && !clause.guard().accept(this))
                    || !clause.body().accept(this)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public Boolean tryWith(TypedExpr.Try expression) {
        return false;
    }

    @Override
    public Boolean tuple(TypedExpr.Tuple expression) {
        return all(expression.elements());
    }

    @Override
    public Boolean construct(TypedExpr.Construct expression) {
        return all(expression.arguments());
    }

    @Override
    public Boolean newList(TypedExpr.NewList expression) {
        return all(expression.elements()) && expression.tail().accept(this);
    }

    @Override
    public Boolean newArray(TypedExpr.NewArray expression) {
        return expression.elements().isEmpty();
    }

    @Override
    public Boolean newRecord(TypedExpr.NewRecord expression) {
        for (TypedExpr.FieldValue field : expression.fields()) {
            if (field.field().mutable() || !field.value().accept(this)) {
                return false;
            }
        }
        if (expression.base() == null) {
            return true;
        }
        // A mutable field that is copied is new state as well.
        for (Field field : expression.declaration().fields()) {
            if (field.mutable()) {
                return false;
            }
        }
        return expression.base().accept(this);
    }

    @Override
    public Boolean getField(TypedExpr.GetField expression) {
        return expression.record().accept(this);
    }

    @Override
    public Boolean setField(TypedExpr.SetField expression) {
        return false;
    }

    @Override
    public Boolean whileLoop(TypedExpr.While expression) {
        return false;
    }

    @Override
    public Boolean forLoop(TypedExpr.For expression) {
        return false;
    }

    @Override
    public Boolean assertion(TypedExpr.Assert expression) {
        return expression.condition().accept(this);
    }

    @Override
    public Boolean lazy(TypedExpr.Lazy expression) {
        return expression.body().accept(this);
    }
}
