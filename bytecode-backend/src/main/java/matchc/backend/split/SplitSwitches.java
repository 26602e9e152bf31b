package matchc.backend.split;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import matchc.backend.layout.Lowered;
import matchc.backend.layout.Synthetic;
import matchc.backend.lower.Steps;
import ocse.analysis.Dominators;
import ocse.analysis.FlowGraph;
import ocse.ir.Atom;
import ocse.ir.Case;
import ocse.ir.Constant;
import ocse.ir.Cont;
import ocse.ir.Function;
import ocse.ir.FunctionBuilder;
import ocse.ir.Label;
import ocse.ir.Term;
import ocse.ir.Test;
import ocse.ir.Type;

/**
 * Cuts each switch that is too wide for a method into narrower ones, chosen by binary search on the key. A switch stays
 * whole if it fits with calls for its arms, since each step of the search is one more jump to mispredict. Otherwise the
 * pieces are sized to hold their small arms too, so that those need no method each.
 *
 * <pre>
 * before:  switch x: 1 .. 1000
 * after:   if x &lt;= 500 then (switch x: 1 .. 500) else (switch x: 501 .. 1000)
 * </pre>
 */
final class SplitSwitches {
    /** An arm up to this size is worth keeping beside its switch. */
    private static final int SMALL_ARM = 48;

    private final FlowGraph graph;
    private final int budget;
    private final FunctionBuilder builder;

    /** For each node, what a method pays for an edge to it: the code it dominates if that is small, else a call. */
    private final int[] armSizes;

    /** The same, if every arm that is larger than a call becomes one. */
    private final int[] leastSizes;

    private SplitSwitches(FlowGraph graph, int budget) {
        this.graph = graph;
        this.budget = budget;
        builder = FunctionBuilder.editing(graph.function());
        Dominators dominators = Dominators.of(graph);
        LiveSets live = new LiveSets(graph, Integer.MAX_VALUE, false);
        armSizes = new int[graph.size()];
        leastSizes = new int[graph.size()];
        int[] below = new int[graph.size()];
        for (int node = graph.size() - 1; node > 0; node--) {
            below[node] += Sizes.of(graph.term(node));
            for (int successor : graph.successors(node)) {
                below[node] += dominators.immediate(successor) == node ? 0 : Sizes.ofCall(0);
            }
            below[dominators.immediate(node)] += below[node];
            int call = Sizes.ofCall(live.before(node).size());
            armSizes[node] = below[node] <= SMALL_ARM ? below[node] : call;
            leastSizes[node] = below[node] <= Partition.TINY_TAIL ? below[node] : Math.min(below[node], call);
        }
    }

    static Function run(Function function, int budget) {
        SplitSwitches pass = new SplitSwitches(FlowGraph.of(function), budget);
        for (int node = 0; node < pass.graph.size(); node++) {
            if (pass.graph.term(node) instanceof Term.Switch term && term.arms().size() > 1) {
                pass.split(node, term);
            }
        }
        return pass.builder.build();
    }

    private void split(int node, Term.Switch term) {
        List<Term.Switch.Arm> arms = new ArrayList<>(term.arms());
        arms.sort(Comparator.comparingLong(arm -> keyOf(arm.which())));
        int room = Math.max(1, budget - Sizes.SWITCH - armSizes[graph.node(term.otherwise())]);
        List<List<Term.Switch.Arm>> pieces = cut(arms, room, armSizes);
        if (pieces.size() == 1 || cut(arms, room, leastSizes).size() == 1) {
            return;
        }
        Cont cont = graph.cont(node);
        Steps steps = new Steps(builder, graph.label(node), cont.parameters(), cont.position());
        Case first = arms.get(0).which();
        if (!isSearchable(pieces)) {
            Label rest = term.otherwise();
            for (int index = pieces.size() - 1; index >= 0; index--) {
                rest = add(new Term.Switch(term.subject(), pieces.get(index), rest), cont);
            }
            steps.end(Term.jump(rest));
            return;
        }
        Atom key = term.subject();
        if (first instanceof Case.Tag tag) {
            Lowered tagOf =
                    new Lowered(Lowered.Kind.TAG, List.of(), tag.constructor().type());
            key = steps.bind(Type.INT, Steps.operation(tagOf.primitive(), key));
        } else if (first instanceof Case.Text) {
            key = steps.bind(Type.INT, Steps.operation(Synthetic.call(Synthetic.HASH, Type.INT), key));
        }
        steps.end(Term.jump(search(pieces, key, term, cont)));
    }

    private List<List<Term.Switch.Arm>> cut(List<Term.Switch.Arm> arms, int room, int[] sizes) {
        List<List<Term.Switch.Arm>> pieces = new ArrayList<>();
        Set<Label> targets = new HashSet<>();
        int start = 0;
        int size = 0;
        for (int index = 0; index < arms.size(); index++) {
            Term.Switch.Arm arm = arms.get(index);
            int own = Sizes.of(
                    arm.which(), index == 0 ? null : arms.get(index - 1).which());
            int target = sizes[graph.node(arm.target())];
            if (index > start && size + own + (targets.contains(arm.target()) ? 0 : target) > room) {
                pieces.add(arms.subList(start, index));
                targets.clear();
                start = index;
                size = 0;
            }
            size += own + (targets.add(arm.target()) ? target : 0);
        }
        pieces.add(arms.subList(start, arms.size()));
        return pieces;
    }

    /** The constructors of an open type have no key, and strings with one hash cannot be told apart by it. */
    private static boolean isSearchable(List<List<Term.Switch.Arm>> pieces) {
        for (int index = 1; index < pieces.size(); index++) {
            List<Term.Switch.Arm> lower = pieces.get(index - 1);
            if (keyOf(lower.get(lower.size() - 1).which())
                    == keyOf(pieces.get(index).get(0).which())) {
                return false;
            }
        }
        return true;
    }

    private Label search(List<List<Term.Switch.Arm>> pieces, Atom key, Term.Switch term, Cont cont) {
        if (pieces.size() == 1) {
            return add(new Term.Switch(term.subject(), pieces.get(0), term.otherwise()), cont);
        }
        int middle = pieces.size() / 2;
        Case pivot = pieces.get(middle).get(0).which();
        Constant.Ordinal.Kind kind = pivot instanceof Case.Range range ? range.kind() : Constant.Ordinal.Kind.INT;
        Test below = new Test.Is(key, new Case.Range(kind, kind.min(), keyOf(pivot) - 1));
        Label lower = search(pieces.subList(0, middle), key, term, cont);
        return add(new Term.Branch(below, lower, search(pieces.subList(middle, pieces.size()), key, term, cont)), cont);
    }

    private Label add(Term term, Cont like) {
        return builder.add(new Cont(List.of(), term, like.position()));
    }

    private static long keyOf(Case which) {
        if (which instanceof Case.Tag tag) {
            return tag.constructor().isOpen() ? 0 : tag.constructor().tag();
        }
        return which instanceof Case.Text text ? text.value().hashCode() : ((Case.Range) which).low();
    }
}
