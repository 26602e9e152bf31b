package ocse.rewrite;

import java.util.HashMap;
import java.util.Map;
import ocse.analysis.FlowGraph;
import ocse.analysis.Terms;
import ocse.ir.Atom;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.FunctionBuilder;
import ocse.ir.Program;
import ocse.ir.Term;
import org.jspecify.annotations.Nullable;

/**
 * Makes each tail call continue to the tail itself. A call or an application is a tail call if it has no handler, and
 * only jumps lie between it and returning its value. Applying a closure that the same function made becomes a call.
 */
public final class ReturnDirectly {
    private ReturnDirectly() {}

    public static Function run(Function function, Program program) {
        FlowGraph graph = FlowGraph.of(function);
        @Nullable Atom[] returned = new Atom[graph.size()];
        Map<Integer, Expr.Call> applications = knownApplications(graph, program);
        FunctionBuilder out = null;
        for (int node = graph.size() - 1; node >= 0; node--) {
            if (!(graph.term(node) instanceof Term.Continue step) || step.handler() != null) {
                continue;
            }
            int next = graph.node(step.next());
            Atom result = next < 0 ? null : returned[next];
            int index = result == null ? -1 : graph.cont(next).parameters().indexOf(result);
            Expr.Call known = applications.isEmpty() ? null : applications.get(node);
            if (step.expr() instanceof Expr.Values) {
                returned[node] = next < 0 || index >= 0 ? step.operands().get(Math.max(index, 0)) : result;
            } else if (known == null ? isCall(step.expr()) && index >= 0 : next < 0 || index >= 0) {
                out = out == null ? FunctionBuilder.editing(function) : out;
                Term call = new Term.Continue(function.tail(), known == null ? step.expr() : known);
                out.define(graph.label(node), graph.cont(node).withTerm(call));
            }
        }
        return out == null ? function : out.build();
    }

    /** For each cont that gives the last argument to a closure made in this function, the call that this comes to. */
    private static Map<Integer, Expr.Call> knownApplications(FlowGraph graph, Program program) {
        Map<Atom, Expr.Closure> closures = new HashMap<>();
        Map<Integer, Expr.Call> calls = new HashMap<>();
        for (int node = 0; node < graph.size(); node++) {
            if (graph.term(node) instanceof Term.Continue step) {
                Expr expr = step.expr();
                if (expr instanceof Expr.Apply apply && closures.containsKey(apply.callee())) {
                    expr = Terms.applyKnown(closures.get(apply.callee()), apply, program);
                    if (expr instanceof Expr.Call call) {
                        calls.put(node, call);
                    }
                }
                int next = graph.node(step.next());
                if (expr instanceof Expr.Closure closure && next >= 0 && graph.predecessors(next).length == 1) {
                    closures.put(graph.cont(next).parameters().get(0), closure);
                }
            }
        }
        return calls;
    }

    private static boolean isCall(Expr expr) {
        return expr instanceof Expr.Call || expr instanceof Expr.Apply;
    }
}
