package matchc.explain.outline;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import matchc.explain.source.Clause;
import matchc.explain.source.Origin;
import matchc.explain.source.Place;
import matchc.explain.source.Prose;
import ocse.analysis.FlowGraph;
import ocse.ir.Atom;
import ocse.ir.Label;
import ocse.ir.Term;
import ocse.ir.Var;
import org.jspecify.annotations.Nullable;

/**
 * Folds away the code that has no part in choosing a clause. An arm becomes its source text, whatever has been inlined
 * into it, and so does the work of a call in a guard. A long stretch around a match becomes its line numbers. Code can
 * be folded if it has one way out, besides a handler.
 */
public final class Folding {
    /** Exits that are no node: the function returns, never goes on, or goes on in several places. */
    static final int RETURNS = -1;

    private static final int NOWHERE = -2;
    private static final int SEVERAL = -3;

    /** A straight run of fewer conts reads as well as a note that it was left out. */
    private static final int MIN_FOLDED = 8;

    private static final int ARM_WIDTH = 64;

    private final FlowGraph graph;
    private final @Nullable Place[] regions;
    private final int[] exits;
    private final int[] handlers;
    private final int[] weights;
    private final int[] firstLines;
    private final int[] lastLines;
    private final boolean[] visible;
    private final List<List<Integer>> sources = new ArrayList<>();

    /** Leaves the arms of the clauses in {@code unfolded} as code. */
    public Folding(Origin origin, FlowGraph graph, Set<Integer> unfolded) {
        this(origin, graph, unfolded, finalArms(origin));
    }

    private Folding(Origin origin, FlowGraph graph, Set<Integer> unfolded, Map<Integer, Integer> finalArms) {
        this.graph = graph;
        int size = graph.size();
        regions = new Place[size];
        exits = filled(size, NOWHERE);
        handlers = filled(size, NOWHERE);
        weights = new int[size];
        firstLines = filled(size, Integer.MAX_VALUE);
        lastLines = new int[size];
        visible = new boolean[size];
        if (origin.hasMatches()) {
            findRegions(origin, unfolded);
            findExits();
        }
        for (int node = 0; node < size; node++) {
            Integer ending =
                    isArm(node) ? finalArms.get(requireNonNull(regions[node]).chosen()) : null;
            if (ending != null) {
                exits[node] = ending;
            }
        }
        findVisible();
    }

    private static int[] filled(int size, int value) {
        int[] array = new int[size];
        Arrays.fill(array, value);
        return array;
    }

    /** How the arms that end the function do so. A pass may turn their tail calls into jumps, which reads no better. */
    private static Map<Integer, Integer> finalArms(Origin origin) {
        Folding naive = new Folding(origin, FlowGraph.of(origin.naive()), Set.of(), Map.of());
        Map<Integer, Integer> endings = new HashMap<>();
        for (int node = 0; node < naive.graph.size(); node++) {
            if (naive.visible[node] && naive.isFolded(node) && naive.isArm(node) && naive.exits[node] < 0) {
                endings.put(requireNonNull(naive.regions[node]).chosen(), naive.exits[node]);
            }
        }
        return endings;
    }

    private void findRegions(Origin origin, Set<Integer> unfolded) {
        Set<Atom> matched = new HashSet<>();
        for (int node = 0; node < graph.size(); node++) {
            Place place = origin.place(graph.cont(node).position());
            if (place.part() == Place.Part.GUARD && isInlinedStep(node)) {
                regions[node] = place;
            } else if (place.selects()) {
                matched.addAll(graph.term(node).operands());
            } else if (!unfolded.contains(place.chosen())) {
                regions[node] = place;
            }
        }
        // What computes a matched value that has no name stays in view, since nothing else would say what it is.
        for (int node = 1; node < graph.size(); node++) {
            int[] before = graph.predecessors(node);
            for (Var parameter : graph.cont(node).parameters()) {
                if (before.length == 1
                        && !isArm(before[0])
                        && parameter.name().isEmpty()
                        && matched.contains(parameter)) {
                    regions[before[0]] = null;
                }
            }
        }
    }

    /** Inlined code all has the position of its call. Its tests stay in view, since online CSE may share them. */
    private boolean isInlinedStep(int node) {
        return graph.term(node) instanceof Term.Continue
                && IntStream.concat(Arrays.stream(graph.predecessors(node)), Arrays.stream(graph.successors(node)))
                        .anyMatch(other -> graph.term(other) instanceof Term.Continue
                                && graph.cont(other)
                                        .position()
                                        .equals(graph.cont(node).position()));
    }

    private void findExits() {
        boolean changed = true;
        while (changed) {
            changed = false;
            for (int node = graph.size() - 1; node >= 0; node--) {
                int exit = exits[node];
                int handler = handlers[node];
                if (regions[node] != null) {
                    summarize(node);
                }
                changed |= exit != exits[node] || handler != handlers[node];
            }
        }
    }

    private void summarize(int node) {
        Term term = graph.term(node);
        List<Label> targets = term.successors();
        weights[node] = targets.size() > 1 && !(term instanceof Term.Continue) ? MIN_FOLDED : 1;
        if (graph.cont(node).position().isKnown()) {
            firstLines[node] = graph.cont(node).position().line();
            lastLines[node] = firstLines[node];
        }
        for (int slot = 0; slot < targets.size(); slot++) {
            int target = graph.node(targets.get(slot));
            if (isInside(node, target)) {
                exits[node] = either(exits[node], exits[target]);
                handlers[node] = either(handlers[node], handlers[target]);
                weights[node] = Math.min(MIN_FOLDED, weights[node] + weights[target]);
                firstLines[node] = Math.min(firstLines[node], firstLines[target]);
                lastLines[node] = Math.max(lastLines[node], lastLines[target]);
            } else if (term instanceof Term.Continue && slot == 1) {
                handlers[node] = either(handlers[node], target);
            } else {
                exits[node] = either(exits[node], target);
            }
        }
    }

    private boolean isInside(int node, int target) {
        Place here = regions[node];
        Place there = target < 0 ? null : regions[target];
        return here != null && there != null && here.equals(there);
    }

    private static int either(int left, int right) {
        return left == NOWHERE || left == right ? right : right == NOWHERE ? left : SEVERAL;
    }

    private void findVisible() {
        for (int node = 0; node < graph.size(); node++) {
            sources.add(new ArrayList<>(1));
        }
        Deque<Integer> pending = new ArrayDeque<>(List.of(0));
        while (!pending.isEmpty()) {
            int node = pending.pop();
            if (!visible[node]) {
                visible[node] = true;
                for (int target : successors(node)) {
                    sources.get(target).add(node);
                    pending.add(target);
                }
            }
        }
    }

    /** The visible nodes that a visible node leads to. */
    List<Integer> successors(int node) {
        List<Integer> targets = new ArrayList<>();
        for (int target : isFolded(node) ? new int[] {exits[node], handlers[node]} : graph.successors(node)) {
            if (target >= 0) {
                targets.add(target);
            }
        }
        return targets;
    }

    /** The visible nodes that lead to a node, one for each edge. */
    List<Integer> predecessors(int node) {
        return sources.get(node);
    }

    /** Whether a cont is shown, as itself or as the beginning of folded code. */
    public boolean isVisible(int node) {
        return visible[node];
    }

    public boolean isFolded(int node) {
        return regions[node] != null
                && exits[node] != SEVERAL
                && handlers[node] != SEVERAL
                && (isArm(node) || weights[node] >= (isGuard(node) ? MIN_FOLDED / 2 : MIN_FOLDED));
    }

    private boolean isGuard(int node) {
        Place region = regions[node];
        return region != null && region.part() == Place.Part.GUARD;
    }

    public boolean isArm(int node) {
        Place region = regions[node];
        return region != null && region.part() == Place.Part.ARM;
    }

    /** The node after folded code, or a negative number. */
    public int exit(int node) {
        return exits[node];
    }

    /** The node that takes the exceptions of folded code, or a negative number. */
    public int handler(int node) {
        return handlers[node];
    }

    /** What stands for folded code. */
    public String text(int node) {
        Clause clause = requireNonNull(regions[node]).clause();
        if (clause != null && isArm(node)) {
            String body = Prose.excerpt(clause.body().text(), ARM_WIDTH);
            return body.contains("; ") && !body.startsWith("(") && !body.startsWith("[") && !body.startsWith("{")
                    ? "(" + body + ")"
                    : body;
        } else if (clause != null && isGuard(node)) {
            return "<code of " + Prose.excerpt(clause.guard().replaceFirst("^when", ""), ARM_WIDTH / 2) + ">";
        }
        return firstLines[node] >= lastLines[node]
                ? "<code of line " + lastLines[node] + ">"
                : "<code of lines " + firstLines[node] + "-" + lastLines[node] + ">";
    }
}
