package ocse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import ocse.Interpreter.Closure;
import ocse.Interpreter.Data;
import ocse.Interpreter.Implementation;
import ocse.Interpreter.Outcome;
import ocse.ir.Atom;
import ocse.ir.Case;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.Label;
import ocse.ir.Primitive;
import ocse.ir.Program;
import ocse.ir.Role;
import ocse.ir.Term;
import ocse.ir.Test;
import org.jspecify.annotations.Nullable;

/** The state of one run: a stack of frames, of which the top one executes a cont at each step. */
final class Machine {
    private final Program program;
    private final Map<String, Implementation> primitives;
    private final Interpreter.Observer observer;
    private final Map<String, Integer> varLimits = new HashMap<>();
    private final Deque<Frame> stack = new ArrayDeque<>();
    private final Step step = new Step();
    private final Evaluation evaluation = new Evaluation();
    private @Nullable Outcome outcome;
    private long conts;
    private long dispatches;
    private long allocations;
    private long calls = -1;
    private int depth;

    Machine(Program program, Map<String, Implementation> primitives, Interpreter.Observer observer) {
        this.program = program;
        this.primitives = primitives;
        this.observer = observer;
    }

    Interpreter.Run run(Function function, List<Object> arguments, long fuel) {
        push(function, arguments, List.of());
        while (outcome == null && conts < fuel) {
            conts++;
            observer.executing(top().function, top().label);
            try {
                deliver(top().term().accept(step));
            } catch (Interpreter.Raise raise) {
                unwind(raise.exception());
            } catch (Abort abort) {
                outcome = new Interpreter.Aborted(top().function.name(), top().label, abort.reason);
            }
        }
        return new Interpreter.Run(
                outcome == null ? new Interpreter.OutOfFuel() : outcome,
                new Interpreter.Counts(conts, dispatches, allocations, calls, depth));
    }

    private Frame top() {
        return stack.getFirst();
    }

    private void push(Function function, List<Object> arguments, List<Object> surplus) {
        int varLimit = varLimits.computeIfAbsent(function.name(), unused -> function.varLimit());
        stack.push(new Frame(function, varLimit, arguments, surplus));
        calls++;
        depth = Math.max(depth, stack.size());
    }

    /** Passes the values of the top frame's expression on, through as many returns as follow. */
    private void deliver(Optional<List<Object>> given) {
        Optional<List<Object>> values = given;
        while (values.isPresent()) {
            Label next = ((Term.Continue) top().term()).next();
            if (!next.equals(top().function.tail())) {
                top().enter(next, values.get());
                return;
            }
            Object result = values.get().get(0);
            List<Object> surplus = stack.pop().surplus;
            if (stack.isEmpty()) {
                outcome = new Interpreter.Returned(result);
                return;
            }
            values = surplus.isEmpty() ? values : apply(result, surplus);
        }
    }

    private void unwind(Object exception) {
        for (; !stack.isEmpty(); stack.pop()) {
            Label handler = top().term() instanceof Term.Continue waiting ? waiting.handler() : null;
            if (handler != null) {
                top().enter(handler, List.of(exception));
                return;
            }
        }
        outcome = new Interpreter.Raised(exception);
    }

    private Optional<List<Object>> apply(Object callee, List<Object> arguments) {
        if (!(MachineValues.defined(callee) instanceof Closure closure)) {
            throw new Abort(callee + " is applied, but is no function");
        }
        Function function = program.function(closure.function());
        List<Object> all = new ArrayList<>(closure.fixed());
        all.addAll(arguments);
        int arity = function.parameters().size();
        if (all.size() < arity) {
            allocations++;
            return give(new Closure(closure.function(), all));
        }
        push(function, all.subList(0, arity), all.subList(arity, all.size()));
        return Optional.empty();
    }

    private Object operate(Primitive primitive, List<Atom> atoms) {
        List<Object> operands = top().values(atoms);
        operands.forEach(MachineValues::defined);
        if (primitive.role() instanceof Role.Comparison comparison) {
            return MachineValues.compare(comparison, operands.get(0), operands.get(1));
        }
        Implementation implementation = primitives.get(primitive.name());
        if (implementation == null) {
            throw new Abort("the primitive " + primitive + " has no implementation");
        }
        return implementation.apply(operands);
    }

    private static Optional<List<Object>> give(Object value) {
        return Optional.of(List.of(value));
    }

    /** Executes a term. It gives the values for the term's continuation, or nothing if control has moved already. */
    private final class Step implements Term.Visitor<Optional<List<Object>>> {
        @Override
        public Optional<List<Object>> proceed(Term.Continue term) {
            return term.expr().accept(evaluation);
        }

        @Override
        public Optional<List<Object>> branch(Term.Branch term) {
            Test test = term.test();
            boolean holds = test instanceof Test.Is is
                    ? MachineValues.liesIn(top().value(is.subject()), is.which())
                    : MachineValues.liesIn(operate(((Test.Holds) test).predicate(), test.operands()), Case.TRUE);
            return dispatch(holds ? term.yes() : term.no());
        }

        @Override
        public Optional<List<Object>> select(Term.Switch term) {
            Object subject = top().value(term.subject());
            for (Term.Switch.Arm arm : term.arms()) {
                if (MachineValues.liesIn(subject, arm.which())) {
                    return dispatch(arm.target());
                }
            }
            return dispatch(term.otherwise());
        }

        @Override
        public Optional<List<Object>> raise(Term.Raise term) {
            unwind(MachineValues.defined(top().value(term.exception())));
            return Optional.empty();
        }

        private Optional<List<Object>> dispatch(Label target) {
            dispatches++;
            top().enter(target, List.of());
            return Optional.empty();
        }
    }

    /** Gives an expression's values, or nothing if they will come from a callee. */
    private final class Evaluation implements Expr.Visitor<Optional<List<Object>>> {
        @Override
        public Optional<List<Object>> values(Expr.Values expr) {
            return Optional.of(top().values(expr.operands()));
        }

        @Override
        public Optional<List<Object>> literal(Expr.Literal expr) {
            return give(MachineValues.of(expr.value()));
        }

        @Override
        public Optional<List<Object>> operation(Expr.Operation expr) {
            Object result = operate(expr.primitive(), expr.operands());
            return expr.arity() == 0 ? Optional.of(List.of()) : give(result);
        }

        @Override
        public Optional<List<Object>> construct(Expr.Construct expr) {
            allocations += expr.operands().isEmpty() ? 0 : 1;
            return give(
                    new Data(expr.constructor(), top().values(expr.operands()).toArray()));
        }

        @Override
        public Optional<List<Object>> load(Expr.Load expr) {
            return give(MachineValues.madeBy(expr.constructor(), top().value(expr.object()))
                    .get(expr.index()));
        }

        @Override
        public Optional<List<Object>> store(Expr.Store expr) {
            MachineValues.madeBy(expr.constructor(), top().value(expr.object()))
                    .set(expr.index(), top().value(expr.value()));
            return Optional.of(List.of());
        }

        @Override
        public Optional<List<Object>> call(Expr.Call expr) {
            push(program.function(expr.function()), top().values(expr.operands()), List.of());
            return Optional.empty();
        }

        @Override
        public Optional<List<Object>> closure(Expr.Closure expr) {
            allocations++;
            return give(new Closure(expr.function(), top().values(expr.operands())));
        }

        @Override
        public Optional<List<Object>> apply(Expr.Apply expr) {
            return Machine.this.apply(top().value(expr.callee()), top().values(expr.arguments()));
        }

        @Override
        public Optional<List<Object>> lookup(Expr.Lookup expr) {
            int cell = 0;
            for (Expr.Lookup.Axis axis : expr.axes()) {
                dispatches++;
                Object subject = top().value(axis.subject());
                int position = 0;
                while (position < axis.cases().size()
                        && !MachineValues.liesIn(subject, axis.cases().get(position))) {
                    position++;
                }
                cell = cell * (axis.cases().size() + 1) + position;
            }
            return Optional.of(top().values(expr.cells().get(cell)));
        }
    }
}
