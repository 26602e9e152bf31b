package ocse.cse;

import ocse.ir.Label;
import ocse.ir.Term;

/**
 * Makes the baselines that lack {@link Extension#RECALCULATION}. Their analysis is of the graph as it was given, so an
 * edge that folding removes still counts at the cont that it led to.
 */
final class StaleEdges implements Observer {
    private final Graph graph;

    StaleEdges(Graph graph) {
        this.graph = graph;
    }

    @Override
    public void forwarded(Visit from, Preds.Bundle edges, Label target) {
        from.preds.add(new Preds.Edge(null, 0, edges.facts()));
    }

    @Override
    public void rewritten(Visit visit, Term before) {
        for (Label target : before.successors()) {
            if (!visit.term.successors().contains(target)) {
                graph.addEdge(visit, new Preds.Edge(null, 0, visit.preds.meet()), target);
            }
        }
    }
}
