package ocse.split;

import static java.util.Objects.requireNonNull;

import java.util.List;
import ocse.cases.Scale;
import ocse.cases.Scales;
import ocse.collections.KeySet;
import ocse.ir.Atom;
import ocse.ir.Case;
import ocse.ir.Constructor;
import ocse.ir.Cont;
import ocse.ir.Expr;
import ocse.ir.FunctionBuilder;
import ocse.ir.Label;
import ocse.ir.Position;
import ocse.ir.Term;
import ocse.ir.Var;
import org.jspecify.annotations.Nullable;

/** The open end of a path in the new code: a label whose cont has yet to get its term, and what is known there. */
final class Cursor {
    /** What all the cursors of one function share. */
    record Context(FunctionBuilder out, Values values, Diagram diagram, Scales scales, Budget budget) {}

    private final Context context;
    private Label label;
    private List<Var> parameters;
    private Knowledge knowledge;

    Cursor(Context context, Label label, List<Var> parameters, Knowledge knowledge) {
        this.context = context;
        this.label = label;
        this.parameters = parameters;
        this.knowledge = knowledge;
    }

    Label label() {
        return label;
    }

    Knowledge knowledge() {
        return knowledge;
    }

    /** Starts another path, with what is known here. */
    Cursor fork(List<Var> bound) {
        return new Cursor(context, context.out().label(), bound, knowledge);
    }

    /** Ends this path. */
    void end(Term term, Position position) {
        context.out().define(label, new Cont(parameters, term, position));
    }

    void learn(Subject subject, KeySet keys) {
        knowledge = knowledge.with(subject, keys, context.values().readsMemory(subject.atom));
    }

    /** Computes those of the atoms that are values and have not been computed on this path. */
    void need(List<Atom> atoms, Position position) {
        for (Atom atom : atoms) {
            if (lacks(atom)) {
                context.values().settle(atom, this::lacks, value -> {
                    context.budget().spendExpression();
                    compute(value, null, position);
                });
            }
        }
    }

    boolean lacks(Atom atom) {
        return atom instanceof Var value
                && !knowledge.has(value)
                && context.values().definition(value) != null;
    }

    /** Computes a value, after what it is computed from. */
    void compute(Var value, @Nullable Label handler, Position position) {
        Values values = context.values();
        Expr expr = requireNonNull(values.definition(value));
        need(expr.operands(), position);
        bind(List.of(value), expr, handler, position);
        knowledge = knowledge.with(value, values.readsMemory(value));
        if (values.isOrdered(expr)) {
            Subject evaluated = context.diagram().subject(value, null);
            learn(evaluated, evaluated.domain());
        }
        if (expr instanceof Expr.Load load && load.constructor().span() == 1) {
            Subject shape = shape(load);
            learn(shape, shape.domain());
        }
    }

    void bind(List<Var> variables, Expr expr, @Nullable Label handler, Position position) {
        Label next = context.out().label();
        end(new Term.Continue(next, expr, handler), position);
        label = next;
        parameters = variables;
    }

    /** Whether a value is a load that cannot go wrong where this much is known. */
    static boolean isSafeLoad(Var value, Knowledge known, Context context) {
        if (!(context.values().definition(value) instanceof Expr.Load load && load.object() instanceof Var object)) {
            return false;
        }
        Constructor constructor = load.constructor();
        if (context.values().definition(object) != null && !known.has(object)) {
            return false;
        }
        if (constructor.span() == 1
                && context.values().definition(object) instanceof Expr.Load outer
                && outer.field().type().equals(constructor.type())) {
            return true;
        }
        Case tag = new Case.Tag(constructor);
        Scale scale = context.scales().of(tag);
        KeySet keys = known.keys(context.diagram().subject(object, scale));
        return keys != null && keys.isSingle() && keys.first() == scale.low(tag);
    }

    private Subject shape(Expr.Load load) {
        return context.diagram().subject(load.object(), context.scales().of(new Case.Tag(load.constructor())));
    }
}
