package matchc.backend.split;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import matchc.backend.layout.Layouts;
import ocse.analysis.Dominators;
import ocse.analysis.FlowGraph;
import ocse.ir.Var;

/**
 * Chooses the conts that begin a method of their own: the cuts. A method holds what its cut reaches without passing
 * another, and all of that is dominated by the cut, apart from tiny tails that are copied.
 *
 * <p>It works up the dominator tree, adding each subtree to its parent while the sum fits the budget and cutting the
 * heaviest subtrees when it does not. What a cut subtree jumps forward to is cut too, since two methods now lead there.
 * Each subtree keeps the set of nodes that it leaves to, and the smaller sets are merged into the largest.
 */
final class Partition {
    /** A tail this small is copied into each method that jumps to it. */
    static final int TINY_TAIL = 20;

    /** What follows a loop is cut from it early, at this fraction of the budget, so that the loop stays whole. */
    private static final int LOOP_EXIT_SHARE = 4;

    private final FlowGraph graph;
    private final Dominators dominators;
    private final LiveSets live;
    private final int budget;
    private final BitSet cuts = new BitSet();
    private final BitSet tiny = new BitSet();
    private final BitSet copied = new BitSet();

    /** The loop heads with a back edge from a node that they do not dominate. */
    private final BitSet irreducible = new BitSet();

    private final BitSet resumed = new BitSet();
    private final BitSet resumedBelow = new BitSet();
    private final List<List<Integer>> children = new ArrayList<>();
    private final Subtree[] subtrees;

    /** A node with those of its descendants that are in the same method. */
    private static final class Subtree {
        int code;
        int exitCode;
        int backEdges;
        Map<Integer, Integer> exits = new HashMap<>();

        int size() {
            return code + exitCode;
        }
    }

    Partition(FlowGraph graph, int budget) {
        this.graph = graph;
        this.budget = budget;
        dominators = Dominators.of(graph);
        subtrees = new Subtree[graph.size()];
        for (int node = 0; node < graph.size(); node++) {
            children.add(new ArrayList<>());
            if (node > 0) {
                children.get(dominators.immediate(node)).add(node);
            }
            for (int successor : graph.successors(node)) {
                if (successor <= node && !dominators.dominates(successor, node)) {
                    irreducible.set(successor);
                }
            }
        }
        // The method that holds a loop's head stays on the stack and keeps the loop's variables, unless it is resumed.
        live = new LiveSets(graph, Integer.MAX_VALUE, irreducible.isEmpty());
        for (int node = graph.size() - 1; node >= 0; node--) {
            visit(node);
        }
    }

    boolean isCut(int node) {
        return cuts.get(node);
    }

    /**
     * Whether the method of this loop head may be gone from the stack when a back edge is taken, so that the
     * function's own method must call it anew. That happens only in and around irreducible loops.
     */
    boolean isResumed(int node) {
        return resumed.get(node) || (irreducible.get(node) && cuts.get(node));
    }

    /** The variables from outside that a method beginning at this node needs. */
    List<Var> liveBefore(int node) {
        return live.before(node);
    }

    private void visit(int node) {
        List<Integer> kept = keptChildren(node);
        if (isInLoop(node, kept)) {
            for (int child : kept) {
                if (subtrees[child].backEdges == 0
                        && subtrees[child].size() > budget / LOOP_EXIT_SHARE
                        && canCut(child)) {
                    cut(child);
                }
            }
            kept = keptChildren(node);
        }
        while (shed(node, kept)) {
            kept = keptChildren(node);
        }
        Subtree subtree = merge(node, kept);
        subtrees[node] = subtree;
        tiny.set(node, isTiny(node, subtree));
        for (int child : children.get(node)) {
            if (resumedBelow.get(child) || isResumed(child)) {
                resumedBelow.set(node);
            }
        }
        if (resumedBelow.get(node) && graph.isLoopHead(node)) {
            resumed.set(node);
            cuts.set(node);
        }
        if (cuts.get(node)) {
            cut(node);
        }
    }

    private boolean isTiny(int node, Subtree subtree) {
        if (subtree.size() > TINY_TAIL || graph.isLoopHead(node) || cuts.get(node)) {
            return false;
        }
        for (int exit : subtree.exits.keySet()) {
            if (exit <= node) {
                return false;
            }
        }
        return true;
    }

    private List<Integer> keptChildren(int node) {
        List<Integer> kept = new ArrayList<>();
        for (int child : children.get(node)) {
            if (!cuts.get(child)) {
                kept.add(child);
            }
        }
        return kept;
    }

    private boolean isInLoop(int node, List<Integer> kept) {
        boolean inLoop = false;
        for (int child : kept) {
            inLoop |= subtrees[child].backEdges > 0;
        }
        for (int successor : graph.successors(node)) {
            inLoop |= successor <= node;
        }
        return inLoop;
    }

    /** Cuts the heaviest children if the node is over budget with them, and tells whether it cut any. */
    private boolean shed(int node, List<Integer> kept) {
        long bound = Sizes.of(graph.term(node));
        for (int successor : graph.successors(node)) {
            bound += exitSize(node, successor);
        }
        for (int child : kept) {
            bound += subtrees[child].size();
        }
        long excess = bound <= budget ? 0 : exactSize(node, kept) - budget;
        if (excess <= 0) {
            return false;
        }
        List<Integer> heaviest = new ArrayList<>(kept);
        heaviest.sort(Comparator.comparingInt(child -> -gain(child)));
        boolean changed = false;
        for (int child : heaviest) {
            if (excess > 0 && gain(child) > 0 && canCut(child)) {
                excess -= gain(child);
                cut(child);
                changed = true;
            }
        }
        return changed;
    }

    private int gain(int child) {
        return subtrees[child].size() - callSize(child);
    }

    /** The size of a node with these children, counting each exit once. */
    private long exactSize(int node, List<Integer> kept) {
        Map<Integer, Integer> exits = new HashMap<>();
        long size = Sizes.of(graph.term(node));
        for (int successor : graph.successors(node)) {
            exits.put(successor, exitSize(node, successor));
        }
        for (int child : kept) {
            size += subtrees[child].code;
            exits.putAll(subtrees[child].exits);
        }
        for (int child : kept) {
            exits.remove(child);
        }
        for (int exit : exits.values()) {
            size += exit;
        }
        return size;
    }

    private Subtree merge(int node, List<Integer> kept) {
        Subtree largest = new Subtree();
        for (int child : kept) {
            largest = subtrees[child].exits.size() > largest.exits.size() ? subtrees[child] : largest;
        }
        Subtree merged = new Subtree();
        merged.exits = largest.exits;
        merged.exitCode = largest.exitCode;
        merged.backEdges = largest.backEdges;
        merged.code = Sizes.of(graph.term(node));
        for (int child : kept) {
            merged.code += subtrees[child].code;
            if (subtrees[child] != largest) {
                for (int exit : subtrees[child].exits.keySet()) {
                    addExit(merged, node, exit);
                }
            }
        }
        for (int successor : graph.successors(node)) {
            addExit(merged, node, successor);
        }
        for (int child : kept) {
            merged.exitCode -= Objects.requireNonNullElse(merged.exits.remove(child), 0);
        }
        if (merged.exits.remove(node) != null) {
            merged.backEdges--;
        }
        return merged;
    }

    private void addExit(Subtree subtree, int node, int target) {
        if (!subtree.exits.containsKey(target)) {
            int size = exitSize(node, target);
            subtree.exits.put(target, size);
            subtree.exitCode += size;
            subtree.backEdges += dominators.dominates(target, node) ? 1 : 0;
        }
    }

    private int exitSize(int node, int target) {
        if (target <= node) {
            int carried = irreducible.isEmpty() ? 0 : live.before(target).size();
            return Sizes.ofTransfer(graph.cont(target).parameters().size() + carried);
        }
        return tiny.get(target) ? subtrees[target].size() : callSize(target);
    }

    private int callSize(int node) {
        return Sizes.ofCall(arguments(node));
    }

    private int arguments(int node) {
        return live.before(node).size() + graph.cont(node).parameters().size();
    }

    /** Only where a wide call's operands are being fetched from a spill can more be live than a method takes, with a transfer. */
    private boolean canCut(int node) {
        return !tiny.get(node) && 2 * arguments(node) + 1 <= Layouts.MAX_PARAMETER_SLOTS;
    }

    private void cut(int first) {
        Deque<Integer> pending = new ArrayDeque<>(List.of(first));
        cuts.set(first);
        while (!pending.isEmpty()) {
            int node = pending.remove();
            if (subtrees[node] == null) {
                // An irreducible loop's head, which is still to be visited.
                continue;
            }
            for (int exit : subtrees[node].exits.keySet()) {
                if (!cuts.get(exit) && !copied.get(exit) && !dominators.dominates(exit, node)) {
                    (tiny.get(exit) ? copied : cuts).set(exit);
                    pending.add(exit);
                }
            }
        }
    }
}
