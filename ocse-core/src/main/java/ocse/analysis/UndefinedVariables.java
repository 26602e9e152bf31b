package ocse.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ocse.ir.Atom;
import ocse.ir.Constant;
import ocse.ir.Cont;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.Program;
import ocse.ir.Term;
import ocse.ir.Var;
import org.jspecify.annotations.Nullable;

/**
 * The variables that jumps, calls and closures may pass {@linkplain Constant.Undefined undefined} to. A pass must not
 * look at such a variable on a path where the program did not.
 */
public final class UndefinedVariables {
    /** Ids are a function's own, so the name tells variables apart. */
    private record Variable(String function, int id) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Variable that && id == that.id && function.equals(that.function);
        }

        @Override
        public int hashCode() {
            return 31 * function.hashCode() + id;
        }
    }

    private final Set<Variable> undefined = new HashSet<>();
    private final Map<Variable, List<Variable>> receivers = new HashMap<>();

    private UndefinedVariables() {}

    public static UndefinedVariables of(Program program) {
        UndefinedVariables found = new UndefinedVariables();
        for (Function function : program.functions().values()) {
            for (Cont cont : function.conts().values()) {
                if (cont.term() instanceof Term.Continue step) {
                    found.addFlows(step, function, program);
                }
            }
        }
        Deque<Variable> pending = new ArrayDeque<>(found.undefined);
        while (!pending.isEmpty()) {
            for (Variable receiver : found.receivers.getOrDefault(pending.pop(), List.of())) {
                if (found.undefined.add(receiver)) {
                    pending.push(receiver);
                }
            }
        }
        return found;
    }

    public boolean mayBeUndefined(Atom atom, Function function) {
        return atom instanceof Var variable
                ? undefined.contains(new Variable(function.name(), variable.id()))
                : atom instanceof Constant.Undefined;
    }

    private void addFlows(Term.Continue step, Function function, Program program) {
        String named = Terms.functionNamed(step);
        if (named != null) {
            pass(step.operands(), function, program.function(named).parameters(), named);
        } else if (!step.next().equals(function.tail())) {
            for (List<? extends Atom> values : passedOn(step.expr())) {
                pass(values, function, function.cont(step.next()).parameters(), function.name());
            }
        }
    }

    /** The rows of atoms of which an expression gives one as it is. */
    private static List<? extends List<? extends Atom>> passedOn(Expr expr) {
        if (expr instanceof Expr.Lookup lookup) {
            return lookup.cells();
        }
        if (expr instanceof Expr.Literal literal) {
            return List.of(List.of(literal.value()));
        }
        return expr instanceof Expr.Values ? List.of(expr.operands()) : List.<List<Atom>>of();
    }

    private void pass(List<? extends Atom> arguments, Function sender, List<Var> parameters, String owner) {
        for (int i = 0; i < arguments.size(); i++) {
            Variable parameter = new Variable(owner, parameters.get(i).id());
            if (arguments.get(i) instanceof Var argument) {
                receivers
                        .computeIfAbsent(new Variable(sender.name(), argument.id()), unused -> new ArrayList<>())
                        .add(parameter);
            } else if (arguments.get(i) instanceof Constant.Undefined) {
                undefined.add(parameter);
            }
        }
    }
}
