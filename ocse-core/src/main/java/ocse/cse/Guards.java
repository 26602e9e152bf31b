package ocse.cse;

import java.util.List;
import java.util.function.BiConsumer;
import ocse.analysis.FlowGraph;
import ocse.analysis.Terms;
import ocse.cases.Scales;
import ocse.ir.Atom;
import ocse.ir.Case;
import ocse.ir.Expr;
import ocse.ir.Label;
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
    private final Expressions expressions;
    private final Scales scales;
    private int @Nullable [] uses;

    Guards(FlowGraph graph, Expressions expressions, Scales scales) {
        this.graph = graph;
        this.expressions = expressions;
        this.scales = scales;
    }

    /** Hands over the edges that know the answer, if the step is a guard. If all have one result, it is left to reuse. */
    void forwardAnswered(Term.Continue step, Arrivals arrivals, BiConsumer<Arrivals.Group, Label> forward) {
        Term.Branch branch = arrivals.sole() == null && expressions.isReusable(step.expr()) ? branchOn(step) : null;
        if (branch != null && arrivals.agreedValues(step.expr(), expressions) == null) {
            arrivals.forwardEach(
                    facts -> decide(step.expr(), branch, facts),
                    (group, edge) -> forward.accept(group, branch.successors().get(edge)));
        }
    }

    private int decide(Expr guard, Term.Branch branch, Facts facts) {
        List<Atom> known = expressions.values(guard, facts);
        return known == null
                ? -1
                : new Decision(branch.mapOperands(result -> known.get(0)), expressions, scales, true).decide(facts);
    }

    /** The branch on the result of a step, or null if the step is no such guard. */
    private Term.@Nullable Branch branchOn(Term.Continue step) {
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
