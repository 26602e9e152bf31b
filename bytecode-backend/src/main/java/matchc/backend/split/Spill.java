package matchc.backend.split;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import matchc.backend.lower.PackArguments;
import matchc.backend.lower.Steps;
import ocse.analysis.FlowGraph;
import ocse.ir.Atom;
import ocse.ir.Constant;
import ocse.ir.Cont;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.FunctionBuilder;
import ocse.ir.Term;
import ocse.ir.Type;
import ocse.ir.Var;

/**
 * Makes sure that what is live at any join fits in the parameters of a method. Where too many variables are live, they
 * move into one array, made once for each call of the function. A function with few live variables is left as it is.
 *
 * <pre>
 * before:  x = e; ..; use x
 * after:   x = e; frame[7] = x; ..; y = frame[7]; use y
 * </pre>
 */
final class Spill {
    /** This many live variables and as many parameters, all of them long, fit in 255 slots with room to spare. */
    private static final int MAX_LIVE = 60;

    private Spill() {}

    static Function run(Function original) {
        FlowGraph graph = packWideJoins(FlowGraph.of(original));
        LiveSets live = new LiveSets(graph, MAX_LIVE, false);
        if (live.crowdedOut() == 0) {
            return graph.function();
        }
        FunctionBuilder builder = FunctionBuilder.replacing(graph.function());
        Map<Atom, Integer> places = new HashMap<>();
        Var frame = null;
        for (int node = 0; node < graph.size(); node++) {
            Cont cont = graph.cont(node);
            Steps steps = new Steps(builder, graph.label(node), cont.parameters(), cont.position());
            frame = frame == null ? steps.newPack(live.crowdedOut()) : frame;
            Map<Atom, Atom> copies = new HashMap<>();
            for (Var parameter : cont.parameters()) {
                copies.put(parameter, parameter);
                if (live.isCrowdedOut(parameter)) {
                    steps.put(frame, places.size(), parameter);
                    places.put(parameter, places.size());
                }
            }
            for (Atom operand : cont.term().operands()) {
                Integer place = places.get(operand);
                if (place != null && !copies.containsKey(operand)) {
                    Var copy = builder.copy((Var) operand);
                    steps.get(frame, place, copy);
                    copies.put(operand, copy);
                }
            }
            steps.end(cont.term().mapOperands(operand -> copies.getOrDefault(operand, operand)));
        }
        return builder.build();
    }

    /** Makes each cont with too many parameters take them in an array. */
    private static FlowGraph packWideJoins(FlowGraph graph) {
        FunctionBuilder builder = null;
        for (int node = 0; node < graph.size(); node++) {
            Cont cont = graph.cont(node);
            if (cont.term() instanceof Term.Continue step && step.expr().arity() > MAX_LIVE) {
                builder = builder == null ? FunctionBuilder.editing(graph.function()) : builder;
                Steps steps = new Steps(builder, graph.label(node), cont.parameters(), cont.position());
                steps.end(Term.jump(step.next(), steps.pack(valuesOf(step.expr(), steps))));
            }
        }
        if (builder == null) {
            return graph;
        }
        for (int node = 1; node < graph.size(); node++) {
            if (graph.cont(node).parameters().size() > MAX_LIVE) {
                PackArguments.unpack(builder, graph.label(node));
            }
        }
        return FlowGraph.of(builder.build());
    }

    private static List<Atom> valuesOf(Expr expr, Steps steps) {
        if (!(expr instanceof Expr.Lookup lookup)) {
            return expr.operands();
        }
        List<Atom> values = new ArrayList<>();
        for (int index = 0; index < lookup.arity(); index++) {
            List<List<Constant>> column = new ArrayList<>();
            for (List<Constant> cell : lookup.cells()) {
                column.add(List.of(cell.get(index)));
            }
            values.add(steps.bind(Type.ANY, new Expr.Lookup(lookup.axes(), column)));
        }
        return values;
    }
}
