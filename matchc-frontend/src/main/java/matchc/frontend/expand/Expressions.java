package matchc.frontend.expand;

import java.util.List;
import matchc.frontend.expand.lift.FunctionValue;
import matchc.frontend.expand.lift.Meaning;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.types.Field;
import matchc.frontend.types.Predefined;
import matchc.target.Builtin;
import matchc.target.Comparison;
import ocse.ir.Atom;
import ocse.ir.Constant;
import ocse.ir.Expr;
import ocse.ir.Label;
import ocse.ir.Role;
import ocse.ir.Test;
import ocse.ir.Type;
import ocse.ir.Var;

/** Sends the value of one expression to its destination. Each method ends the open cont, and gives this visitor. */
final class Expressions implements TypedExpr.Visitor<Expressions> {
    private final Body body;
    private final Code code;
    private final Destination destination;

    Expressions(Body body, Destination destination) {
        this.body = body;
        this.code = body.code;
        this.destination = destination;
    }

    private Expressions deliver(Atom value) {
        code.deliver(value, destination);
        return this;
    }

    private Expressions deliver(Expr expr, TypedExpr source) {
        code.deliver(expr, body.type(source), destination);
        return this;
    }

    private Expressions send(TypedExpr expression) {
        body.send(expression, destination);
        return this;
    }

    @Override
    public Expressions constant(TypedExpr.Constant expression) {
        return deliver(body.value(expression));
    }

    @Override
    public Expressions formatString(TypedExpr.FormatString expression) {
        return deliver(body.value(expression));
    }

    @Override
    public Expressions variable(TypedExpr.Variable expression) {
        Atom ready = body.ready(expression);
        if (ready != null) {
            return deliver(ready);
        }
        if (body.definitions.meaning(expression) instanceof Meaning.Stored stored) {
            body.definitions.noteRead(expression.binder());
            return deliver(body.primitives.get(stored.global()), expression);
        }
        FunctionValue shared = body.definitions.functionValue(expression.binder());
        if (shared != null) {
            return deliver(new FunctionValues(body).read(shared));
        }
        return deliver(new Applications(body).closure(expression), expression);
    }

    @Override
    public Expressions primitive(TypedExpr.Primitive expression) {
        return deliver(new Applications(body).closure(expression), expression);
    }

    @Override
    public Expressions function(TypedExpr.Function expression) {
        return deliver(new Applications(body).closure(expression), expression);
    }

    @Override
    public Expressions apply(TypedExpr.Apply expression) {
        new Applications(body).apply(expression.function(), expression.arguments(), body.type(expression), destination);
        return this;
    }

    @Override
    public Expressions block(TypedExpr.Block expression) {
        new Statements(body, false).expand(expression.statements());
        return send(expression.result());
    }

    @Override
    public Expressions conditional(TypedExpr.If expression) {
        for (TypedExpr.Branch branch : expression.branches()) {
            Label otherwise = code.label();
            body.require(branch.condition(), otherwise);
            body.send(branch.body(), destination);
            code.enter(otherwise);
        }
        return send(expression.otherwise());
    }

    @Override
    public Expressions match(TypedExpr.Match expression) {
        new Matches(body).match(expression, destination);
        return this;
    }

    @Override
    public Expressions tryWith(TypedExpr.Try expression) {
        new Matches(body).tryWith(expression, destination);
        return this;
    }

    @Override
    public Expressions tuple(TypedExpr.Tuple expression) {
        List<Atom> elements = body.values(expression.elements());
        return deliver(new Expr.Construct(body.types.tuple(elements.size()), elements), expression);
    }

    @Override
    public Expressions construct(TypedExpr.Construct expression) {
        Atom ready = body.ready(expression);
        if (ready != null) {
            return deliver(ready);
        }
        if (expression.constructor().inlineRecord() != null) {
            return send(expression.arguments().get(0));
        }
        return deliver(new Aggregates(body).variant(expression), expression);
    }

    @Override
    public Expressions newList(TypedExpr.NewList expression) {
        return deliver(new Aggregates(body).list(expression), expression);
    }

    @Override
    public Expressions newArray(TypedExpr.NewArray expression) {
        return deliver(new Aggregates(body).array(expression), expression);
    }

    @Override
    public Expressions newRecord(TypedExpr.NewRecord expression) {
        return deliver(new Aggregates(body).record(expression), expression);
    }

    @Override
    public Expressions getField(TypedExpr.GetField expression) {
        Field field = expression.field();
        Atom record = body.value(expression.record());
        return deliver(new Expr.Load(body.types.holder(field.owner()), body.types.index(field), record), expression);
    }

    @Override
    public Expressions setField(TypedExpr.SetField expression) {
        Field field = expression.field();
        Atom value = body.value(expression.value());
        Atom record = body.value(expression.record());
        return deliver(
                new Expr.Store(body.types.holder(field.owner()), body.types.index(field), record, value), expression);
    }

    @Override
    public Expressions whileLoop(TypedExpr.While expression) {
        Label head = code.label();
        code.jump(head);
        code.enter(head);
        body.require(expression.condition(), code.delivering(Constant.UNIT, destination));
        body.send(expression.body(), new Destination.Drop(head));
        return this;
    }

    /** The index is compared with the last value before it is stepped, so that it never overflows. */
    @Override
    public Expressions forLoop(TypedExpr.For expression) {
        Atom first = body.value(expression.first());
        Atom last = body.value(expression.last());
        Label exit = code.delivering(Constant.UNIT, destination);
        Label head = code.label();
        Var index = body.variable(expression.index());
        code.require(holds(expression.upward() ? Role.Comparison.LE : Role.Comparison.GE, first, last), exit);
        code.jump(head, first);
        code.enter(head, index);
        body.bind(expression.index(), index);
        body.discard(expression.body());
        code.require(holds(expression.upward() ? Role.Comparison.LT : Role.Comparison.GT, index, last), exit);
        Expr step = body.primitives.operation(
                expression.upward() ? Builtin.INT_ADD : Builtin.INT_SUB, index, Constant.of(1));
        code.deliver(step, Type.INT, new Destination.Pass(head));
        return this;
    }

    private Test holds(Role.Comparison relation, Atom left, Atom right) {
        Comparison comparison = new Comparison(Comparison.Domain.ORDINAL, relation);
        return new Test.Holds(body.primitives.of(comparison), List.of(left, right));
    }

    @Override
    public Expressions assertion(TypedExpr.Assert expression) {
        Label failure = code.label();
        Label success = code.label();
        body.send(expression.condition(), new Destination.Decide(success, failure));
        code.enter(failure);
        body.raiseAt(Predefined.ASSERT_FAILURE, expression.span());
        code.enter(success);
        return deliver(Constant.UNIT);
    }

    @Override
    public Expressions lazy(TypedExpr.Lazy expression) {
        return deliver(new Lazies(body).delay(expression), expression);
    }

    @Override
    public Expressions unreachable(TypedExpr.Unreachable expression) {
        body.raiseAt(Predefined.MATCH_FAILURE, expression.span());
        return this;
    }
}
