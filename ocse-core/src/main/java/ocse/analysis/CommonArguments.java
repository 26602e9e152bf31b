package ocse.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import ocse.ir.Atom;
import ocse.ir.Constant;
import ocse.ir.Var;

/**
 * The three analyses of MLton's CommonArg. Each finds parameters that always hold the same value as some other atom.
 *
 * <p>They work on one graph, which has an edge from each argument of a jump to its parameter, and from a root to each
 * constant and to each variable that gets its value in any other way.
 */
public final class CommonArguments {
    /** How to find the parameters. The last finds all that the others do, and all in one run. */
    public enum Analysis {
        SYNTACTIC,
        FIXPOINT,
        DOMINATOR
    }

    private static final int ROOT = 0;
    private static final int BOTTOM = -1;

    /** The atom of each node but the root. */
    private final List<Atom> atoms = new ArrayList<>(List.of(Constant.UNIT));

    private final Map<Constant, Integer> constantNodes = new HashMap<>();
    private final int[] variableNodes;
    private final int[][] edges;

    private CommonArguments(FlowGraph graph) {
        variableNodes = new int[graph.function().varLimit()];
        List<int[]> flows = new ArrayList<>();
        for (int node = 0; node < graph.size(); node++) {
            List<Var> parameters = graph.cont(node).parameters();
            if (parameters.isEmpty()) {
                continue;
            }
            boolean isUnknown = node == 0;
            for (int source : graph.predecessors(node)) {
                List<Atom> arguments = Terms.arguments(graph.term(source));
                isUnknown |= arguments == null;
                for (int i = 0; arguments != null && i < arguments.size(); i++) {
                    flows.add(new int[] {nodeOf(arguments.get(i)), nodeOf(parameters.get(i))});
                }
            }
            for (int i = 0; isUnknown && i < parameters.size(); i++) {
                flows.add(new int[] {ROOT, nodeOf(parameters.get(i))});
            }
        }
        for (int node = ROOT + 1; node < atoms.size(); node++) {
            if (atoms.get(node) instanceof Constant) {
                flows.add(new int[] {ROOT, node});
            }
        }
        edges = Edges.bySource(atoms.size(), flows);
    }

    /** For each parameter that can go, the atom that stands for it, which is no such parameter itself. */
    public static Map<Var, Atom> find(FlowGraph graph, Analysis analysis) {
        CommonArguments arguments = new CommonArguments(graph);
        return arguments.resolve(
                switch (analysis) {
                    case SYNTACTIC -> arguments.syntactic();
                    case FIXPOINT -> arguments.fixpoint();
                    case DOMINATOR -> arguments.dominator();
                });
    }

    /** A parameter is common if all that is passed to it, apart from itself, is one atom. */
    private int[] syntactic() {
        int[] common = bottom();
        for (int source = 0; source < edges.length; source++) {
            for (int target : edges[source]) {
                if (target != source) {
                    common[target] = join(common[target], source);
                }
            }
        }
        return common;
    }

    /** Each atom that the root leads to flows as a point of a flat lattice, whose top is the root. */
    private int[] fixpoint() {
        int[] values = bottom();
        Deque<Integer> pending = new ArrayDeque<>();
        for (int origin : edges[ROOT]) {
            values[origin] = origin;
            pending.add(origin);
        }
        while (!pending.isEmpty()) {
            int source = pending.pop();
            for (int target : edges[source]) {
                int joined = join(values[target], values[source]);
                if (joined != values[target]) {
                    values[target] = joined;
                    pending.add(target);
                }
            }
        }
        for (int origin : edges[ROOT]) {
            values[origin] = ROOT;
        }
        return values;
    }

    /** A parameter is common if it has another immediate dominator than the root. */
    private int[] dominator() {
        Dominators dominators = Dominators.of(edges);
        int[] common = new int[edges.length];
        Arrays.setAll(common, dominators::immediate);
        return common;
    }

    private static int join(int value, int other) {
        return value == BOTTOM || value == other ? other : ROOT;
    }

    private int[] bottom() {
        int[] values = new int[edges.length];
        Arrays.fill(values, BOTTOM);
        return values;
    }

    /** Follows each chain of common arguments to its end, and shortens it on the way. */
    private Map<Var, Atom> resolve(int[] common) {
        Map<Var, Atom> replacements = new LinkedHashMap<>();
        for (int node = ROOT + 1; node < common.length; node++) {
            int end = node;
            while (common[end] > ROOT) {
                end = common[end];
            }
            for (int at = node; at != end; ) {
                int above = common[at];
                common[at] = end;
                at = above;
            }
            if (end != node) {
                replacements.put((Var) atoms.get(node), atoms.get(end));
            }
        }
        return replacements;
    }

    private int nodeOf(Atom atom) {
        if (atom instanceof Var variable) {
            if (variableNodes[variable.id()] == ROOT) {
                variableNodes[variable.id()] = add(atom);
            }
            return variableNodes[variable.id()];
        }
        return constantNodes.computeIfAbsent((Constant) atom, this::add);
    }

    private int add(Atom atom) {
        atoms.add(atom);
        return atoms.size() - 1;
    }
}
