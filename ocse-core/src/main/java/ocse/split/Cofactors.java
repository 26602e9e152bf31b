package ocse.split;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import ocse.collections.IntMap;
import ocse.collections.KeySet;
import ocse.collections.RangeMap;
import org.jspecify.annotations.Nullable;

/**
 * Specializes a diagram to every key of a subject at once: for each key, the diagram that is left when all questions
 * about the subject are answered.
 *
 * <p>The map for a clause is the map for the clauses after it, changed at the one key that the clause asks for. The
 * two share all the rest, so a chain of n clauses costs O(n log n), and each key leads directly to the next clause that
 * it can enter. In a {@link Node.Try}, only the part of the clause above its question is made anew.
 */
final class Cofactors {
    private final Diagram diagram;
    private final Budget budget;
    private final List<IntMap<Result>> results = new ArrayList<>();

    /** A map that is right from {@code low} to {@code high}. */
    private record Result(long low, long high, RangeMap<Node> map) {}

    /** A node being specialized for the keys from {@code low} to {@code high}. */
    private static final class Frame {
        final Node node;
        final long low;
        final long high;
        final boolean widens;

        /** The map of the child that goes first, while the other's is being found. */
        @Nullable
        RangeMap<Node> onFailure;

        Frame(Node node, long low, long high, boolean widens) {
            this.node = node;
            this.low = low;
            this.high = high;
            this.widens = widens;
        }
    }

    Cofactors(Diagram diagram, Budget budget) {
        this.diagram = diagram;
        this.budget = budget;
    }

    /** What is left of a diagram for each key in a subject's domain. */
    RangeMap<Node> of(Node root, Subject subject) {
        return specialize(
                root, subject, subject.domain().first(), subject.domain().last(), false);
    }

    /**
     * What is left of a diagram for one key. Below the first questions about the subject it still specializes for all
     * keys, since each guard of a match asks for another key of the same clauses.
     */
    Node at(Node root, Subject subject, long key) {
        return specialize(root, subject, key, key, true).get(key);
    }

    private RangeMap<Node> specialize(Node root, Subject subject, long low, long high, boolean widens) {
        Deque<Frame> stack = new ArrayDeque<>();
        RangeMap<Node> returned = visit(root, subject, low, high, widens, stack);
        while (!stack.isEmpty()) {
            Frame frame = stack.getFirst();
            returned = frame.node instanceof Node.Try clause
                    ? resume(frame, clause, returned, subject, stack)
                    : resume(frame, (Node.Ask) frame.node, returned, subject, stack);
        }
        return requireNonNull(returned);
    }

    /** The map of a node if it is at hand. Otherwise null, and the node is on the stack. */
    private @Nullable RangeMap<Node> visit(
            Node node, Subject subject, long low, long high, boolean widens, Deque<Frame> stack) {
        if (!node.mayAsk(subject)) {
            return RangeMap.uniform(node);
        }
        Result known = node.id < results.size() ? results.get(node.id).get(subject.id) : null;
        if (known != null && known.low() <= low && high <= known.high()) {
            return low == high ? RangeMap.uniform(known.map().get(low)) : known.map();
        }
        budget.spendSteps(1);
        KeySet domain = subject.domain();
        boolean asks =
                node instanceof Node.Try clause ? clause.body.mayAsk(subject) : ((Node.Ask) node).subject == subject;
        stack.push(
                widens && asks
                        ? new Frame(node, domain.first(), domain.last(), false)
                        : new Frame(node, low, high, widens));
        return null;
    }

    /**
     * Takes a frame one step on, given the map of the child it waited for, if any. The failure edge goes first: it
     * leads to the next clause, whose map is then at hand for the failures inside this one.
     */
    private @Nullable RangeMap<Node> resume(
            Frame frame, Node.Ask ask, @Nullable RangeMap<Node> child, Subject subject, Deque<Frame> stack) {
        boolean asked = ask.subject == subject;
        long low = asked ? Math.max(frame.low, ask.low) : frame.low;
        long high = asked ? Math.min(frame.high, ask.high) : frame.high;
        boolean alwaysYes = asked ? low == frame.low && high == frame.high : ask.no == ask.yes;
        if (child == null) {
            return visit(alwaysYes ? ask.yes : ask.no, subject, frame.low, frame.high, frame.widens, stack);
        }
        RangeMap<Node> no = frame.onFailure;
        if (no == null && !alwaysYes && low <= high) {
            frame.onFailure = child;
            return visit(ask.yes, subject, low, high, frame.widens, stack);
        }
        RangeMap<Node> map;
        if (asked) {
            map = no == null ? child : no.with(low, high, child);
        } else if (ask.evaluates() || no == null) {
            map = evaluateBefore(ask, child, low, high);
        } else {
            map = no.zip(low, high, child, (ifNo, ifYes) -> diagram.redirect(ask, ifYes, ifNo));
        }
        return finish(map, subject, stack);
    }

    private @Nullable RangeMap<Node> resume(
            Frame frame, Node.Try clause, @Nullable RangeMap<Node> child, Subject subject, Deque<Frame> stack) {
        RangeMap<Node> map = frame.onFailure;
        if (child == null || map == null) {
            frame.onFailure = child;
            return visit(
                    child == null ? clause.fallback : clause.body, subject, frame.low, frame.high, frame.widens, stack);
        }
        for (RangeMap.Run<Node> run : child.runs(frame.low, frame.high)) {
            if (run.value() != diagram.hole) {
                map = map.zip(
                        run.low(),
                        run.high(),
                        RangeMap.uniform(run.value()),
                        (fallback, body) -> diagram.fill(body, fallback));
            }
        }
        return finish(map, subject, stack);
    }

    /** Takes the top frame off the stack, and remembers its map. */
    private RangeMap<Node> finish(RangeMap<Node> map, Subject subject, Deque<Frame> stack) {
        Frame frame = stack.pop();
        int id = frame.node.id;
        while (results.size() <= id) {
            results.add(IntMap.empty());
        }
        results.set(id, results.get(id).put(subject.id, new Result(frame.low, frame.high, map)));
        return map;
    }

    private RangeMap<Node> evaluateBefore(Node.Ask evaluation, RangeMap<Node> rest, long low, long high) {
        RangeMap<Node> map = rest;
        for (RangeMap.Run<Node> run : rest.runs(low, high)) {
            map = map.with(
                    run.low(), run.high(), RangeMap.uniform(diagram.redirect(evaluation, run.value(), evaluation.no)));
        }
        return map;
    }
}
