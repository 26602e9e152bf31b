package ocse.rewrite;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ocse.analysis.FlowGraph;
import ocse.analysis.Liveness;
import ocse.collections.IntMap;
import ocse.ir.Atom;
import ocse.ir.Cont;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.FunctionBuilder;
import ocse.ir.Label;
import ocse.ir.Term;
import ocse.ir.Var;

/**
 * Restores single definition in a function that binds some variables in several conts. A use means the binding that
 * ran last, and every path to a use must pass one. Each binding gets a name of its own, and a join where different
 * names meet gets a parameter.
 *
 * <pre>
 * before:  a(x): continue j ()     b(x):  continue j ()      j():   continue tail (x)
 * after:   a(x): continue j (x)    b(x1): continue j (x1)    j(x2): continue tail (x2)
 * </pre>
 *
 * Leaves undone: a loop head gets a parameter for every such variable that is live there, even if the loop never
 * binds it. The common-argument pass removes those.
 */
public final class RepairSsa {
    private final FlowGraph graph;
    private final BitSet rebound;
    private final Liveness liveness;
    private final FunctionBuilder out;
    private final BitSet named = new BitSet();
    /** For each cont, the current name of each rebound variable once its parameters are bound. */
    private final List<IntMap<Var>> names = new ArrayList<>();
    /** For each cont, the variables for which it gains a parameter. */
    private final List<List<Var>> gained = new ArrayList<>();

    private RepairSsa(Function function, BitSet rebound) {
        graph = FlowGraph.of(function);
        this.rebound = rebound;
        liveness = Liveness.of(graph);
        out = FunctionBuilder.editing(function);
    }

    public static Function run(Function function) {
        BitSet bound = new BitSet();
        BitSet rebound = new BitSet();
        for (Cont cont : function.conts().values()) {
            for (Var parameter : cont.parameters()) {
                (bound.get(parameter.id()) ? rebound : bound).set(parameter.id());
            }
        }
        return rebound.isEmpty() ? function : new RepairSsa(function, rebound).repair();
    }

    private Function repair() {
        for (int node = 0; node < graph.size(); node++) {
            rename(node);
        }
        for (int node = 0; node < graph.size(); node++) {
            if (leadsToGain(node)) {
                passArguments(node);
            }
        }
        return out.build();
    }

    private void rename(int node) {
        Cont cont = graph.cont(node);
        IntMap<Var> differing = IntMap.empty();
        IntMap<Var> current = node == 0 ? IntMap.empty() : names.get(graph.predecessors(node)[0]);
        IntMap<Var> live = liveness.before(node);
        if (graph.isLoopHead(node)) {
            differing = live.intersect(current, (original, name) -> original);
        } else if (graph.predecessors(node).length > 1) {
            for (int predecessor : graph.predecessors(node)) {
                for (int id : current.keysWithOtherValuesIn(names.get(predecessor))) {
                    Var original = live.get(id);
                    differing = original == null ? differing : differing.put(id, original);
                }
                current = current.intersect(names.get(predecessor), (left, right) -> left.equals(right) ? left : null);
            }
        }
        if (differing.isEmpty() && !mentionsRebound(cont)) {
            gained.add(List.of());
            names.add(current);
            return;
        }
        List<Var> originals = new ArrayList<>(cont.parameters());
        gained.add(differing.values());
        originals.addAll(gained.get(node));
        List<Var> parameters = new ArrayList<>();
        for (Var original : originals) {
            Var name = named.get(original.id()) ? out.copy(original) : original;
            named.set(original.id());
            parameters.add(name);
            current = rebound.get(original.id()) ? current.put(original.id(), name) : current;
        }
        names.add(current);
        Term term = cont.term().mapOperands(operand -> operand instanceof Var used ? nameAt(node, used) : operand);
        out.define(graph.label(node), new Cont(parameters, term, cont.position()));
    }

    private boolean mentionsRebound(Cont cont) {
        return isAnyRebound(cont.parameters()) || isAnyRebound(cont.term().operands());
    }

    private boolean isAnyRebound(List<? extends Atom> atoms) {
        for (Atom atom : atoms) {
            if (atom instanceof Var variable && rebound.get(variable.id())) {
                return true;
            }
        }
        return false;
    }

    private Var nameAt(int node, Var original) {
        Var name = rebound.get(original.id()) ? names.get(node).get(original.id()) : original;
        if (name == null) {
            throw new IllegalStateException(original + " is not bound on every path to " + graph.label(node));
        }
        return name;
    }

    private boolean leadsToGain(int node) {
        for (int successor : graph.successors(node)) {
            if (!gained.get(successor).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    private void passArguments(int node) {
        Cont cont = out.cont(graph.label(node));
        if (cont.term() instanceof Term.Continue step && step.expr() instanceof Expr.Values values) {
            List<Atom> arguments = new ArrayList<>(values.operands());
            arguments.addAll(extraArguments(node, step.next()));
            out.define(graph.label(node), cont.withTerm(Term.jump(step.next(), arguments)));
            return;
        }
        Map<Label, Label> detours = new HashMap<>();
        Term term = cont.term().mapSuccessors(target -> detours.computeIfAbsent(target, to -> detour(node, to)));
        out.define(graph.label(node), cont.withTerm(term));
    }

    /** Only a plain jump can pass more values, so any other edge goes through one. */
    private Label detour(int source, Label target) {
        List<Var> extra = extraArguments(source, target);
        if (extra.isEmpty()) {
            return target;
        }
        Cont cont = graph.cont(graph.node(target));
        List<Var> parameters = cont.parameters().stream().map(out::copy).toList();
        List<Var> arguments = new ArrayList<>(parameters);
        arguments.addAll(extra);
        return out.add(new Cont(parameters, Term.jump(target, arguments), cont.position()));
    }

    private List<Var> extraArguments(int source, Label target) {
        int node = graph.node(target);
        if (node < 0 || gained.get(node).isEmpty()) {
            return List.of();
        }
        return gained.get(node).stream().map(wanted -> nameAt(source, wanted)).toList();
    }
}
