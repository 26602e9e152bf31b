package ocse.cse;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ocse.analysis.FlowGraph;
import ocse.cases.Question;
import ocse.collections.KeySet;
import ocse.collections.RangeMap;
import ocse.cse.Copyable.Kind;
import ocse.ir.Label;
import org.jspecify.annotations.Nullable;

/**
 * The tests of the input, arranged for {@link Lookahead}: what each asks, and which comes after it once the deferred
 * loads are left out.
 *
 * <p>An edge that knows {@code x = 7} fails every clause that asks for another value of {@code x}. So a subject that
 * sends edges past many conts gets an index, which gives for each of its tests and each key the next cont that matters.
 * The map of one clause is that of the next with one key changed, so n clauses cost O(n log n).
 */
final class TestsAhead {
    /** A subject is indexed once it has sent edges over this many times the conts that indexing it would look at. */
    private static final int INDEX_PAYS = 2;

    /** The tests of one subject. */
    private static final class Asked {
        final Question firstQuestion;
        final int first;
        int last;
        boolean hasSeveralCases;
        long contsSkipped;

        /** The steps that may raise and that the index passes, so that only an edge that has made them may use it. */
        final List<Copyable.Shared> assumed = new ArrayList<>();

        Asked(Question firstQuestion, int first) {
            this.firstQuestion = firstQuestion;
            this.first = first;
        }
    }

    private final Context context;
    private final FlowGraph input;
    private final Copyable copyable;
    private final Budget budget;
    private final @Nullable Decision[] decisions;
    private final @Nullable Asked[] askedAt;
    private final Map<Integer, Asked> asked = new HashMap<>();
    private final int[] pastDeferred;
    private final List<@Nullable RangeMap<Label>> index;

    TestsAhead(Context context, FlowGraph input, Copyable copyable, Graph graph, Equiv equiv, Budget budget) {
        this.context = context;
        this.input = input;
        this.copyable = copyable;
        this.budget = budget;
        decisions = new Decision[input.size()];
        askedAt = new Asked[input.size()];
        pastDeferred = new int[input.size()];
        index = new ArrayList<>(Collections.nCopies(input.size(), null));
        boolean byValue = context.variant().has(Extension.CONSTANTS);
        for (int node = 0; node < input.size(); node++) {
            if (copyable.kind(node) == Kind.TEST) {
                add(node, Decision.of(graph.rename(input.term(node)), byValue, equiv, context.scales()));
            }
        }
        for (int node = input.size() - 1; node >= 0; node--) {
            pastDeferred[node] = copyable.kind(node) == Kind.DEFERRED && !isExit(node) ? successor(node, 0) : node;
        }
    }

    private void add(int node, Decision decision) {
        decisions[node] = decision;
        Asked tests = asked.computeIfAbsent(decision.subject(), unused -> new Asked(decision.question(), node));
        tests.last = node;
        tests.hasSeveralCases |= !decision.question().cases().equals(tests.firstQuestion.cases());
        askedAt[node] = tests;
    }

    Decision decision(int test) {
        return requireNonNull(decisions[test]);
    }

    boolean asks(int node, int subject) {
        return decisions[node] != null && decisions[node].subject() == subject;
    }

    /** The last test of a subject, or -1. */
    int lastTest(int subject) {
        Asked tests = asked.get(subject);
        return tests == null ? -1 : tests.last;
    }

    /** Whether another test asks something else of the same subject. */
    boolean hasOtherCases(int test) {
        return requireNonNull(askedAt[test]).hasSeveralCases;
    }

    /** Whether all the edges into a cont meet there, so that nothing beyond it can tell them apart. */
    boolean isExit(int node) {
        return copyable.kind(node) == Kind.FIXED || input.isLoopHead(node) || copyable.beginsSegment(node);
    }

    /** Whether an edge may go past a cont without running it. A step that may raise must run, unless it has. */
    boolean maySkip(int node, Facts facts) {
        if (copyable.kind(node) != Kind.STEP || !mayRaise(node)) {
            return true;
        }
        Copyable.Shared shared = copyable.computedBy(node);
        return shared != null && shared.isAvailable(facts);
    }

    int successor(int node, int edge) {
        int next = input.successors(node)[edge];
        return next > node ? pastDeferred[next] : next;
    }

    /** Where a test that some keys decide leads: to its successor or, by the index, further. */
    int skip(int test, int taken, KeySet keys, Facts facts) {
        Asked tests = requireNonNull(askedAt[test]);
        int next = successor(test, taken);
        RangeMap<Label> targets = index.get(test);
        if (targets == null) {
            // The first edge into a join leaves the first test of a clause, so a failure counts the whole clause.
            tests.contsSkipped += isExit(next) ? 0 : next - input.predecessors(input.successors(test)[taken])[0];
            if (tests.contsSkipped > (long) INDEX_PAYS * (tests.last - tests.first + 1)) {
                buildIndex(tests, facts);
            }
            return next;
        }
        Label target = targets.get(keys.first());
        if (!keys.isSingle()
                && targets.findOther(target, keys.first(), keys.last(), false).isPresent()) {
            return next;
        }
        for (Copyable.Shared step : tests.assumed) {
            if (!step.isAvailable(facts)) {
                return next;
            }
        }
        return input.node(target);
    }

    private void buildIndex(Asked tests, Facts facts) {
        budget.spendSteps(tests.last - tests.first);
        List<@Nullable RangeMap<Label>> maps = new ArrayList<>(Collections.nCopies(tests.last - tests.first + 1, null));
        for (int node = tests.last; node >= tests.first; node--) {
            Kind kind = copyable.kind(node);
            if (kind == Kind.TEST) {
                maps.set(node - tests.first, indexTest(node, tests, maps));
            } else if (kind == Kind.STEP && maySkip(node, facts)) {
                Copyable.Shared shared = copyable.computedBy(node);
                if (mayRaise(node) && !tests.assumed.contains(shared)) {
                    tests.assumed.add(requireNonNull(shared));
                }
                maps.set(node - tests.first, mapAfter(node, 0, tests, maps));
            }
        }
    }

    /** A test of the subject sends each key its own way. Another test is passed by the keys for which its ways agree. */
    private RangeMap<Label> indexTest(int node, Asked tests, List<@Nullable RangeMap<Label>> maps) {
        Question question = decision(node).question();
        RangeMap<Label> map = mapAfter(node, question.cases().size(), tests, maps);
        for (int edge = 0; edge < question.cases().size(); edge++) {
            RangeMap<Label> onEdge = mapAfter(node, edge, tests, maps);
            map = askedAt[node] == tests
                    ? map.with(question.low(edge), question.high(edge), onEdge)
                    : map.sharedWith(onEdge, input.label(node));
        }
        if (askedAt[node] == tests) {
            index.set(node, map);
        }
        return map;
    }

    private RangeMap<Label> mapAfter(int node, int edge, Asked tests, List<@Nullable RangeMap<Label>> maps) {
        int next = successor(node, edge);
        RangeMap<Label> map = isExit(next) || next > tests.last ? null : maps.get(next - tests.first);
        return map == null ? RangeMap.uniform(input.label(next)) : map;
    }

    private boolean mayRaise(int step) {
        return context.effects().of(input.term(step)).mayRaise();
    }
}
