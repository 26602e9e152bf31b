package ocse.cse;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import ocse.analysis.FlowGraph;
import ocse.analysis.Terms;
import ocse.cases.Question;
import ocse.collections.IntMap;
import ocse.collections.KeySet;
import ocse.cse.Copyable.Kind;
import ocse.cse.Preds.Edge;
import ocse.ir.Case;
import ocse.ir.Label;
import ocse.ir.Term;
import ocse.ir.Var;

/**
 * The extension of online CSE that keeps at a join what only some of its edges know. Where the paper meets all the
 * edges, this groups them by the tests that they have still to make, and the join is visited once for each group.
 *
 * <pre>
 * before:  if x = 1 and y = 1: a       after:  switch x
 *          else if y = 2: b                      1:    switch y   1: a   2: b   else d
 *          else if x = 2: c                      2:    if y = 2: b else c
 *          else d                                else: if y = 2: b else d
 * </pre>
 *
 * <p>Two more things make the result as good as Maranget's trees. An edge is forwarded past every test that is not open
 * for it ({@link Lookahead}), and the first open test of a subject asks at once all that the later ones would ({@link
 * #widen}). Sestoft gets trees from a naive matcher in much the same way.
 *
 * <p>It expects constants to have been propagated and tests to be in canonical form. With a {@link Budget} that allows
 * no splitting, every method here leaves its cont as it is.
 *
 * <p>Leaves undone: a guard with effects is not copied, so after it only what all its edges knew is known.
 */
final class Splitting {
    private final Context context;
    private final FlowGraph input;
    private final Graph graph;
    private final Budget budget;
    private final Copyable copyable;
    private final TestsAhead tests;
    private final Lookahead lookahead;
    private final DeferredLoads loads;

    Splitting(Context context, FlowGraph input, Graph graph, Equiv equiv, Budget budget) {
        this.context = context;
        this.input = input;
        this.graph = graph;
        this.budget = budget;
        copyable = new Copyable(input, context.effects(), equiv, graph, budget);
        tests = new TestsAhead(context, input, copyable, graph, equiv, budget);
        lookahead = new Lookahead(input, copyable, tests, budget);
        loads = new DeferredLoads(graph, copyable, budget);
    }

    boolean mayCopy(int node) {
        return copyable.kind(node) != Kind.FIXED;
    }

    boolean beginsSegment(int node) {
        return copyable.beginsSegment(node);
    }

    /** What a cont binds. A shared variable is bound where it is computed instead. */
    List<Var> parameters(int node) {
        return copyable.receivedBy(node) != null ? List.of() : input.cont(node).parameters();
    }

    /** A test has the subject that looking ahead knows it by, even if its variable has been substituted since. */
    Decision decision(Visit test) {
        Decision original = tests.decision(test.node);
        return test.term instanceof Term.Switch
                ? new Decision(original.subject(), requireNonNull(Question.of(test.term, context.scales())), false)
                : original;
    }

    /** Figure 20, repeated: sends each edge into a cont on to the first that matters to it. */
    void forwardEdges(Visit cont) {
        cont.preds.removeDecided(
                facts -> {
                    int destination = lookahead.destination(cont.node, facts);
                    return destination == cont.node ? Decision.UNDECIDED : destination;
                },
                (edges, destination) -> graph.forward(cont, edges, input.label(destination)));
    }

    /** A copy of a cont for each group of its edges. The last group keeps the cont itself. */
    List<Visit> split(Visit cont) {
        int horizon = mayCopy(cont.node) && cont.preds.sole() == null ? lastTestOfADifference(cont.preds) : -1;
        if (horizon < cont.node) {
            return List.of(cont);
        }
        Map<Long, List<Edge>> bySignature = new LinkedHashMap<>();
        for (Edge edge : cont.preds.edges()) {
            long signature = lookahead.survey(cont.node, horizon, edge.facts()).signature();
            bySignature.computeIfAbsent(signature, unused -> new ArrayList<>()).add(edge);
        }
        List<Preds> groups = new ArrayList<>();
        bySignature.forEach((signature, edges) -> addGroups(cont.node, horizon, signature, edges, groups));
        List<Visit> copies = new ArrayList<>();
        for (Preds group : groups.subList(0, groups.size() - 1)) {
            copies.add(graph.copy(cont, group));
        }
        cont.preds = groups.get(groups.size() - 1);
        copies.add(cont);
        return copies;
    }

    /** The last test of a subject of which the edges know different things, or -1. Later tests cannot tell them apart. */
    private int lastTestOfADifference(Preds preds) {
        IntMap<KeySet> common = preds.meet().bool();
        List<Integer> subjects = new ArrayList<>();
        for (Edge edge : preds.edges()) {
            edge.facts().bool().without(common).forEach((subject, keys) -> subjects.add(subject));
            subjects.addAll(edge.facts().bool().keysWithOtherValuesIn(common));
        }
        int last = -1;
        for (int subject : subjects) {
            last = Math.max(last, tests.lastTest(subject));
        }
        return last;
    }

    /**
     * Edges with the same open tests are one group, unless their meet has more. That happens when they rule out a
     * clause for different reasons, of which the meet keeps neither.
     */
    private void addGroups(int node, int horizon, long signature, List<Edge> edges, List<Preds> groups) {
        Preds all = Preds.of(edges);
        if (edges.size() == 1 || lookahead.survey(node, horizon, all.meet()).signature() == signature) {
            groups.add(all);
        } else {
            addGroups(node, horizon, signature, edges.subList(0, edges.size() / 2), groups);
            addGroups(node, horizon, signature, edges.subList(edges.size() / 2, edges.size()), groups);
        }
    }

    /** Fits the term of one copy to its facts, before it is visited as in the paper. */
    void specialize(Visit cont) {
        if (!mayCopy(cont.node)) {
            if (copyable.followsCopyable(cont.node)) {
                loads.computeLive(cont);
            }
            return;
        }
        // The edges into a cont with parameters could not be forwarded, so it skips ahead itself.
        boolean skipsAhead = context.variant().has(Extension.CONTEXT) && !cont.isBypassable();
        int destination = skipsAhead ? lookahead.destination(cont.node, cont.preds.meet()) : cont.node;
        Copyable.Shared value = copyable.computedBy(cont.node);
        if (destination != cont.node) {
            graph.rewrite(cont, Term.jump(input.label(destination)));
        } else if (Terms.tests(cont.term) > 0) {
            graph.rewrite(cont, widen(cont));
        } else if (value != null && cont.term instanceof Term.Continue step) {
            if (copyable.kind(cont.node) == Kind.STEP) {
                loads.computeInPlace(cont, value, step.handler());
            }
            graph.rewrite(cont, Term.jump(step.next()));
        }
    }

    /**
     * A test as a switch on every case that an open test asks of its subject. Each arm still leads where the test did,
     * but its edge knows the answers to all the later ones, so no path tests the subject again.
     */
    private Term widen(Visit test) {
        Decision decision = tests.decision(test.node);
        KeySet possible = decision.keys(test.preds.meet());
        boolean isTwoWay = possible.first() + 1 == possible.last() || !tests.hasOtherCases(test.node);
        if (isTwoWay || decision.question().decide(possible) != Decision.UNDECIDED) {
            return test.term;
        }
        List<Question> asked = new ArrayList<>(List.of(decision.question()));
        int horizon = tests.lastTest(decision.subject());
        for (int open : lookahead.survey(test.node, horizon, test.preds.meet()).openTests()) {
            if (tests.asks(open, decision.subject())) {
                asked.add(tests.decision(open).question());
            }
        }
        List<Label> targets = test.term.successors();
        List<Term.Switch.Arm> arms = new ArrayList<>();
        for (KeySet keys : partition(possible, asked)) {
            for (Case which : decision.question().scale().cases(keys.first(), keys.last())) {
                arms.add(new Term.Switch.Arm(
                        which, targets.get(decision.question().decide(keys))));
            }
        }
        return arms.size() <= 1
                ? test.term
                : new Term.Switch(test.term.operands().get(0), arms, targets.get(targets.size() - 1));
    }

    /** The possible keys that lie in some case, cut into the longest runs that no case divides. */
    private static List<KeySet> partition(KeySet possible, List<Question> questions) {
        TreeSet<Long> starts = new TreeSet<>();
        KeySet inNoCase = possible;
        for (Question question : questions) {
            for (int edge = 0; edge < question.cases().size(); edge++) {
                starts.add(question.low(edge));
                starts.add(question.high(edge) == Long.MAX_VALUE ? question.low(edge) : question.high(edge) + 1);
                inNoCase = inNoCase.without(question.low(edge), question.high(edge));
            }
        }
        List<KeySet> runs = new ArrayList<>();
        for (long start : starts) {
            Long next = starts.higher(start);
            KeySet run = possible.within(start, next == null ? Long.MAX_VALUE : next - 1);
            if (!run.isEmpty() && !inNoCase.overlaps(run.first(), run.last())) {
                runs.add(run);
            }
        }
        return runs;
    }

    /** Computes the deferred operands of a copy that is about to be emitted, and charges it to the budget. */
    void prepareToEmit(Visit cont) {
        if (mayCopy(cont.node)) {
            loads.compute(cont, cont.term.operands());
            budget.spendTests(Terms.tests(cont.term));
            if (copyable.kind(cont.node) == Kind.STEP) {
                budget.spendExpression();
            }
        }
    }
}
