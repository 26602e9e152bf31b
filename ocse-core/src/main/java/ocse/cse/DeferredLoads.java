package ocse.cse;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import ocse.cse.Copyable.Shared;
import ocse.cse.Preds.Edge;
import ocse.ir.Atom;
import ocse.ir.Label;
import ocse.ir.Term;
import ocse.ir.Var;
import org.jspecify.annotations.Nullable;

/**
 * Emits the loads that edges have gone past, where their values are first needed. So an edge can skip any number of
 * clauses, and a variable that only an arm uses is loaded in that arm.
 */
final class DeferredLoads {
    private final Graph graph;
    private final Copyable copyable;
    private final Budget budget;

    DeferredLoads(Graph graph, Copyable copyable, Budget budget) {
        this.graph = graph;
        this.copyable = copyable;
        this.budget = budget;
    }

    /** Computes what the code that is not copied still needs, on the way into it. */
    void computeLive(Visit cont) {
        List<Atom> live = new ArrayList<>();
        for (Var variable : copyable.deferredAt(cont.node)) {
            live.add(graph.rename(variable));
        }
        for (int i = 0; i < live.size() && cont.isBypassable() && cont.preds.sole() == null; i++) {
            computeWhereLacking(cont, requireNonNull(copyable.shared(live.get(i))));
        }
        compute(cont, live);
    }

    /** If only some edges have a value, the others compute it before they join, so that no path computes it twice. */
    private void computeWhereLacking(Visit cont, Shared value) {
        Preds having = new Preds();
        Preds lacking = new Preds();
        for (Edge edge : cont.preds.edges()) {
            (value.isAvailable(edge.facts()) ? having : lacking).add(edge);
        }
        if (!having.isEmpty() && !lacking.isEmpty()) {
            Visit detour = graph.copy(cont, lacking);
            graph.rewrite(detour, Term.jump(cont.label));
            compute(detour, List.of(value.variable()));
            graph.emit(detour);
            having.add(new Edge(detour, 0, detour.preds.meet()));
            cont.preds = having;
        }
    }

    /** Computes those of the atoms that a cont lacks, each after its operands. Lists nest too deep for recursion. */
    void compute(Visit cont, List<Atom> atoms) {
        Deque<Shared> waiting = new ArrayDeque<>();
        for (Shared next = firstLacking(cont, atoms); next != null || !waiting.isEmpty(); ) {
            if (next != null) {
                waiting.push(next);
            } else {
                Shared ready = waiting.pop();
                bind(cont, ready, ready.node(), null);
            }
            next = firstLacking(
                    cont, waiting.isEmpty() ? atoms : waiting.element().expr().operands());
        }
    }

    /** Computes a value in the place of its own cont, as a call or a step that may raise must be. */
    void computeInPlace(Visit cont, Shared value, @Nullable Label handler) {
        if (!value.isAvailable(cont.preds.meet())) {
            compute(cont, value.expr().operands());
            bind(cont, value, cont.node, handler);
        }
    }

    private @Nullable Shared firstLacking(Visit cont, List<Atom> atoms) {
        for (Atom atom : atoms) {
            Shared value = copyable.shared(graph.rename(atom));
            if (value != null && value.isMovable() && !value.isAvailable(cont.preds.meet())) {
                return value;
            }
        }
        return null;
    }

    private void bind(Visit cont, Shared value, int origin, @Nullable Label handler) {
        budget.spendExpression();
        Facts before = cont.preds.meet();
        List<Atom> known = before.avail().get(value.number());
        Term.Continue term = known == null
                ? new Term.Continue(cont.label, value.expr().mapOperands(graph::rename), handler)
                : Term.jump(cont.label, known);
        Facts after = before.withValues(value.number(), List.of(value.variable()));
        Visit step = graph.insertBefore(cont, origin, term, value.variable(), after);
        if (term.handler() != null) {
            graph.addEdge(step, new Edge(step, 1, before), term.handler());
        }
    }
}
