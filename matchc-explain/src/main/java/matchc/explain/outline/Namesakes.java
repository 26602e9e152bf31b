package matchc.explain.outline;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ocse.analysis.FlowGraph;
import ocse.ir.Atom;
import ocse.ir.Expr;
import ocse.ir.Term;
import ocse.ir.Var;
import org.jspecify.annotations.Nullable;

/**
 * Finds the variables that hold the same immutable field of the same value. Splitting loads such a field in many
 * branches and passes it to joins, which reads far better under one name.
 */
final class Namesakes {
    private final Map<Var, Var> firsts = new HashMap<>();
    private final Map<Expr, Var> loads = new HashMap<>();

    /** Makes every variable its own. */
    Namesakes() {}

    Namesakes(FlowGraph graph) {
        for (int node = 1; node < graph.size(); node++) {
            List<Var> parameters =
                    graph.isLoopHead(node) ? List.of() : graph.cont(node).parameters();
            for (int i = 0; i < parameters.size(); i++) {
                Set<@Nullable Object> values = new HashSet<>();
                for (int source : graph.predecessors(node)) {
                    values.add(
                            graph.term(source) instanceof Term.Continue step && graph.node(step.next()) == node
                                    ? value(step.expr(), i)
                                    : null);
                }
                Object only = values.size() == 1 ? values.iterator().next() : null;
                if (only instanceof Var first) {
                    firsts.put(parameters.get(i), first);
                } else if (only instanceof Expr load) {
                    loads.put(load, parameters.get(i));
                }
            }
        }
    }

    /** The first variable to hold one of an expression's values, or else the load that gives it, or else null. */
    private @Nullable Object value(Expr expr, int index) {
        if (expr instanceof Expr.Values values) {
            return first(values.operands().get(index));
        } else if (expr instanceof Expr.Load load && !load.field().mutable()) {
            Expr field = load.mapOperands(this::first);
            return loads.containsKey(field) ? loads.get(field) : field;
        }
        return null;
    }

    private Atom first(Atom atom) {
        return atom instanceof Var variable ? first(variable) : atom;
    }

    /** The variable whose name this one takes. */
    Var first(Var variable) {
        return firsts.getOrDefault(variable, variable);
    }
}
