package ocse.cse;

import ocse.analysis.FlowGraph;
import ocse.analysis.Terms;
import ocse.ir.Case;
import ocse.ir.Expr;
import ocse.ir.Term;
import ocse.ir.Test;
import ocse.ir.Var;
import org.jspecify.annotations.Nullable;

/**
 * Spots a call or an operation whose result is only branched on. The two conts are then one test, so an edge that
 * knows the result may go past both.
 *
 * <pre>
 * k1(): continue k2 call p(x)
 * k2(b): if b is true then yes else no
 * </pre>
 */
final class Guards {
    private final FlowGraph graph;
    private int @Nullable [] uses;

    Guards(FlowGraph graph) {
        this.graph = graph;
    }

    /** The branch on the result of a step, or null if the step is no such guard. */
    Term.@Nullable Branch branchOn(Term.Continue step) {
        int next = graph.node(step.next());
        return (step.expr() instanceof Expr.Call || step.expr() instanceof Expr.Operation)
                        && next >= 0
                        && graph.predecessors(next).length == 1
                        && graph.term(next) instanceof Term.Branch branch
                        && branch.test() instanceof Test.Is test
                        && test.which().equals(Case.TRUE)
                        && test.subject() instanceof Var result
                        && graph.cont(next).parameters().contains(result)
                        && isUsedOnce(result)
                ? branch
                : null;
    }

    private boolean isUsedOnce(Var variable) {
        if (uses == null) {
            uses = Terms.uses(graph);
        }
        return uses[variable.id()] == 1;
    }
}
