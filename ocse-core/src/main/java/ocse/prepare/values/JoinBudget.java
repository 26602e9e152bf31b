package ocse.prepare.values;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ocse.analysis.FlowGraph;
import ocse.ir.Atom;
import ocse.ir.Expr;
import ocse.ir.Term;
import ocse.ir.Var;

/**
 * Keeps scalar replacement near-linear. A field that is stored to may need an argument on every edge into a join while
 * its object lives, so a thousand cells that live across a thousand joins would need a million. The cheapest objects
 * are replaced until the budget is spent, and the others stay on the heap.
 */
final class JoinBudget {
    /** Enough for a loop with dozens of local cells round a switch with hundreds of arms. */
    private static final int BASE_ARGUMENTS = 50_000;

    /** Lets a function of any length keep a few cells in variables throughout. */
    private static final int ARGUMENTS_PER_CONT = 8;

    /** For each cont, how many edges lead into the joins before it. */
    private final int[] edgesBefore;

    /** For each cont, the first and the last cont of the outermost loop round it, or itself twice. */
    private final int[] loopStarts;

    private final int[] loopEnds;

    private JoinBudget(FlowGraph graph) {
        edgesBefore = new int[graph.size() + 1];
        loopStarts = new int[graph.size()];
        loopEnds = new int[graph.size()];
        int start = 0;
        int end = -1;
        for (int node = 0; node < graph.size(); node++) {
            int[] sources = graph.predecessors(node);
            edgesBefore[node + 1] = edgesBefore[node] + (sources.length > 1 ? sources.length : 0);
            start = node > end ? node : start;
            end = Math.max(end, graph.isLoopHead(node) ? sources[sources.length - 1] : node);
            loopStarts[node] = start;
            loopEnds[start] = end;
        }
    }

    /** Those of the local objects that the budget does not cover. */
    static List<Var> exceeding(FlowGraph graph, Set<Var> local) {
        Map<Var, Integer> births = new HashMap<>();
        Map<Var, Integer> lastUses = new HashMap<>();
        Map<Var, Set<Integer>> storedFields = new LinkedHashMap<>();
        for (int node = 0; node < graph.size(); node++) {
            for (Var parameter : graph.cont(node).parameters()) {
                if (local.contains(parameter)) {
                    births.put(parameter, node);
                }
            }
            List<Atom> operands = graph.term(node).operands();
            if (!operands.isEmpty() && operands.get(0) instanceof Var object && local.contains(object)) {
                lastUses.put(object, node);
                if (graph.term(node) instanceof Term.Continue step && step.expr() instanceof Expr.Store store) {
                    storedFields
                            .computeIfAbsent(object, unused -> new HashSet<>())
                            .add(store.index());
                }
            }
        }
        JoinBudget joins = new JoinBudget(graph);
        Map<Var, Long> costs = new HashMap<>();
        storedFields.forEach((object, fields) -> costs.put(
                object,
                fields.size() * joins.edgesDuring(births.getOrDefault(object, 0), lastUses.getOrDefault(object, 0))));
        List<Var> objects = new ArrayList<>(storedFields.keySet());
        objects.sort(Comparator.comparing(object -> costs.getOrDefault(object, 0L)));
        long left = BASE_ARGUMENTS + (long) ARGUMENTS_PER_CONT * graph.size();
        for (int i = 0; i < objects.size(); i++) {
            left -= costs.getOrDefault(objects.get(i), 0L);
            if (left < 0) {
                return objects.subList(i, objects.size());
            }
        }
        return List.of();
    }

    /** An object that is made before a loop and used in it lives to the loop's end. */
    private long edgesDuring(int birth, int lastUse) {
        int start = loopStarts[lastUse];
        int death = birth < start ? loopEnds[start] : lastUse;
        return (long) edgesBefore[death + 1] - edgesBefore[birth];
    }
}
