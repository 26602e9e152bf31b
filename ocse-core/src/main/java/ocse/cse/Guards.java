package ocse.cse;

import java.util.List;
import ocse.analysis.FlowGraph;
import ocse.analysis.Terms;
import ocse.ir.Atom;
import ocse.ir.Expr;
import ocse.ir.Term;
import ocse.ir.Test;
import ocse.ir.Var;
import org.jspecify.annotations.Nullable;

/**
 * Figure 20 for a pure call or an operation whose result is only branched on. The two conts are one test, so an edge
 * that knows the result goes past both. Splitting does more, and has no need of this.
 *
 * <pre>
 * k1(): continue k2 call p(x)
 * k2(b): if b is true then yes else no
 * </pre>
 */
final class Guards {
    private final Context context;
    private final FlowGraph input;
    private final Graph graph;
    private final Equiv equiv;
    private int[] uses = {};

    Guards(Context context, FlowGraph input, Graph graph, Equiv equiv) {
        this.context = context;
        this.input = input;
        this.graph = graph;
        this.equiv = equiv;
    }

    /** If the same result is available on all the edges, the step is left to be replaced by it. */
    void forwardEdges(Visit cont, Term.Continue step) {
        int next = input.node(step.next());
        if (cont.preds.sole() == null
                && (step.expr() instanceof Expr.Call || step.expr() instanceof Expr.Operation)
                && equiv.isReusable(step.expr())
                && next >= 0
                && input.predecessors(next).length == 1
                && input.term(next) instanceof Term.Branch branch
                && branch.test() instanceof Test.Is test
                && test.subject() instanceof Var result
                && input.cont(next).parameters().equals(List.of(result))
                && isUsedOnce(result)
                && cont.preds.available(equiv.number(step.expr())) == null) {
            cont.preds.removeDecided(
                    facts -> decide(branch, facts.avail().get(equiv.number(step.expr())), facts),
                    (edges, taken) ->
                            graph.forward(cont, edges, branch.successors().get(taken)));
        }
    }

    private int decide(Term.Branch branch, @Nullable List<Atom> results, Facts facts) {
        return results == null || !(results.get(0) instanceof Var known)
                ? Decision.UNDECIDED
                : Decision.of(branch.mapOperands(result -> known), true, equiv, context.scales())
                        .decide(facts);
    }

    private boolean isUsedOnce(Var variable) {
        uses = uses.length == 0 ? Terms.uses(input) : uses;
        return uses[variable.id()] == 1;
    }
}
