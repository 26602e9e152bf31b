package ocse.dce;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ocse.analysis.FlowGraph;
import ocse.analysis.ProgramEffects;
import ocse.analysis.Terms;
import ocse.ir.Atom;
import ocse.ir.Expr;
import ocse.ir.Term;
import ocse.ir.Var;

/**
 * The variables and terms of a function that its behaviour depends on. Everything starts out as not needed, so values
 * that only feed each other round a loop are not either.
 *
 * <p>Effects, returns and raises are needed, and so is what they use. A store to an object that was allocated here is
 * needed only once the object is. A branch is needed if its arms come to different needed things first. Loop heads
 * always stay, since a loop may never end.
 */
final class NeededCode {
    /**
     * A branch that turns out to be needed can make an earlier iteration's branch needed, which takes another sweep.
     * Real code settles in two or three; past this many, all branches are kept.
     */
    private static final int MAX_SWEEPS = 8;

    private final FlowGraph graph;
    private final int[] binders;
    private final int[] indices;
    private final BitSet variables = new BitSet();
    private final BitSet terms = new BitSet();
    /** The conts whose parameters all stay, because something other than a jump passes them. */
    private final BitSet fixed = new BitSet();
    /** The conts that cannot be skipped. */
    private final BitSet stops = new BitSet();

    private final int[] onward;
    private final Map<Var, List<Integer>> storesTo = new HashMap<>();
    private final Deque<Var> pending = new ArrayDeque<>();

    /** Expects that only expressions that may raise have handlers. */
    NeededCode(FlowGraph graph, ProgramEffects effects) {
        this.graph = graph;
        binders = new int[graph.function().varLimit()];
        indices = new int[binders.length];
        onward = new int[graph.size()];
        for (int node = 0; node < graph.size(); node++) {
            List<Var> parameters = graph.cont(node).parameters();
            for (int index = 0; index < parameters.size(); index++) {
                binders[parameters.get(index).id()] = node;
                indices[parameters.get(index).id()] = index;
            }
            stops.set(node, graph.isLoopHead(node));
        }
        fix(0);
        needEffects(effects);
        int sweeps = 1;
        while (sweep(sweeps >= MAX_SWEEPS)) {
            sweeps++;
        }
    }

    boolean isNeeded(Var variable) {
        return variables.get(variable.id());
    }

    /** Of a jump, only the operands that go to needed parameters are needed. */
    boolean isTermNeeded(int node) {
        return terms.get(node);
    }

    boolean keeps(int node, Var parameter) {
        return fixed.get(node) || isNeeded(parameter);
    }

    /** The first cont from this one on that cannot be skipped. */
    int stopFrom(int node) {
        return stops.get(node) ? node : onward[node];
    }

    /** Where a cont whose term is not needed can go instead. None of the parameters there is needed. */
    int onward(int node) {
        return onward[node];
    }

    private void needEffects(ProgramEffects effects) {
        BitSet overwritten = OverwrittenStores.in(graph, effects);
        for (int node = 0; node < graph.size(); node++) {
            Term term = graph.term(node);
            if (overwritten.get(node)) {
                continue;
            }
            if (term instanceof Term.Continue step
                    && step.expr() instanceof Expr.Store store
                    && store.object() instanceof Var object
                    && Terms.definition(graph, binders[object.id()]) instanceof Expr.Construct) {
                storesTo.computeIfAbsent(object, unused -> new ArrayList<>()).add(node);
            } else if (returns(term) || !effects.of(term).isRemovable()) {
                needTerm(node);
            }
        }
        propagate();
    }

    private boolean returns(Term term) {
        return term instanceof Term.Continue step
                && step.next().equals(graph.function().tail());
    }

    /** Finds where each term that is not needed leads, last first. Says whether it came to need any. */
    private boolean sweep(boolean keepsBranches) {
        boolean grew = false;
        for (int node = graph.size() - 1; node >= 0; node--) {
            if (terms.get(node)) {
                continue;
            }
            int[] successors = graph.successors(node);
            onward[node] = stopFrom(successors[0]);
            boolean agree = successors.length == 1 || !keepsBranches;
            for (int i = 1; i < successors.length && agree; i++) {
                agree = areAlike(onward[node], stopFrom(successors[i]));
            }
            if (!agree) {
                needTerm(node);
                propagate();
                grew = true;
            }
        }
        return grew;
    }

    /** Whether two stops are one, or are equal jumps. */
    private boolean areAlike(int one, int other) {
        if (one == other) {
            return true;
        }
        List<Atom> arguments = Terms.arguments(graph.term(one));
        return arguments != null
                && arguments.equals(Terms.arguments(graph.term(other)))
                && graph.term(one).successors().equals(graph.term(other).successors());
    }

    private void needTerm(int node) {
        if (terms.get(node)) {
            return;
        }
        terms.set(node);
        stops.set(node);
        graph.term(node).operands().forEach(this::need);
        if (graph.term(node) instanceof Term.Continue) {
            for (int successor : graph.successors(node)) {
                fix(successor);
            }
        }
    }

    private void fix(int node) {
        if (node == 0 || !graph.cont(node).parameters().isEmpty()) {
            fixed.set(node);
            stops.set(node);
        }
    }

    private void need(Atom atom) {
        if (atom instanceof Var variable && !isNeeded(variable)) {
            variables.set(variable.id());
            pending.push(variable);
        }
    }

    private void propagate() {
        while (!pending.isEmpty()) {
            Var variable = pending.pop();
            int binder = binders[variable.id()];
            stops.set(binder);
            for (int source : graph.predecessors(binder)) {
                List<Atom> arguments = Terms.arguments(graph.term(source));
                if (arguments == null) {
                    needTerm(source);
                } else {
                    terms.set(source);
                    stops.set(source);
                    need(arguments.get(indices[variable.id()]));
                }
            }
            storesTo.getOrDefault(variable, List.of()).forEach(this::needTerm);
        }
    }
}
