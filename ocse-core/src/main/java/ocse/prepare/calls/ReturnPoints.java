package ocse.prepare.calls;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import ocse.analysis.Dominators;
import ocse.analysis.Edges;
import ocse.analysis.EntryPoints;
import ocse.analysis.Terms;
import ocse.ir.Cont;
import ocse.ir.Function;
import ocse.ir.Header;
import ocse.ir.Label;
import ocse.ir.Program;
import ocse.ir.Term;
import org.jspecify.annotations.Nullable;

/**
 * Finds the functions that always return to one place, by the dominator analysis of Fluet and Weeks.
 *
 * <p>A return point is the continuation and handler of a call that is no tail call. The graph has an edge from a
 * return point to each function called with it, from each function to those it tail-calls, and from a root to the
 * return points and to the functions that must stay. A function returns to the child of the root that dominates it.
 */
final class ReturnPoints {
    /**
     * Functions that all return to one point of their host, or to wherever the host returns.
     *
     * @param host the function that has that point
     */
    record Group(Function host, List<Function> members) {}

    private static final int ROOT = 0;

    /** For each node but the root, the function that it is, or that has it as a return point. */
    private final List<@Nullable Function> owners = new ArrayList<>();

    private final Map<String, Integer> functionNodes = new HashMap<>();
    private final List<int[]> edges = new ArrayList<>();

    private ReturnPoints(Program program) {
        owners.add(null);
        for (Function function : program.functions().values()) {
            functionNodes.put(function.name(), add(function));
        }
        EntryPoints.of(program).forEach(name -> edges.add(new int[] {ROOT, nodeOf(name)}));
        program.functions().values().forEach(this::addEdges);
        SourceLines.pinned(program).forEach(name -> edges.add(new int[] {ROOT, nodeOf(name)}));
    }

    /** Expects that every function is used. A group comes before the groups that its members host. */
    static List<Group> groups(Program program) {
        return new ReturnPoints(program).groups();
    }

    private void addEdges(Function function) {
        int self = nodeOf(function.name());
        if (function.header().inlining() == Header.Inlining.NEVER) {
            edges.add(new int[] {ROOT, self});
        }
        Map<List<Label>, Integer> points = new HashMap<>();
        for (Cont cont : function.conts().values()) {
            Term term = cont.term();
            String named = Terms.functionNamed(term);
            if (named == null) {
                continue;
            }
            int source = ROOT;
            if (Terms.tailCall(term, function.tail()) != null) {
                source = self;
            } else if (Terms.call(term) != null) {
                source = points.computeIfAbsent(term.successors(), unused -> addPoint(function));
            }
            edges.add(new int[] {source, nodeOf(named)});
        }
    }

    private List<Group> groups() {
        Dominators dominators = Dominators.of(Edges.bySource(owners.size(), edges));
        int[] preorder = new int[owners.size()];
        for (int node = 0; node < preorder.length; node++) {
            preorder[dominators.preorder(node)] = node;
        }
        Map<String, List<Group>> hosted = new HashMap<>();
        Deque<Function> hosts = new ArrayDeque<>();
        for (int at = 1; at < preorder.length; ) {
            int top = preorder[at++];
            List<Function> members = new ArrayList<>();
            while (at < preorder.length && dominators.immediate(preorder[at]) != ROOT) {
                members.add(owner(preorder[at++]));
            }
            if (top <= functionNodes.size()) {
                hosts.add(owner(top));
            }
            if (!members.isEmpty()) {
                hosted.computeIfAbsent(owner(top).name(), unused -> new ArrayList<>())
                        .add(new Group(owner(top), members));
            }
        }
        List<Group> groups = new ArrayList<>();
        while (!hosts.isEmpty()) {
            for (Group group : hosted.getOrDefault(hosts.pop().name(), List.of())) {
                groups.add(group);
                hosts.addAll(group.members());
            }
        }
        return groups;
    }

    private int addPoint(Function function) {
        int point = add(function);
        edges.add(new int[] {ROOT, point});
        return point;
    }

    private int add(Function owner) {
        owners.add(owner);
        return owners.size() - 1;
    }

    private Function owner(int node) {
        return Objects.requireNonNull(owners.get(node));
    }

    private int nodeOf(String function) {
        return Objects.requireNonNull(functionNodes.get(function));
    }
}
