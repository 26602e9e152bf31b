package ocse.prepare.calls;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import ocse.analysis.CommonArguments;
import ocse.analysis.CommonArguments.Analysis;
import ocse.analysis.FlowGraph;
import ocse.analysis.Terms;
import ocse.ir.Atom;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.Term;
import ocse.ir.Var;

/**
 * What the inliner knows of a function.
 *
 * @param size as {@link CodeSize} has it
 * @param returnsTuple whether all that it returns is new, and of a type with one constructor
 * @param applied the positions of the parameters that it applies, or hands to a function that does
 */
record Callee(
        Function function, int size, boolean loops, boolean callsItself, boolean returnsTuple, Set<Integer> applied) {
    /** The others are those of the functions that it calls that are known already. */
    static Callee of(Function function, Map<String, Callee> others) {
        FlowGraph graph = FlowGraph.of(function);
        boolean callsItself = false;
        boolean returnsTuple = true;
        List<Atom> functionValues = new ArrayList<>();
        for (int node = 0; node < graph.size(); node++) {
            if (graph.term(node) instanceof Term.Continue step && step.next().equals(function.tail())) {
                returnsTuple &= step.expr() instanceof Expr.Construct made
                        && made.constructor().span() == 1;
            }
            Expr.Call call = Terms.call(graph.term(node));
            if (call != null) {
                callsItself |= call.function().equals(function.name());
                Callee other = others.get(call.function());
                for (int position : other == null ? Set.<Integer>of() : other.applied()) {
                    functionValues.add(call.operands().get(position));
                }
            } else if (graph.term(node) instanceof Term.Continue step && step.expr() instanceof Expr.Apply apply) {
                functionValues.add(apply.callee());
            }
        }
        return new Callee(
                function,
                CodeSize.of(function),
                graph.hasLoop(),
                callsItself,
                returnsTuple,
                positions(graph, functionValues));
    }

    private static Set<Integer> positions(FlowGraph graph, List<Atom> values) {
        if (values.isEmpty()) {
            return Set.of();
        }
        Map<Var, Atom> common = CommonArguments.find(graph, Analysis.DOMINATOR);
        Set<Atom> origins = new HashSet<>();
        for (Atom value : values) {
            origins.add(value instanceof Var variable ? common.getOrDefault(variable, variable) : value);
        }
        List<Var> parameters = graph.function().parameters();
        Set<Integer> positions = new TreeSet<>();
        for (int position = 0; position < parameters.size(); position++) {
            if (origins.contains(parameters.get(position))) {
                positions.add(position);
            }
        }
        return positions;
    }
}
