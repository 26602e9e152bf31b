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
    private boolean hasBegun;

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

    /** Substitutions have been made as they came, but a shared variable is bound elsewhere. */
    @Override
    public void visiting(Label label, List<Var> parameters, Term term, Knowledge knowledge) {
        hasBegun = true;
        conts.put(label, cont(label).withParameters(parameters));
    }

    @Override
    public void pruned(Label label) {
        conts.remove(label);
    }

    @Override
    public void forwarded(Edge edge, Label from, Label to, Knowledge knowledge) {
        redirect(edge, to);
    }

    @Override
    public void rewritten(Label label, Term before, Term after, Knowledge knowledge) {
        conts.put(label, cont(label).withTerm(after));
    }

    /** Before the first visit, the variable is one of several that share a name from then on. */
    @Override
    public void substituted(Var variable, Atom value) {
        rewrite(term -> term.mapOperands(operand -> operand.equals(variable) ? value : operand));
        if (!hasBegun && value instanceof Var shared) {
            conts.replaceAll((label, cont) ->
                    cont.parameters().equals(List.of(variable)) ? cont.withParameters(List.of(shared)) : cont);
        }
    }

    @Override
    public void elided(Label label, Label successor, List<Var> parameters, boolean keepsLabel) {
        Label gone = keepsLabel ? successor : label;
        Label kept = keepsLabel ? label : successor;
        Cont heir = conts.get(successor);
        conts.remove(gone);
        if (heir != null) {
            conts.put(kept, heir.withParameters(parameters));
        }
        redirectAll(gone, kept);
    }

    @Override
    public void copied(Label original, Label copy, List<Edge> edges, Knowledge knowledge) {
        conts.put(copy, cont(original));
        edges.forEach(edge -> redirect(edge, copy));
    }

    @Override
    public void merged(Label copy, Label equal) {
        conts.remove(copy);
        redirectAll(copy, equal);
    }

    @Override
    public void inserted(Label step, Label before, Term.Continue term, Var result) {
        Cont cont = cont(before);
        redirectAll(before, step);
        Cont needing = cont(before).withParameters(List.of(result));
        conts.put(step, cont.withTerm(term));
        conts.put(term.next(), needing);
    }

    private void redirect(Edge edge, Label to) {
        Cont cont = cont(edge.source());
        List<Label> targets = new ArrayList<>(cont.term().successors());
        targets.set(edge.slot(), to);
        Iterator<Label> next = targets.iterator();
        conts.put(edge.source(), cont.withTerm(cont.term().mapSuccessors(old -> next.next())));
    }

    private void redirectAll(Label from, Label to) {
        rewrite(term -> term.mapSuccessors(target -> target.equals(from) ? to : target));
    }

    private void rewrite(UnaryOperator<Term> change) {
        conts.replaceAll((label, cont) -> cont.withTerm(change.apply(cont.term())));
    }
}
