package ocse.cse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import ocse.collections.KeySet;
import ocse.ir.Atom;
import ocse.ir.Expr;
import org.jspecify.annotations.Nullable;

/**
 * The edges that lead to a cont which has not been visited yet, each with its own facts.
 *
 * <p>An edge that knows {@code x = 7} passes every clause that asks for another value of {@code x}. Moving each such
 * edge one clause at a time is quadratic. So they travel as a bundle that is indexed by the value: a clause takes out
 * the edges that can enter it, and passes the bundle on in one step.
 */
final class Arrivals {
    /** One edge or a bundle of them. */
    sealed interface Group {
        /** What holds on every edge of the group, though perhaps not all that does. */
        Facts facts();
    }

    /**
     * An edge out of a visited cont.
     *
     * @param source null for an edge that is gone but still counts in the analysis, when that is not recalculated
     * @param slot which of the source's edges it is
     */
    record Edge(@Nullable Visited source, int slot, Facts facts) implements Group {}

    private static final class Bundle implements Group {
        final int subject;
        final Map<Long, List<Group>> byKey = new LinkedHashMap<>();
        Facts facts;

        Bundle(int subject, Facts facts) {
            this.subject = subject;
            this.facts = facts;
        }

        @Override
        public Facts facts() {
            return facts;
        }

        void add(long key, Group group) {
            byKey.computeIfAbsent(key, unused -> new ArrayList<>()).add(group);
            facts = facts.meet(group.facts());
        }

        void emptyInto(Collection<Group> groups) {
            byKey.values().forEach(groups::addAll);
        }
    }

    /** Takes the groups that a decision sends on. */
    interface Forwarder {
        void forward(Group group, int edge);
    }

    private List<Group> groups = new ArrayList<>(1);

    static Arrivals of(Group group) {
        Arrivals arrivals = new Arrivals();
        arrivals.add(group);
        return arrivals;
    }

    boolean isEmpty() {
        return groups.isEmpty();
    }

    void add(Group group) {
        groups.add(group);
    }

    /** Takes over the edges of another cont. */
    void addAll(Arrivals other) {
        List<Group> smaller = other.groups;
        if (smaller.size() > groups.size()) {
            smaller = groups;
            groups = other.groups;
        }
        groups.addAll(smaller);
    }

    /** The only edge, or null. */
    @Nullable
    Edge sole() {
        return groups.size() == 1 && groups.get(0) instanceof Edge edge ? edge : null;
    }

    /** Every edge. Bundles are undone for good. */
    List<Edge> edges() {
        Edge sole = sole();
        if (sole != null) {
            return List.of(sole);
        }
        List<Edge> edges = new ArrayList<>(groups.size());
        for (int i = 0; i < groups.size(); i++) {
            if (groups.get(i) instanceof Bundle bundle) {
                bundle.emptyInto(groups);
            } else {
                edges.add((Edge) groups.get(i));
            }
        }
        groups = new ArrayList<>(edges);
        return edges;
    }

    /** What holds on every edge. There must be one. */
    Facts meet() {
        List<Edge> edges = edges();
        Facts facts = edges.get(0).facts();
        for (Edge edge : edges.subList(1, edges.size())) {
            facts = facts.meet(edge.facts());
        }
        return facts;
    }

    /** The values that all groups agree an expression has, or null. Unlike {@link #meet} it undoes no bundle. */
    @Nullable
    List<Atom> agreedValues(Expr expr, Expressions expressions) {
        List<Atom> agreed = null;
        for (Group group : groups) {
            List<Atom> values = expressions.values(expr, group.facts());
            if (values == null || (agreed != null && !agreed.equals(values))) {
                return null;
            }
            agreed = values;
        }
        return agreed;
    }

    /** Hands over the edges whose facts settle a decision, and keeps the others. */
    void forwardDecided(Decision decision, Forwarder forwarder) {
        int subject = decision.subjectOfEquality();
        Deque<Group> pending = new ArrayDeque<>(groups);
        groups = new ArrayList<>(1);
        Bundle passing = largestBundle(pending, subject);
        if (passing != null) {
            pending.remove(passing);
            pending.addAll(Objects.requireNonNullElse(passing.byKey.remove(decision.key()), List.of()));
        }
        while (!pending.isEmpty()) {
            Group group = pending.removeFirst();
            int edge = decision.decide(group.facts());
            KeySet keys = subject < 0 ? null : group.facts().possible().get(subject);
            if (group instanceof Bundle bundle && (edge < 0 || bundle.subject == subject)) {
                bundle.emptyInto(pending);
            } else if (edge < 0) {
                groups.add(group);
            } else if (edge == 1 && keys != null && keys.isSingle()) {
                passing = passing == null ? new Bundle(subject, group.facts()) : passing;
                passing.add(keys.first(), group);
            } else {
                forwarder.forward(group, edge);
            }
        }
        if (passing != null && !passing.byKey.isEmpty()) {
            forwarder.forward(passing, 1);
        }
    }

    /** Hands over each edge whose facts give the number of a way on, and keeps those for which they give -1. */
    void forwardEach(ToIntFunction<Facts> decide, Forwarder forwarder) {
        List<Edge> edges = edges();
        groups = new ArrayList<>();
        for (Edge edge : edges) {
            int taken = decide.applyAsInt(edge.facts());
            if (taken < 0) {
                groups.add(edge);
            } else {
                forwarder.forward(edge, taken);
            }
        }
    }

    private static @Nullable Bundle largestBundle(Collection<Group> candidates, int subject) {
        Bundle largest = null;
        for (Group group : candidates) {
            if (group instanceof Bundle bundle
                    && bundle.subject == subject
                    && (largest == null || bundle.byKey.size() > largest.byKey.size())) {
                largest = bundle;
            }
        }
        return largest;
    }
}
