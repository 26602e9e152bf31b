package matchc.explain;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import matchc.explain.outline.Snapshot;
import matchc.explain.outline.Speller;
import matchc.explain.source.Clause;
import matchc.explain.source.Origin;
import matchc.explain.source.Place;
import matchc.explain.source.Prose;
import ocse.analysis.FlowGraph;
import ocse.collections.IntMap;
import ocse.ir.Atom;
import ocse.ir.Effects;
import ocse.ir.Expr;
import ocse.ir.Term;
import ocse.ir.Test;
import ocse.ir.Var;
import org.jspecify.annotations.Nullable;

/**
 * Finds the guards whose effects make a tree test a value twice. Splitting settles each value once on a path, so a
 * second test with a guard's effect in between is that guard's doing. Either the guard may have changed the value, or
 * it could not be copied, and the paths that meet at it forget what they knew.
 */
final class RepeatedTests {
    private static final int GUARD_WIDTH = 48;
    private static final int MAX_GUARDS = 8;
    private static final int MAX_NAMED = 4;

    /** The values tested since the last effect, and those tested before one, with the node of that effect. */
    private record Tested(IntMap<Integer> since, IntMap<Integer> before) {
        static final Tested NOTHING = new Tested(IntMap.empty(), IntMap.empty());

        Tested union(Tested other) {
            return new Tested(since.union(other.since), before.union(other.before));
        }
    }

    /** A value by the way it is reached, whenever that is done. */
    private record Access(int number, String text, boolean changes) {}

    /** What is tested again after one guard, and by which clauses. */
    private record Repeats(Set<String> changed, Set<String> forgotten, Set<String> clauses) {}

    private final Origin origin;
    private final FlowGraph graph;
    private final Snapshot snapshot;
    private final Speller speller;
    private final Map<Var, Access> accesses = new HashMap<>();
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Map<Integer, Map<String, Repeats>> repeats = new TreeMap<>();

    private RepeatedTests(Origin origin, FlowGraph graph, Snapshot snapshot, Speller names) {
        this.origin = origin;
        this.graph = graph;
        this.snapshot = snapshot;
        speller = new Speller(
                snapshot.types(),
                variable ->
                        accesses.containsKey(variable) ? accesses.get(variable).text() : names.atom(variable));
    }

    /** A sentence for each such guard. */
    static List<String> find(Origin origin, FlowGraph graph, Snapshot snapshot, Speller names) {
        RepeatedTests search = new RepeatedTests(origin, graph, snapshot, names);
        for (int node = 0; node < graph.size(); node++) {
            if (search.isEffect(node)) {
                search.walk();
                break;
            }
        }
        return search.sentences();
    }

    private Place place(int node) {
        return origin.place(graph.cont(node).position());
    }

    private boolean isEffect(int node) {
        return (place(node).selects() || !origin.hasMatches())
                && !snapshot.effects().of(graph.term(node)).writes().isEmpty();
    }

    private void walk() {
        @Nullable Tested[] arriving = new Tested[graph.size()];
        for (int node = 0; node < graph.size(); node++) {
            Tested known = arriving[node];
            boolean isSelecting = place(node).selects() || !origin.hasMatches();
            define(node);
            Tested after = isSelecting ? pass(node, known == null ? Tested.NOTHING : known) : Tested.NOTHING;
            for (int target : graph.successors(node)) {
                Tested others = arriving[target];
                arriving[target] = others == null ? after : others.union(after);
            }
        }
    }

    private void define(int node) {
        int[] sources = graph.predecessors(node);
        List<Var> parameters = graph.cont(node).parameters();
        if (parameters.size() != 1 || sources.length == 0) {
            return;
        }
        Access agreed = null;
        for (int source : sources) {
            Access access = graph.term(source) instanceof Term.Continue step && graph.node(step.next()) == node
                    ? access(step.expr())
                    : null;
            if (access == null || (agreed != null && agreed.number() != access.number())) {
                return;
            }
            agreed = access;
        }
        accesses.put(parameters.get(0), requireNonNull(agreed));
    }

    private @Nullable Access access(Expr expr) {
        Effects effects = snapshot.effects().of(expr);
        if (expr instanceof Expr.Values values) {
            return access(values.operands().get(0));
        } else if (!effects.isReusable()) {
            return null;
        }
        StringBuilder key = new StringBuilder(
                expr instanceof Expr.Load load ? load.constructor().name() : "");
        boolean changes = !effects.reads().isEmpty();
        for (Atom operand : expr.operands()) {
            key.append(' ').append(access(operand).number());
            changes |= access(operand).changes();
        }
        String text = Prose.shorten(speller.nested(expr), GUARD_WIDTH);
        return new Access(number(key + " " + text), text, changes);
    }

    private Access access(Atom atom) {
        Access known = atom instanceof Var variable ? accesses.get(variable) : null;
        return known != null
                ? known
                : new Access(
                        number(atom instanceof Var variable ? "#" + variable.id() : atom.toString()),
                        speller.atom(atom),
                        false);
    }

    private int number(String key) {
        return numbers.computeIfAbsent(key, unused -> numbers.size());
    }

    private Tested pass(int node, Tested tested) {
        if (isEffect(node)) {
            IntMap<Integer> before = tested.before();
            for (int value : tested.since().values()) {
                before = before.put(value, node);
            }
            return new Tested(IntMap.empty(), before);
        }
        Access subject = subject(graph.term(node));
        if (subject == null) {
            return tested;
        }
        Integer effect = tested.before().get(subject.number());
        if (effect != null
                && (subject.changes() || !origin.hasMatches() || !place(effect).equals(place(node)))) {
            record(effect, node, subject);
        }
        return new Tested(
                tested.since().put(subject.number(), subject.number()),
                tested.before().remove(subject.number()));
    }

    private @Nullable Access subject(Term term) {
        if (term instanceof Term.Branch branch && branch.test() instanceof Test.Holds holds) {
            return access(new Expr.Operation(holds.predicate(), holds.operands()));
        }
        return term instanceof Term.Branch || term instanceof Term.Switch
                ? access(term.operands().get(0))
                : null;
    }

    private void record(int effect, int test, Access subject) {
        Repeats found = repeats.computeIfAbsent(graph.cont(effect).position().line(), unused -> new LinkedHashMap<>())
                .computeIfAbsent(
                        culprit(effect),
                        unused -> new Repeats(new LinkedHashSet<>(), new LinkedHashSet<>(), new LinkedHashSet<>()));
        (subject.changes() ? found.changed() : found.forgotten()).add(Prose.code(subject.text()));
        Clause clause = place(test).clause();
        if (clause != null) {
            found.clauses().add(clause.name());
        }
    }

    private String culprit(int effect) {
        Place place = place(effect);
        Clause clause = place.clause();
        if (clause == null || !place.selects()) {
            return "The step "
                    + Prose.code(((Term.Continue) graph.term(effect)).expr().accept(speller));
        }
        boolean isGuard = place.part() == Place.Part.GUARD;
        return (isGuard ? "The guard of " : "The pattern of ") + clause.name() + " (line "
                + clause.whole().line() + "), "
                + Prose.code(Prose.excerpt(
                        isGuard ? clause.guard() : clause.pattern().text(), GUARD_WIDTH)) + ",";
    }

    private List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        repeats.values().forEach(line -> line.forEach((culprit, found) -> sentences.add(sentence(culprit, found))));
        if (sentences.size() > MAX_GUARDS + 1) {
            int others = sentences.size() - MAX_GUARDS;
            sentences.subList(MAX_GUARDS, sentences.size()).clear();
            sentences.add(Prose.count(others, "more guard") + " have effects that force a test to be repeated.");
        }
        return sentences;
    }

    private static String sentence(String culprit, Repeats found) {
        List<String> reasons = new ArrayList<>();
        if (!found.changed().isEmpty()) {
            reasons.add("it may change " + named(found.changed()));
        }
        if (!found.forgotten().isEmpty()) {
            reasons.add("it cannot be copied, so the paths that meet there forget " + named(found.forgotten()));
        }
        return culprit + " has effects that force a test to be repeated"
                + (found.clauses().isEmpty() ? "" : " in " + named(found.clauses())) + ": "
                + String.join(", and ", reasons) + ".";
    }

    private static String named(Set<String> items) {
        return Prose.list(List.copyOf(items), "and", MAX_NAMED);
    }
}
