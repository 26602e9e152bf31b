package ocse.cse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ObjIntConsumer;
import java.util.function.ToIntFunction;
import ocse.collections.KeySet;
import ocse.ir.Atom;
import org.jspecify.annotations.Nullable;

/**
 * The paper's {@code preds}: the edges into a cont, each with its own facts.
 *
 * <p>Forwarding every edge past every test one at a time takes quadratic time. So edges that go the same way travel as
 * one bundle, which is opened only at a test that its common facts do not decide.
 */
final class Preds {
    /** A clause with fewer edges to the next is short enough for them to travel alone. */
    private static final int LONG_CLAUSE = 8;

    /** One edge or several. */
    sealed interface Bundle {
        /** What holds on every edge of the bundle, though perhaps not all that does. */
        Facts facts();

        /** Adds the bundles that it is made of. */
        default void openInto(Collection<Bundle> bundles) {}
    }

    /**
     * An edge out of a visited cont.
     *
     * @param source null for an edge that counts in the analysis but is not in the output
     * @param slot its index among the successors of the source
     */
    record Edge(@Nullable Visit source, int slot, Facts facts) implements Bundle {}

    /** The failure edge of one test of a clause, and those of the later tests, which all know what it knew. */
    private record Chain(Edge first, Bundle rest, Facts facts) implements Bundle {
        @Override
        public void openInto(Collection<Bundle> bundles) {
            bundles.add(first);
            bundles.add(rest);
        }
    }

    /** Edges that know the key of one subject. A test for a key takes out those that pass, and forwards the others. */
    private static final class ByKey implements Bundle {
        final int subject;
        final Map<Long, List<Bundle>> members = new LinkedHashMap<>();
        Facts facts;

        ByKey(int subject, Facts facts) {
            this.subject = subject;
            this.facts = facts;
        }

        @Override
        public Facts facts() {
            return facts;
        }

        @Override
        public void openInto(Collection<Bundle> bundles) {
            members.values().forEach(bundles::addAll);
        }

        void add(long key, Bundle member) {
            members.computeIfAbsent(key, unused -> new ArrayList<>()).add(member);
            facts = facts.meet(member.facts());
        }
    }

    private List<Bundle> bundles = new ArrayList<>(1);
    private @Nullable Facts meet;

    static Preds of(List<? extends Bundle> bundles) {
        Preds preds = new Preds();
        preds.bundles.addAll(bundles);
        return preds;
    }

    boolean isEmpty() {
        return bundles.isEmpty();
    }

    void add(Bundle bundle) {
        bundles.add(bundle);
        meet = null;
    }

    /** Takes over the edges of another cont. */
    void addAll(Preds other) {
        List<Bundle> smaller = other.bundles;
        if (smaller.size() > bundles.size()) {
            smaller = bundles;
            bundles = other.bundles;
        }
        bundles.addAll(smaller);
        meet = null;
    }

    /** The only edge, or null. */
    @Nullable
    Edge sole() {
        return bundles.size() == 1 && bundles.get(0) instanceof Edge edge ? edge : null;
    }

    /** Every edge, which takes time in proportion to their number. */
    List<Edge> edges() {
        Edge sole = sole();
        if (sole != null) {
            return List.of(sole);
        }
        List<Edge> edges = new ArrayList<>();
        for (Deque<Bundle> pending = new ArrayDeque<>(bundles); !pending.isEmpty(); ) {
            Bundle bundle = pending.removeFirst();
            if (bundle instanceof Edge edge) {
                edges.add(edge);
            }
            bundle.openInto(pending);
        }
        return edges;
    }

    /** What holds on every edge. */
    Facts meet() {
        if (meet == null) {
            List<Edge> edges = edges();
            assert !edges.isEmpty() : "a cont that nothing reaches has no facts";
            meet = edges.get(0).facts();
            for (int i = 1; i < edges.size(); i++) {
                meet = meet.meet(edges.get(i).facts());
            }
        }
        return meet;
    }

    /** The values that an expression has on every edge, or null. Bundles that agree on them are not opened. */
    @Nullable
    List<Atom> available(int expression) {
        List<Atom> agreed = bundles.get(0).facts().avail().get(expression);
        for (Bundle bundle : bundles) {
            if (agreed == null || !agreed.equals(bundle.facts().avail().get(expression))) {
                return meet().avail().get(expression);
            }
        }
        return agreed;
    }

    /** Removes the edges for whose facts there is an outcome, and hands each over with that outcome. */
    void removeDecided(ToIntFunction<Facts> decide, ObjIntConsumer<Bundle> forward) {
        for (Deque<Bundle> pending = removeAll(); !pending.isEmpty(); ) {
            Bundle bundle = pending.removeFirst();
            int outcome = decide.applyAsInt(bundle.facts());
            if (outcome != Decision.UNDECIDED) {
                forward.accept(bundle, outcome);
            } else if (bundle instanceof Edge) {
                bundles.add(bundle);
            } else {
                bundle.openInto(pending);
            }
        }
    }

    /** The same for a test, whose outcome is the index of a successor. Edges that fail it are bundled by their key. */
    void removeDecided(Decision decision, ObjIntConsumer<Bundle> forward) {
        Deque<Bundle> pending = removeAll();
        ByKey failing = decision.isEquality() ? largestByKey(pending, decision.subject()) : null;
        if (failing != null) {
            pending.remove(failing);
            pending.addAll(Objects.requireNonNullElse(
                    failing.members.remove(decision.question().low(0)), List.of()));
        }
        while (!pending.isEmpty()) {
            Bundle bundle = pending.removeFirst();
            KeySet keys = decision.keys(bundle.facts());
            int taken = decision.question().decide(keys);
            if (taken == Decision.UNDECIDED && bundle instanceof Edge) {
                bundles.add(bundle);
            } else if (taken == Decision.UNDECIDED
                    || (bundle instanceof ByKey byKey && byKey.subject == decision.subject())) {
                bundle.openInto(pending);
            } else if (taken == 1 && decision.isEquality() && keys.isSingle()) {
                failing = failing == null ? new ByKey(decision.subject(), bundle.facts()) : failing;
                failing.add(keys.first(), bundle);
            } else {
                forward.accept(bundle, taken);
            }
        }
        if (failing != null && !failing.members.isEmpty()) {
            forward.accept(failing, 1);
        }
    }

    /** Removes every edge, with those of a long clause in one bundle. */
    private Deque<Bundle> removeAll() {
        List<Bundle> all = bundles;
        bundles = new ArrayList<>(1);
        meet = null;
        if (all.size() < LONG_CLAUSE) {
            return new ArrayDeque<>(all);
        }
        Deque<Bundle> removed = new ArrayDeque<>();
        Map<Visit, Bundle> afterTest = new LinkedHashMap<>();
        for (int i = all.size() - 1; i >= 0; i--) {
            Bundle bundle = all.get(i);
            Visit previousTest = null;
            if (bundle instanceof Edge edge && edge.source() != null) {
                Bundle rest = afterTest.remove(edge.source());
                bundle =
                        rest == null ? edge : new Chain(edge, rest, edge.facts().meet(rest.facts()));
                previousTest = edge.source().previousTest;
            }
            if (previousTest == null || afterTest.putIfAbsent(previousTest, bundle) != null) {
                removed.addFirst(bundle);
            }
        }
        removed.addAll(afterTest.values());
        return removed;
    }

    private static @Nullable ByKey largestByKey(Collection<Bundle> candidates, int subject) {
        ByKey largest = null;
        for (Bundle bundle : candidates) {
            if (bundle instanceof ByKey byKey
                    && byKey.subject == subject
                    && (largest == null || byKey.members.size() > largest.members.size())) {
                largest = byKey;
            }
        }
        return largest;
    }
}
