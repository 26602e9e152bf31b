package matchc.explain.walk;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import ocse.analysis.FlowGraph;
import ocse.cse.CseListener;
import ocse.ir.Atom;
import ocse.ir.Cont;
import ocse.ir.Label;
import ocse.ir.Term;
import ocse.ir.Var;

/** Applies the steps of online CSE to its input, one by one, which gives the graphs that the pass itself never builds. */
final class Replay implements CseListener {
    private final Map<Label, Cont> conts = new LinkedHashMap<>();

    Replay(FlowGraph input) {
        for (int node = 0; node < input.size(); node++) {
            conts.put(input.label(node), input.cont(node));
        }
    }

    /** The conts as they are now. */
    Map<Label, Cont> conts() {
        return conts;
    }

    Cont cont(Label label) {
        return requireNonNull(conts.get(label));
    }

    @Override
    public void visiting(Label label, Term term, Knowledge knowledge) {
        // Substitutions have been made as they came, so the term is renamed already.
    }

    @Override
    public void pruned(Label label) {
        conts.remove(label);
    }

    @Override
    public void forwarded(Label source, int slot, Label from, Label to, Knowledge knowledge) {
        Cont cont = cont(source);
        List<Label> targets = new ArrayList<>(cont.term().successors());
        targets.set(slot, to);
        Iterator<Label> next = targets.iterator();
        conts.put(source, cont.withTerm(cont.term().mapSuccessors(old -> next.next())));
    }

    @Override
    public void simplified(Label label, Term before, Term after) {
        conts.put(label, cont(label).withTerm(after));
    }

    @Override
    public void substituted(Var parameter, Atom value) {
        rewrite(term -> term.mapOperands(operand -> operand.equals(parameter) ? value : operand));
    }

    @Override
    public void elided(Label label, Label successor, List<Var> parameters, boolean keepsLabel) {
        Cont heir = cont(successor).withParameters(parameters);
        Label gone = keepsLabel ? successor : label;
        Label kept = keepsLabel ? label : successor;
        conts.remove(gone);
        conts.put(kept, heir);
        rewrite(term -> term.mapSuccessors(target -> target.equals(gone) ? kept : target));
    }

    private void rewrite(UnaryOperator<Term> change) {
        conts.replaceAll((label, cont) -> cont.withTerm(change.apply(cont.term())));
    }
}
