package ocse.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import ocse.ir.Cont;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.Program;
import ocse.ir.Term;

/** Which functions call which. Making a closure is not a call. */
public final class CallGraph {
    private final List<List<Function>> groups = new ArrayList<>();
    private final Set<String> recursive = new HashSet<>();

    private CallGraph(Program program, BiPredicate<Function, Term.Continue> counts) {
        List<Function> functions = List.copyOf(program.functions().values());
        Map<String, Integer> numbers = new HashMap<>();
        for (Function function : functions) {
            numbers.put(function.name(), numbers.size());
        }
        int[][] edges = new int[functions.size()][];
        for (int caller = 0; caller < edges.length; caller++) {
            Function function = functions.get(caller);
            Set<Integer> callees = new TreeSet<>();
            for (Cont cont : function.conts().values()) {
                if (cont.term() instanceof Term.Continue step
                        && step.expr() instanceof Expr.Call call
                        && counts.test(function, step)) {
                    callees.add(requireNonNull(numbers.get(call.function()), call.function()));
                }
            }
            if (callees.contains(caller)) {
                recursive.add(function.name());
            }
            edges[caller] = new int[callees.size()];
            int count = 0;
            for (int callee : callees) {
                edges[caller][count++] = callee;
            }
        }
        for (int[] component : Components.of(edges)) {
            List<Function> group = new ArrayList<>();
            for (int member : component) {
                group.add(functions.get(member));
                if (component.length > 1) {
                    recursive.add(functions.get(member).name());
                }
            }
            groups.add(List.copyOf(group));
        }
    }

    public static CallGraph of(Program program) {
        return new CallGraph(program, (caller, step) -> true);
    }

    /** The graph of just those calls that return straight to the caller's caller. */
    public static CallGraph ofTailCalls(Program program) {
        return new CallGraph(program, (caller, step) -> step.next().equals(caller.tail()) && step.handler() == null);
    }

    /** The functions in groups that call each other, every group after those it calls. */
    public List<List<Function>> bottomUp() {
        return Collections.unmodifiableList(groups);
    }

    /** Whether a function lies on a cycle of calls. */
    public boolean isRecursive(String function) {
        return recursive.contains(function);
    }
}
