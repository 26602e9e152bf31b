package ocse.analysis;

import java.util.ArrayList;
import java.util.List;
import ocse.ir.Atom;
import ocse.ir.Expr;
import ocse.ir.Label;
import ocse.ir.Program;
import ocse.ir.Term;
import ocse.ir.Var;
import org.jspecify.annotations.Nullable;

/** Spots the shapes of term that several passes look for. A method that may give null does so for any other shape. */
public final class Terms {
    private Terms() {}

    public static Expr.@Nullable Call call(Term term) {
        return term instanceof Term.Continue step && step.expr() instanceof Expr.Call call ? call : null;
    }

    /** A call that returns straight to the caller's caller. */
    public static Expr.@Nullable Call tailCall(Term term, Label tail) {
        return term instanceof Term.Continue step && step.next().equals(tail) && step.handler() == null
                ? call(term)
                : null;
    }

    /** The function that a term calls or makes a closure of. */
    public static @Nullable String functionNamed(Term term) {
        if (term instanceof Term.Continue step && step.expr() instanceof Expr.Closure closure) {
            return closure.function();
        }
        Expr.Call call = call(term);
        return call == null ? null : call.function();
    }

    /** An application of a known closure as a call or a larger closure. With too many arguments it stays as it is. */
    public static Expr applyKnown(Expr.Closure closure, Expr.Apply apply, Program program) {
        List<Atom> operands = new ArrayList<>(closure.operands());
        operands.addAll(apply.arguments());
        int missing = program.function(closure.function()).parameters().size() - operands.size();
        if (missing < 0) {
            return apply;
        }
        return missing == 0
                ? new Expr.Call(closure.function(), operands)
                : new Expr.Closure(closure.function(), operands);
    }

    /** A branch is one test, and a switch one for each case. */
    public static int tests(Term term) {
        if (term instanceof Term.Switch select) {
            return select.arms().size();
        }
        return term instanceof Term.Branch ? 1 : 0;
    }

    /** What a plain jump passes. */
    public static @Nullable List<Atom> arguments(Term term) {
        return term instanceof Term.Continue step && step.handler() == null && step.expr() instanceof Expr.Values
                ? step.operands()
                : null;
    }

    /** For each variable, by its id, how many operands name it. */
    public static int[] uses(FlowGraph graph) {
        int[] uses = new int[graph.function().varLimit()];
        for (int node = 0; node < graph.size(); node++) {
            for (Atom operand : graph.term(node).operands()) {
                if (operand instanceof Var used) {
                    uses[used.id()]++;
                }
            }
        }
        return uses;
    }

    /** The one expression that gives a cont its values. */
    public static @Nullable Expr definition(FlowGraph graph, int node) {
        int[] sources = graph.predecessors(node);
        return sources.length == 1
                        && graph.term(sources[0]) instanceof Term.Continue step
                        && step.next().equals(graph.label(node))
                ? step.expr()
                : null;
    }
}
