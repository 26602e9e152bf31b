package ocse.cse;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import ocse.ir.Cont;
import ocse.ir.Label;
import ocse.ir.Term;
import ocse.ir.Var;
import org.jspecify.annotations.Nullable;

/** One visit of a cont of the input. If it is emitted, it is a cont of the output. */
final class Visit {
    private static final Label[] NOT_EMITTED = {};

    /** The cont's place in the reverse post-order of the input. */
    final int node;

    Label label;
    List<Var> parameters;
    Term term;
    Preds preds;

    /**
     * Whether the edges into it must stay as they are, as those of the entry and of a loop head must. Then {@link
     * #preds} holds one edge that stands for them all.
     */
    boolean isPinned;

    boolean isElided;

    /** The test before it, if only one way leads from there to here. */
    @Nullable
    Visit previousTest;

    /** Where the edges out of it lead. They are filled in last, since an edge may be forwarded many times. */
    Label[] targets = NOT_EMITTED;

    Visit(int node, Label label, List<Var> parameters, Term term, Preds preds) {
        this.node = node;
        this.label = label;
        this.parameters = parameters;
        this.term = term;
        this.preds = preds;
    }

    /** Whether an edge into it may go elsewhere without leaving a parameter unbound or a loop without its head. */
    boolean isBypassable() {
        return !isPinned && parameters.isEmpty();
    }

    /** The cont of the output. It is the original if nothing has changed, which saves memory. */
    Cont toCont(Cont original) {
        Iterator<Label> next = Arrays.asList(targets).iterator();
        Term connected =
                term.successors().equals(Arrays.asList(targets)) ? term : term.mapSuccessors(old -> next.next());
        return parameters.equals(original.parameters())
                ? original.withTerm(connected)
                : new Cont(parameters, connected, original.position());
    }
}
