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
 * Watches online CSE work on one function. Labels are those of the input. Replaying the calls on the input gives the
 * output, but for variables that {@link #substituted} renames.
 */
public interface CseListener {
    /** What is known of a value: it lies in one of the cases or, if {@code excluded}, in none of them. */
    record Known(Atom subject, List<Case> cases, boolean excluded) {}

    /** What holds on every edge into a cont. */
    record Knowledge(Map<Expr, List<Atom>> available, List<Known> values) {}

    /** The pass has come to a cont that has edges into it. Its term is shown renamed. */
    void visiting(Label label, Term term, Knowledge knowledge);

    /** No edge is left into a cont, so it is gone with the edges out of it. */
    void pruned(Label label);

    /** An edge knows the outcome of the test at {@code from}, so it now leads to {@code to}. */
    void forwarded(Label source, int slot, Label from, Label to, Knowledge knowledge);

    /** A cont's expression has been computed before or its test is decided, so it has a simpler term. */
    void simplified(Label label, Term before, Term after);

    /** A parameter always gets one value, which stands for it from here on. */
    void substituted(Var parameter, Atom value);

    /**
     * A cont only passed values on, so it is gone and the edges into it lead to its successor.
     *
     * @param parameters what the successor binds now
     * @param keepsLabel whether the successor takes over the label, as it must from an entry or a loop head
     */
    void elided(Label label, Label successor, List<Var> parameters, boolean keepsLabel);
}
