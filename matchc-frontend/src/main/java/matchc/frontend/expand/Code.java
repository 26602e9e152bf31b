package matchc.frontend.expand;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import matchc.frontend.expand.declare.Primitives;
import matchc.frontend.source.Span;
import ocse.ir.Atom;
import ocse.ir.Constant;
import ocse.ir.Cont;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.FunctionBuilder;
import ocse.ir.Header;
import ocse.ir.Label;
import ocse.ir.Position;
import ocse.ir.Term;
import ocse.ir.Test;
import ocse.ir.Type;
import ocse.ir.Var;
import org.jspecify.annotations.Nullable;

/** Writes the conts of one function in order. One cont is open at a time, from {@link #enter} to its term. */
final class Code {
    final Boxes boxes;

    private final FunctionBuilder builder;
    private final BitSet targeted = new BitSet();
    private @Nullable Label open;
    private List<Var> parameters = List.of();
    private @Nullable Label handler;
    private @Nullable Span place;

    Code(Header header, Primitives primitives, boolean meetsBoxes) {
        builder = new FunctionBuilder(header);
        boxes = new Boxes(this, primitives, meetsBoxes);
    }

    Label entry() {
        return builder.entry();
    }

    Destination returning() {
        return new Destination.Pass(builder.tail());
    }

    Label label() {
        return builder.label();
    }

    Var variable(String name, Type type) {
        return builder.variable(name, type);
    }

    /** Sets the source of the terms to come, and gives the one before. */
    @Nullable
    Span at(@Nullable Span span) {
        Span before = place;
        place = span;
        return before;
    }

    /** Sets the cont that takes exceptions from the terms to come, and gives the one before. */
    @Nullable
    Label handleWith(@Nullable Label label) {
        Label before = handler;
        handler = label;
        return before;
    }

    boolean isTargeted(Label label) {
        return targeted.get(label.id());
    }

    void enter(Label label, Var... bound) {
        enter(label, List.of(bound));
    }

    void enter(Label label, List<Var> bound) {
        if (open != null) {
            throw new IllegalStateException(open + " has no term");
        }
        open = label;
        parameters = bound;
    }

    /** Drops the open cont if no term leads to it, and says whether it did. */
    boolean abandonIfUnreached() {
        boolean unreached = open != null && !isTargeted(open);
        if (unreached) {
            open = null;
        }
        return unreached;
    }

    private void end(Term term) {
        for (Label next : term.successors()) {
            targeted.set(next.id());
        }
        Position position = place == null ? Position.NONE : new Position(place.line(), place.column());
        builder.define(Objects.requireNonNull(open), new Cont(parameters, term, position));
        open = null;
    }

    void jump(Label next, Atom... atoms) {
        end(Term.jump(next, atoms));
    }

    void jump(Label next, List<Atom> atoms) {
        end(Term.jump(next, atoms));
    }

    void branch(Test test, Label yes, Label no) {
        end(new Term.Branch(boxes.withOperandsConverted(test), yes, no));
    }

    /** Goes on in a new cont if the test holds. */
    void require(Test test, Label otherwise) {
        Label next = label();
        branch(test, next, otherwise);
        enter(next);
    }

    void raise(Atom exception) {
        end(handler == null ? new Term.Raise(exception) : Term.jump(handler, exception));
    }

    private void proceed(Label next, Expr expr) {
        boolean mayRaise = expr instanceof Expr.Call
                || expr instanceof Expr.Apply
                || (expr instanceof Expr.Operation operation
                        && operation.primitive().effects().mayRaise());
        end(new Term.Continue(next, boxes.withOperandsConverted(expr), mayRaise ? handler : null));
    }

    /** Evaluates an expression and goes on in a new cont that binds its value. */
    Var compute(Expr expr, String name, Type type) {
        Label next = label();
        Var result = boxes.result(expr, name, type);
        proceed(next, expr);
        enter(next, result);
        return result;
    }

    /** The same, for a value that is only passed on, and of which nothing is known. */
    Var hold(Expr expr) {
        return compute(expr, "", Type.ANY);
    }

    /** Evaluates an expression that gives unit or no value, and goes on in a new cont. */
    void perform(Expr expr) {
        Label next = label();
        proceed(next, expr);
        enter(next, expr.arity() == 0 ? List.of() : List.of(variable("", Type.UNIT)));
    }

    void deliver(Atom value, Destination destination) {
        if (destination instanceof Destination.Pass pass) {
            Atom passed = isReturn(pass) ? boxes.unboxed(value) : value;
            if (boxes.isBox(passed)) {
                boxes.noteReceiver(pass.next());
            }
            jump(pass.next(), passed);
        } else if (destination instanceof Destination.Drop drop) {
            jump(drop.next());
        } else if (destination instanceof Destination.Decide decide) {
            if (value instanceof Constant) {
                jump(value.equals(Constant.TRUE) ? decide.yes() : decide.no());
            } else {
                branch(new Test.Is(boxes.unboxed(value), ocse.ir.Case.TRUE), decide.yes(), decide.no());
            }
        }
    }

    /** Delivers an expression's value, or unit if it has none. */
    void deliver(Expr expr, Type type, Destination destination) {
        if (expr.arity() == 0) {
            if (destination instanceof Destination.Drop drop) {
                proceed(drop.next(), expr);
            } else {
                perform(expr);
                deliver(Constant.UNIT, destination);
            }
        } else if (destination instanceof Destination.Pass pass
                && (!boxes.givesBox(expr, type) || (isReturn(pass) && expr instanceof Expr.Apply))) {
            proceed(pass.next(), expr);
        } else if (destination instanceof Destination.Decide decide
                && expr instanceof Expr.Operation operation
                && operation.primitive().isPredicate()) {
            branch(new Test.Holds(operation.primitive(), operation.operands()), decide.yes(), decide.no());
        } else {
            deliver(compute(expr, "", type), destination);
        }
    }

    private boolean isReturn(Destination.Pass pass) {
        return pass.next().equals(builder.tail());
    }

    /** The conts to go to when a truth value turns out true or false. */
    Destination.Decide decision(Destination destination) {
        return destination instanceof Destination.Decide decide
                ? decide
                : new Destination.Decide(
                        delivering(Constant.TRUE, destination), delivering(Constant.FALSE, destination));
    }

    /** A cont without parameters that delivers a value. */
    Label delivering(Atom value, Destination destination) {
        if (destination instanceof Destination.Drop drop) {
            return drop.next();
        }
        if (destination instanceof Destination.Decide decide && value instanceof Constant) {
            return value.equals(Constant.TRUE) ? decide.yes() : decide.no();
        }
        Label interrupted = open;
        List<Var> itsParameters = parameters;
        Label label = label();
        open = null;
        enter(label);
        deliver(value, destination);
        open = interrupted;
        parameters = itsParameters;
        return label;
    }

    Function build() {
        return builder.build();
    }
}
