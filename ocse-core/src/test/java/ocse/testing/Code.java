package ocse.testing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import ocse.ir.Atom;
import ocse.ir.Constructor;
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

/** A function that is being written from top to bottom: the open cont, the variables in scope and the handler. */
final class Code {
    private final FunctionBuilder builder;
    private final Dice dice;
    private final List<Var> scope = new ArrayList<>();
    private final Map<Var, Sort> sorts = new HashMap<>();
    private Label open;
    private List<Var> parameters = List.of();
    private @Nullable Label handler;
    private int size;

    Code(Header header, Dice dice) {
        this.dice = dice;
        builder = new FunctionBuilder(header);
        open = builder.entry();
    }

    Label entry() {
        return builder.entry();
    }

    Label tail() {
        return builder.tail();
    }

    Label label() {
        return builder.label();
    }

    /** How many conts have been written. */
    int size() {
        return size;
    }

    Function finish() {
        return builder.build();
    }

    /** Opens a cont, and puts its parameters in scope. Some are annotated only as {@code any}. */
    List<Var> start(Label label, List<Sort> taken) {
        open = label;
        parameters = new ArrayList<>();
        for (Sort sort : taken) {
            boolean vague = !label.equals(entry()) && dice.oneIn(16);
            Var parameter = builder.variable("", vague ? Type.ANY : sort.type());
            sorts.put(parameter, sort);
            scope.add(parameter);
            parameters.add(parameter);
        }
        return parameters;
    }

    void start(Label label) {
        start(label, List.of());
    }

    void end(Term term) {
        builder.define(open, new Cont(parameters, term, new Position(++size, 1)));
    }

    void end(Label next, Expr expr) {
        boolean mayRaise = expr instanceof Expr.Call || expr instanceof Expr.Apply || expr instanceof Expr.Operation;
        end(new Term.Continue(next, expr, mayRaise ? handler : null));
    }

    void raise(Atom exception) {
        end(handler == null ? new Term.Raise(exception) : Term.jump(handler, exception));
    }

    List<Var> bindAll(List<Sort> given, Expr expr) {
        Label next = label();
        end(next, expr);
        return start(next, given);
    }

    Var bind(Sort sort, Expr expr) {
        return bindAll(List.of(sort), expr).get(0);
    }

    /** Binds a variable that only the caller will use. */
    Var bindHidden(Sort sort, Expr expr) {
        Var bound = bind(sort, expr);
        scope.remove(bound);
        return bound;
    }

    Var operate(Sort sort, String primitive, Atom... operands) {
        return bind(sort, new Expr.Operation(Vocabulary.primitive(primitive), List.of(operands)));
    }

    Var load(Constructor constructor, int index, Atom object) {
        return bind(Sort.of(constructor, index), new Expr.Load(constructor, index, object));
    }

    /** Evaluates an expression and drops its value, if it has one. */
    void perform(Expr expr) {
        Label next = label();
        end(next, expr);
        open = next;
        parameters = expr.arity() == 0 ? List.of() : List.of(builder.variable("", Type.UNIT));
    }

    /** Goes on only if the test has this outcome. */
    void require(Test test, boolean outcome, Label otherwise) {
        Label next = label();
        end(outcome ? new Term.Branch(test, next, otherwise) : new Term.Branch(test, otherwise, next));
        start(next);
    }

    /** Writes code whose variables go out of scope at its end. */
    void scoped(Runnable writer) {
        int mark = scope.size();
        writer.run();
        scope.subList(mark, scope.size()).clear();
    }

    void handledBy(Label inner, Runnable writer) {
        Label outer = handler;
        handler = inner;
        scoped(writer);
        handler = outer;
    }

    /** A variable in scope, most likely a recent one. */
    Optional<Var> variable(Sort sort) {
        List<Var> found = scope.stream().filter(each -> sorts.get(each) == sort).toList();
        return found.isEmpty()
                ? Optional.empty()
                : Optional.of(found.get(Math.max(dice.below(found.size()), dice.below(found.size()))));
    }
}
