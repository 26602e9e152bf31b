package ocse.cse;

import java.util.Arrays;
import java.util.Iterator;
import ocse.ir.Cont;
import ocse.ir.Label;
import org.jspecify.annotations.Nullable;

/** A cont of the output. Its edges get their targets last, since each may be forwarded many times. */
final class Visited {
    final Label label;
    final Cont cont;
    /**
     * The edges into it, as long as it may be elided and hand them on. Null once they have their target, and for the
     * entry and a loop head, whose labels must stay.
     */
    final @Nullable Arrivals arrivals;

    final Label[] targets;
    boolean elided;
    private boolean isRedirected;

    Visited(Label label, Cont cont, @Nullable Arrivals arrivals) {
        this.label = label;
        this.cont = cont;
        this.arrivals = arrivals;
        targets = cont.term().successors().toArray(new Label[0]);
    }

    void connect(int slot, Label target) {
        if (!targets[slot].equals(target)) {
            targets[slot] = target;
            isRedirected = true;
        }
    }

    Cont finish() {
        if (!isRedirected) {
            return cont;
        }
        Iterator<Label> next = Arrays.asList(targets).iterator();
        return cont.withTerm(cont.term().mapSuccessors(original -> next.next()));
    }
}
