package ocse.rewrite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ocse.analysis.FlowGraph;
import ocse.ir.Atom;
import ocse.ir.Cont;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.FunctionBuilder;
import ocse.ir.Header;
import ocse.ir.Label;
import ocse.ir.Position;
import ocse.ir.Term;
import ocse.ir.Var;
import org.jspecify.annotations.Nullable;

/**
 * A copy of one function's conts inside another, under fresh names.
 *
 * @param entry the copy of the entry, which may be jumped to
 * @param labels the copies of all the conts, the entry first
 */
public record Splice(Label entry, List<Label> labels) {
    /**
     * Where copied code leaves to.
     *
     * @param next takes what it returns
     * @param handler takes what it raises; without one, exceptions leave the host
     * @param position stands for the positions of code from another source than the host's
     */
    public record Site(Label next, @Nullable Label handler, String source, Position position) {
        /** The place of a call, which is the term of this cont. */
        public static Site of(Header host, Cont caller) {
            Term.Continue call = (Term.Continue) caller.term();
            return new Site(call.next(), call.handler(), host.source(), caller.position());
        }
    }

    public static Splice of(Function guest, FunctionBuilder host, Site site) {
        return of(guest, host, site, Map.of());
    }

    /** The entry of the copy does not bind the parameters that are {@code replaced}. */
    public static Splice of(Function guest, FunctionBuilder host, Site site, Map<Var, Atom> replaced) {
        FlowGraph graph = FlowGraph.of(guest);
        List<Label> labels = new ArrayList<>(graph.size());
        for (int node = 0; node < graph.size(); node++) {
            labels.add(host.label(graph.label(node).name()));
        }
        Map<Atom, Atom> names = new HashMap<>(replaced);
        boolean sameSource = guest.header().source().equals(site.source());
        for (int node = 0; node < graph.size(); node++) {
            Cont cont = graph.cont(node);
            List<Var> parameters = new ArrayList<>();
            for (Var parameter : cont.parameters()) {
                if (!replaced.containsKey(parameter)) {
                    Var copy = host.copy(parameter);
                    names.put(parameter, copy);
                    parameters.add(copy);
                }
            }
            Term term = cont.term()
                    .mapOperands(operand -> names.getOrDefault(operand, operand))
                    .mapSuccessors(
                            target -> target.equals(guest.tail()) ? site.next() : labels.get(graph.node(target)));
            Position position = sameSource ? cont.position() : site.position();
            host.define(labels.get(node), new Cont(parameters, handledBy(site.handler(), term), position));
        }
        return new Splice(labels.get(0), labels);
    }

    private static Term handledBy(@Nullable Label handler, Term term) {
        if (handler == null) {
            return term;
        }
        if (term instanceof Term.Raise raise) {
            return Term.jump(handler, raise.exception());
        }
        if (term instanceof Term.Continue step && step.handler() == null && mightRaise(step.expr())) {
            return new Term.Continue(step.next(), step.expr(), handler);
        }
        return term;
    }

    private static boolean mightRaise(Expr expr) {
        return expr instanceof Expr.Operation operation
                ? operation.primitive().effects().mayRaise()
                : expr instanceof Expr.Call || expr instanceof Expr.Apply;
    }
}
