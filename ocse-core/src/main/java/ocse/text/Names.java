package ocse.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import ocse.analysis.FlowGraph;
import ocse.ir.Atom;
import ocse.ir.Constant;
import ocse.ir.Cont;
import ocse.ir.Function;
import ocse.ir.Label;
import ocse.ir.Var;

/**
 * The distinct spellings that the text form gives a function's labels and variables. Given names are kept, with a
 * suffix from the second use on; the others are numbered in reverse post-order. The function may be ill-formed.
 */
public final class Names {
    private final List<Label> order;
    private final Namespace labels = new Namespace(Spelling.LABEL_PREFIX);
    private final Namespace variables = new Namespace(Spelling.VAR_PREFIX);

    private Names(Function function) {
        order = order(function);
        labels.spellings.put(function.tail().id(), Spelling.TAIL);
        for (Label label : order) {
            labels.given.add(label.name());
            for (Var parameter : function.cont(label).parameters()) {
                variables.given.add(parameter.name());
            }
        }
        for (Label label : order) {
            labels.assign(label.id(), label.name());
            for (Var parameter : function.cont(label).parameters()) {
                variables.assign(parameter.id(), parameter.name());
            }
        }
    }

    public static Names of(Function function) {
        return new Names(function);
    }

    /** The labels that have conts: those that the entry reaches in reverse post-order, then the others. */
    public List<Label> order() {
        return order;
    }

    public String label(Label label) {
        labels.assign(label.id(), label.name());
        return Objects.requireNonNull(labels.spellings.get(label.id()));
    }

    public String atom(Atom atom) {
        if (atom instanceof Var variable) {
            variables.assign(variable.id(), variable.name());
            return Objects.requireNonNull(variables.spellings.get(variable.id()));
        }
        return Spelling.of((Constant) atom);
    }

    private static List<Label> order(Function function) {
        boolean isGraph = function.conts().containsKey(function.entry())
                && !function.conts().containsKey(function.tail());
        Map<Label, Label> defined = new LinkedHashMap<>();
        for (Map.Entry<Label, Cont> entry : function.conts().entrySet()) {
            defined.put(entry.getKey(), entry.getKey());
            for (Label target : entry.getValue().term().successors()) {
                isGraph &= target.equals(function.tail()) || function.conts().containsKey(target);
            }
        }
        List<Label> order = new ArrayList<>(defined.size());
        if (isGraph) {
            FlowGraph graph = FlowGraph.of(function);
            for (int node = 0; node < graph.size(); node++) {
                order.add(Objects.requireNonNull(defined.remove(graph.label(node))));
            }
        } else if (defined.remove(function.entry()) != null) {
            order.add(function.entry());
        }
        order.addAll(defined.keySet());
        return Collections.unmodifiableList(order);
    }

    private static final class Namespace {
        private final char prefix;
        private final Set<String> given = new HashSet<>();
        private final Set<String> taken = new HashSet<>();
        private final Map<String, Integer> lastSuffix = new HashMap<>();
        private final Map<Integer, String> spellings = new HashMap<>();
        private int nextNumber;

        Namespace(char prefix) {
            this.prefix = prefix;
        }

        void assign(int id, String hint) {
            if (spellings.containsKey(id)) {
                return;
            }
            String name = hint;
            if (hint.isEmpty() || !taken.add(hint)) {
                do {
                    name = hint.isEmpty()
                            ? prefix + Integer.toString(nextNumber++)
                            : hint + "." + lastSuffix.merge(hint, 1, Integer::sum);
                } while (given.contains(name) || !taken.add(name));
            }
            boolean looksMadeUp = !hint.isEmpty() && Spelling.isNumbered(prefix, name);
            spellings.put(id, looksMadeUp ? Spelling.quote('`', name) : Spelling.name(name));
        }
    }
}
