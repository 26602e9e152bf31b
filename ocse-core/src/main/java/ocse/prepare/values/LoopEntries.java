package ocse.prepare.values;

import java.util.ArrayList;
import java.util.List;
import ocse.analysis.FlowGraph;
import ocse.analysis.Terms;
import ocse.ir.Atom;
import ocse.ir.Constructor;
import ocse.ir.Cont;
import ocse.ir.Expr;
import ocse.ir.Field;
import ocse.ir.Function;
import ocse.ir.FunctionBuilder;
import ocse.ir.Label;
import ocse.ir.Position;
import ocse.ir.Term;
import ocse.ir.Var;

/**
 * Lets a loop keep a tuple in variables although its first value comes from outside. The tuple is copied on the way in,
 * so that all its values are allocated here, and {@link ReplaceScalars} then removes the copy with the rest.
 *
 * <pre>
 * before:  k0(p): continue head values(p)        after:  k0(p): a = load[0](p); b = load[1](p)
 *          head(q): .. load[0](q) ..                            continue head new pair(a, b)
 * </pre>
 *
 * Only a loop that begins by loading from the tuple is taken, since that makes the loads safe.
 */
final class LoopEntries {
    private LoopEntries() {}

    /** The function with such copies if they all prove to be local, and else as it is. */
    static Function copy(Function function) {
        FlowGraph graph = FlowGraph.of(function);
        FunctionBuilder out = FunctionBuilder.editing(function);
        List<Var> carried = new ArrayList<>();
        for (int head = 1; head < graph.size(); head++) {
            if (graph.isLoopHead(head)
                    && graph.term(head) instanceof Term.Continue step
                    && step.expr() instanceof Expr.Load load
                    && load.object() instanceof Var tuple
                    && graph.cont(head).parameters().contains(tuple)
                    && load.constructor().span() == 1
                    && load.constructor().fields().stream().noneMatch(Field::mutable)) {
                carried.add(tuple);
                int position = graph.cont(head).parameters().indexOf(tuple);
                for (int source : graph.predecessors(head)) {
                    if (source < head && Terms.arguments(graph.term(source)) != null) {
                        copyArgument(out, graph.label(source), position, load.constructor());
                    }
                }
            }
        }
        Function copied = out.build();
        return !carried.isEmpty()
                        && LocalObjects.in(FlowGraph.of(copied)).keySet().containsAll(carried)
                ? copied
                : function;
    }

    private static void copyArgument(FunctionBuilder out, Label source, int position, Constructor constructor) {
        Cont jump = out.cont(source);
        Position where = jump.position();
        List<Atom> arguments = new ArrayList<>(jump.term().operands());
        Var copy = out.variable("", constructor.type());
        Atom original = arguments.set(position, copy);
        Label next = out.add(
                new Cont(List.of(copy), Term.jump(jump.term().successors().get(0), arguments), where));
        List<Var> fields = constructor.fields().stream()
                .map(field -> out.variable("", field.type()))
                .toList();
        Term term = new Term.Continue(next, new Expr.Construct(constructor, List.copyOf(fields)));
        for (int index = fields.size() - 1; index >= 0; index--) {
            Label loaded = out.add(new Cont(List.of(fields.get(index)), term, where));
            term = new Term.Continue(loaded, new Expr.Load(constructor, index, original));
        }
        out.define(source, jump.withTerm(term));
    }
}
