package ocse.pass;

import java.util.List;
import ocse.analysis.FlowGraph;
import ocse.ir.Atom;
import ocse.ir.Expr;
import ocse.ir.Label;
import ocse.ir.Term;
import org.jspecify.annotations.Nullable;

/** Spots the shapes of term that several passes look for. Each method gives null for any other shape. */
final class Terms {
    private Terms() {}

    static Expr.@Nullable Call call(Term term) {
        return term instanceof Term.Continue step && step.expr() instanceof Expr.Call call ? call : null;
    }

    /** A call that returns straight to the caller's caller. */
    static Expr.@Nullable Call tailCall(Term term, Label tail) {
        return term instanceof Term.Continue step && step.next().equals(tail) && step.handler() == null
                ? call(term)
                : null;
    }

    /** The function that a term calls or makes a closure of. */
    static @Nullable String functionNamed(Term term) {
        if (term instanceof Term.Continue step && step.expr() instanceof Expr.Closure closure) {
            return closure.function();
        }
        Expr.Call call = call(term);
        return call == null ? null : call.function();
    }

    /** What a plain jump passes. */
    static @Nullable List<Atom> arguments(Term term) {
        return term instanceof Term.Continue step && step.handler() == null && step.expr() instanceof Expr.Values
                ? step.operands()
                : null;
    }

    /** The one expression that gives a cont its values. */
    static @Nullable Expr definition(FlowGraph graph, int node) {
        int[] sources = graph.predecessors(node);
        return sources.length == 1
                        && graph.term(sources[0]) instanceof Term.Continue step
                        && step.next().equals(graph.label(node))
                ? step.expr()
                : null;
    }
}
