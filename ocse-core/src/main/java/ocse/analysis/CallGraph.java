package ocse.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ocse.ir.Function;
import ocse.ir.Program;

/** Which functions call which. Making a closure is not a call. */
public final class CallGraph {
    private final List<List<Function>> groups = new ArrayList<>();
    private final Set<String> recursive = new HashSet<>();

    private CallGraph(Program program, boolean onlyTailCalls) {
        List<Function> functions = List.copyOf(program.functions().values());
        Map<String, Integer> numbers = new HashMap<>();
        for (Function function : functions) {
            numbers.put(function.name(), numbers.size());
        }
        int[][] edges = new int[functions.size()][];
        for (int caller = 0; caller < edges.length; caller++) {
            Function function = functions.get(caller);
            References references = References.of(function);
            List<String> callees = onlyTailCalls ? references.tailCalled() : references.called();
            if (callees.contains(function.name())) {
                recursive.add(function.name());
            }
            edges[caller] = new int[callees.size()];
            for (int i = 0; i < callees.size(); i++) {
                edges[caller][i] = requireNonNull(numbers.get(callees.get(i)), callees.get(i));
            }
            Arrays.sort(edges[caller]);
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
        return new CallGraph(program, false);
    }

    /** The graph of just those calls that return straight to the caller's caller. */
    public static CallGraph ofTailCalls(Program program) {
        return new CallGraph(program, true);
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
