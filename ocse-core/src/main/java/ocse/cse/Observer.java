package ocse.cse;

import ocse.ir.Atom;
import ocse.ir.Label;
import ocse.ir.Term;
import ocse.ir.Var;

/** Is told of each edit that a {@link Graph} makes. The methods are named after the edits. */
interface Observer {
    Observer NONE = new Observer() {};

    default void began(Visit visit) {}

    default void pruned(Visit visit) {}

    default void forwarded(Visit from, Preds.Bundle edges, Label target) {}

    default void rewritten(Visit visit, Term before) {}

    default void substituted(Var parameter, Atom value) {}

    /** A jump is gone, and its edges lead to its successor. */
    default void elided(Visit jump, Label successor) {}

    default void copied(Visit original, Visit copy) {}

    default void merged(Visit copy, Label equal) {}

    /** A step has been put before a cont, whose label was {@code before}. */
    default void inserted(Visit step, Label before, Visit visit) {}
}
