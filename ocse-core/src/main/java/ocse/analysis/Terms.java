package ocse.analysis;

import java.util.List;
import ocse.ir.Atom;
import ocse.ir.Expr;
import ocse.ir.Label;
import ocse.ir.Term;
import org.jspecify.annotations.Nullable;

/** Spots the shapes of term that several passes look for. A method that gives an object gives null for any other shape. */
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
