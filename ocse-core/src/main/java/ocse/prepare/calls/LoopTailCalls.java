package ocse.prepare.calls;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import ocse.analysis.CallGraph;
import ocse.analysis.EntryPoints;
import ocse.analysis.FlowGraph;
import ocse.analysis.Terms;
import ocse.ir.Atom;
import ocse.ir.Cont;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.FunctionBuilder;
import ocse.ir.Label;
import ocse.ir.Program;
import ocse.ir.Term;
import ocse.ir.Var;
import org.jspecify.annotations.Nullable;

/**
 * Turns the direct tail calls that lie on a cycle into jumps, so that they take no stack. A function that calls itself
 * becomes a loop, and functions that call each other become one ({@link MergedFunction}). Afterwards no chain of
 * direct tail calls is longer than the program has functions.
 *
 * <pre>
 * before:  k0(n): if n is 0 then k1 else k2    after:  k0(n1): continue k4 values(n1)
 *          k1(): continue return values(1)             k4(n): if n is 0 then k1 else k2
 *          k2(): continue k3 prim int.sub(n, 1)        ...
 *          k3(m): continue return call f(m)            k3(m): continue k4 values(m)
 * </pre>
 *
 * A call is a tail call if it has no handler, and only jumps lie between it and returning its value. Applying a
 * closure that the same function made counts as a call. Leaves undone: applications of other function values.
 */
public final class LoopTailCalls {
    private LoopTailCalls() {}

    public static Program run(Program input) {
        Program program = input.mapFunctions(function -> returnDirectly(function, input));
        CallGraph tailCalls = CallGraph.ofTailCalls(program);
        List<List<Function>> cycles = new ArrayList<>(tailCalls.bottomUp());
        cycles.removeIf(group -> !tailCalls.isRecursive(group.get(0).name()));
        if (cycles.isEmpty()) {
            return program;
        }
        Set<String> entered = enteredFromOutside(program, cycles);
        Map<String, Function> functions = new LinkedHashMap<>(program.functions());
        for (List<Function> cycle : cycles) {
            if (cycle.size() == 1) {
                functions.put(cycle.get(0).name(), loop(cycle.get(0)));
            } else {
                MergedFunction.replace(cycle, entered, functions);
            }
        }
        return program.withFunctions(functions.values());
    }

    /** Makes each call whose value is only passed on and returned continue to the tail itself. */
    private static Function returnDirectly(Function function, Program program) {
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
            } else if (known == null ? step.expr() instanceof Expr.Call && index >= 0 : next < 0 || index >= 0) {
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

    /** The functions that are reached in some other way than by a tail call from their own cycle. */
    private static Set<String> enteredFromOutside(Program program, List<List<Function>> cycles) {
        Map<String, Integer> cycleOf = new HashMap<>();
        for (int cycle = 0; cycle < cycles.size(); cycle++) {
            for (Function member : cycles.get(cycle)) {
                cycleOf.put(member.name(), cycle);
            }
        }
        Set<String> entered = new HashSet<>(EntryPoints.of(program));
        for (Function function : program.functions().values()) {
            for (Cont cont : function.conts().values()) {
                String named = Terms.functionNamed(cont.term());
                if (named != null
                        && (Terms.tailCall(cont.term(), function.tail()) == null
                                || !Objects.equals(cycleOf.get(named), cycleOf.get(function.name())))) {
                    entered.add(named);
                }
            }
        }
        return entered;
    }

    private static Function loop(Function function) {
        FunctionBuilder out = FunctionBuilder.replacing(function);
        Label head = out.label();
        Cont entry = function.cont(function.entry());
        List<Var> parameters = entry.parameters().stream().map(out::copy).toList();
        out.define(function.entry(), new Cont(parameters, Term.jump(head, parameters), entry.position()));
        function.conts().forEach((label, cont) -> {
            Expr.Call call = Terms.tailCall(cont.term(), function.tail());
            boolean repeats = call != null && call.function().equals(function.name());
            out.define(
                    label.equals(function.entry()) ? head : label,
                    repeats ? cont.withTerm(Term.jump(head, cont.term().operands())) : cont);
        });
        return out.build();
    }
}
