package ocse;

import java.util.ArrayList;
import java.util.List;
import ocse.ir.Atom;
import ocse.ir.Constant;
import ocse.ir.Function;
import ocse.ir.Label;
import ocse.ir.Term;
import ocse.ir.Var;

/** One call that is under way. */
final class Frame {
    final Function function;

    /** The arguments of an application that are left for this call's result. */
    final List<Object> surplus;

    /** The cont that is being executed. While a callee runs, it is the one that called. */
    Label label;

    private final Object[] variables;

    Frame(Function function, int varLimit, List<Object> arguments, List<Object> surplus) {
        this.function = function;
        this.surplus = surplus;
        variables = new Object[varLimit];
        label = function.entry();
        enter(label, arguments);
    }

    Term term() {
        return function.cont(label).term();
    }

    void enter(Label next, List<Object> values) {
        List<Var> parameters = function.cont(next).parameters();
        for (int i = 0; i < parameters.size(); i++) {
            variables[parameters.get(i).id()] = values.get(i);
        }
        label = next;
    }

    Object value(Atom atom) {
        return atom instanceof Var variable ? variables[variable.id()] : MachineValues.of((Constant) atom);
    }

    List<Object> values(List<? extends Atom> atoms) {
        List<Object> values = new ArrayList<>(atoms.size());
        for (Atom atom : atoms) {
            values.add(value(atom));
        }
        return values;
    }
}
