package ocse.cse;

import java.util.List;
import java.util.Map;
import ocse.ir.Atom;
import ocse.ir.Case;
import ocse.ir.Expr;
import ocse.ir.Label;
import ocse.ir.Term;
import ocse.ir.Var;

/**
 * Watches online CSE work on one function. Replaying the calls on the input gives the output, except that the variables
 * which splitting has bound in several copies are still to be renamed.
 */
public interface CseListener {
    /** What is known of a value: it lies in one of the cases or, if {@code excluded}, in none of them. */
    record Known(Atom subject, List<Case> cases, boolean excluded) {}

    /** What holds on some edges. */
    record Knowledge(Map<Expr, List<Atom>> available, List<Known> values) {}

    /** An edge, by the cont that it leaves and its index among that cont's successors. */
    record Edge(Label source, int slot) {}

    /** The pass has come to a cont that has edges into it. Its term is shown renamed. */
    void visiting(Label label, List<Var> parameters, Term term, Knowledge knowledge);

    /** No edge is left into a cont, so it is gone with the edges out of it. */
    void pruned(Label label);

    /** An edge need not pass {@code from}, so it now leads to {@code to}. */
    void forwarded(Edge edge, Label from, Label to, Knowledge knowledge);

    /** A cont has another term: its expression is available, or its test is decided or has become a switch. */
    void rewritten(Label label, Term before, Term after, Knowledge knowledge);

    /** A variable always has the value of an atom, which stands for it from here on. */
    void substituted(Var variable, Atom value);

    /**
     * A cont only passed values on, so it is gone and the edges into it lead to its successor.
     *
     * @param parameters what it bound, which the successor binds now if it has no other edges
     * @param keepsLabel whether the successor takes over the label, as it must from an entry or a loop head
     */
    void elided(Label label, Label successor, List<Var> parameters, boolean keepsLabel);

    /** Some of the edges into a cont now lead to a copy of it. */
    void copied(Label original, Label copy, List<Edge> edges, Knowledge knowledge);

    /** A copy has come out the same as another, to which the edges into it now lead. */
    void merged(Label copy, Label equal);

    /**
     * A value is computed just before a cont that needs it. The step takes over the edges into that cont, and its
     * parameters; the cont binds the result instead.
     *
     * @param before the cont's label until now, which may have become the step's
     * @param term the step, which continues to the cont's label from now on
     */
    void inserted(Label step, Label before, Term.Continue term, Var result);
}
