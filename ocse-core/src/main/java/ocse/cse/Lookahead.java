package ocse.cse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import ocse.analysis.Dominators;
import ocse.analysis.FlowGraph;
import ocse.cases.Question;
import ocse.collections.KeySet;
import ocse.cse.Copyable.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Follows the facts of an edge through the tests ahead of it, without changing anything. A test is <em>open</em> if the
 * edge can reach it and its outcome matters. It is not if the facts decide it, nor if they make its clause fail
 * further on, so that both outcomes come to the same place.
 */
final class Lookahead {
    /** A clause that passes this many undecided tests is taken to be able to match, which bounds the cost of long ones. */
    private static final int MAX_UNDECIDED = 32;

    private final Copyable copyable;
    private final TestsAhead tests;
    private final Budget budget;
    private final PriorityQueue<Arrival> frontier = new PriorityQueue<>();
    private final long[] signatures;
    private final @Nullable Dominators dominators;

    /** For each cont, the nearest one that dominates it and binds a variable. Without steps, none is in the way. */
    private final int[] binders;

    /**
     * A cont that a walk has come to.
     *
     * @param keys those that its subject can have, if the test before it asked about the same
     */
    private record Arrival(int node, @Nullable KeySet keys) implements Comparable<Arrival> {
        @Override
        public int compareTo(Arrival other) {
            return Integer.compare(node, other.node);
        }
    }

    /**
     * The tests that an edge has still to make.
     *
     * @param signature a hash of them and of where their outcomes lead. It only chooses which edges share a copy, so a
     *     collision could cost a test but never an answer.
     */
    record Survey(long signature, List<Integer> openTests) {}

    Lookahead(FlowGraph input, Copyable copyable, TestsAhead tests, Budget budget) {
        this.copyable = copyable;
        this.tests = tests;
        this.budget = budget;
        signatures = new long[input.size()];
        binders = new int[input.size()];
        dominators = copyable.hasSteps() ? Dominators.of(input) : null;
        for (int node = 1; dominators != null && node < input.size(); node++) {
            int above = dominators.immediate(node);
            boolean binds = !input.cont(node).parameters().isEmpty()
                    && !(copyable.receivedBy(node) != null && copyable.kind(above) == Kind.DEFERRED);
            binders[node] = binds ? node : binders[above];
        }
    }

    /** The furthest cont that an edge into {@code start} is sure to reach with nothing done on the way that matters. */
    int destination(int start, Facts facts) {
        frontier.clear();
        int reached = start;
        int undecided = 0;
        Arrival arrival = new Arrival(start, null);
        do {
            if (!tests.maySkip(arrival.node(), facts)) {
                break;
            }
            boolean forks = advance(arrival, facts).length > 1;
            undecided += forks && arrival.keys() == null ? 1 : 0;
            arrival = nextArrival();
            if (frontier.isEmpty()) {
                reached = arrival.node();
                undecided = 0;
            }
        } while (undecided <= MAX_UNDECIDED && !tests.isExit(arrival.node()));
        return Math.max(start, inScope(reached, start, facts));
    }

    /** The open tests from {@code start} to {@code horizon}. */
    Survey survey(int start, int horizon, Facts facts) {
        frontier.clear();
        List<int[]> walked = new ArrayList<>();
        List<Integer> walkedNodes = new ArrayList<>();
        List<Integer> ends = new ArrayList<>();
        for (Arrival arrival = new Arrival(start, null); ; arrival = nextArrival()) {
            int node = arrival.node();
            if (!walked.isEmpty() && (node > horizon || tests.isExit(node))) {
                ends.add(node);
            } else {
                walkedNodes.add(node);
                walked.add(advance(arrival, facts));
            }
            if (frontier.isEmpty()) {
                break;
            }
        }
        for (int end : ends) {
            signatures[end] = tests.isExit(end) ? end : destination(end, facts);
        }
        List<Integer> open = new ArrayList<>();
        for (int i = walked.size() - 1; i >= 0; i--) {
            int node = walkedNodes.get(i);
            long mixed = node;
            boolean matters = !tests.maySkip(node, facts);
            for (int successor : walked.get(i)) {
                mixed = Long.rotateLeft((mixed + signatures[successor]) * 0x9E3779B97F4A7C15L, 29);
                matters |= signatures[successor] != signatures[walked.get(i)[0]];
            }
            signatures[node] = matters ? mixed : signatures[walked.get(i)[0]];
            if (matters && copyable.kind(node) == Kind.TEST) {
                open.add(node);
            }
        }
        return new Survey(signatures[start], open);
    }

    /** Adds to the frontier the conts that come after one under the facts, and gives them. */
    private int[] advance(Arrival arrival, Facts facts) {
        budget.spendSteps(1);
        int node = arrival.node();
        if (copyable.kind(node) != Kind.TEST) {
            return arriveAt(tests.successor(node, 0));
        }
        Decision decision = tests.decision(node);
        Question question = decision.question();
        KeySet keys = arrival.keys() == null ? decision.keys(facts) : arrival.keys();
        int taken = question.decide(keys);
        if (taken != Decision.UNDECIDED && arrival.keys() == null) {
            return arriveAt(tests.skip(node, taken, keys, facts));
        }
        budget.spendSteps(question.cases().size() - 1);
        int[] successors = new int[question.cases().size() + 1];
        int count = 0;
        for (int edge = 0; edge < successors.length; edge++) {
            int successor = tests.successor(node, edge);
            boolean asksAgain = !tests.isExit(successor) && tests.asks(successor, decision.subject());
            KeySet taking = asksAgain || successors.length > 2 ? question.taking(edge, keys) : null;
            if (taking == null ? taken == Decision.UNDECIDED || taken == edge : !taking.isEmpty()) {
                successors[count++] = successor;
                frontier.add(new Arrival(successor, asksAgain ? taking : null));
            }
        }
        return count == successors.length ? successors : Arrays.copyOf(successors, count);
    }

    private int[] arriveAt(int node) {
        frontier.add(new Arrival(node, null));
        return new int[] {node};
    }

    /** Takes the first cont off the frontier, with all the ways that lead to it. */
    private Arrival nextArrival() {
        Arrival first = frontier.remove();
        while (!frontier.isEmpty() && frontier.element().node() == first.node()) {
            KeySet more = frontier.remove().keys();
            first = new Arrival(first.node(), first.keys() == null || more == null ? null : more.union(first.keys()));
        }
        return first;
    }

    /** Backs up from a target to before the first step that binds a variable for it, unless the edge has that variable. */
    private int inScope(int target, int start, Facts facts) {
        int furthest = target;
        for (int binder = binders[target]; dominators != null && binder > start; ) {
            Copyable.Shared shared = copyable.receivedBy(binder);
            int above = dominators.immediate(binder);
            furthest = shared != null && shared.isAvailable(facts) ? furthest : above;
            binder = binders[above];
        }
        return furthest;
    }
}
