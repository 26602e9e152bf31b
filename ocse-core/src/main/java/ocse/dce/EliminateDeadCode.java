package ocse.dce;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import ocse.analysis.FlowGraph;
import ocse.analysis.ProgramEffects;
import ocse.analysis.Terms;
import ocse.ir.Atom;
import ocse.ir.Constant;
import ocse.ir.Cont;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.FunctionBuilder;
import ocse.ir.Label;
import ocse.ir.Program;
import ocse.ir.Term;
import ocse.ir.Type;
import ocse.ir.Var;
import ocse.rewrite.UnusedFunctions;
import org.jspecify.annotations.Nullable;

/**
 * Removes what a program's behaviour does not depend on ({@link NeededCode}): unused values and parameters of joins,
 * stores that are never read, branches whose arms agree, handlers of what cannot raise, conts that only jump, and
 * internal functions that nothing leads to. It keeps whatever may raise or never end. Dropping stores to objects that
 * are never read follows Wingo's "Revisiting common subexpression elimination in Guile".
 *
 * <pre>
 * before:  k0(x): continue k1 new ref(x)          after:  k0(x): continue return values(x)
 *          k1(r): if x is 0 then k2 else k3
 *          k2(): continue k3 store ref[0](r, 1)
 *          k3(): continue return values(x)
 * </pre>
 *
 * Leaves undone: unused parameters of functions, and loops that do nothing but are certain to end.
 */
public final class EliminateDeadCode {
    private final FlowGraph graph;
    private final NeededCode needed;
    private final List<List<Var>> parameters = new ArrayList<>();

    private EliminateDeadCode(Function function, ProgramEffects effects) {
        graph = FlowGraph.of(function);
        needed = new NeededCode(graph, effects);
        for (int node = 0; node < graph.size(); node++) {
            parameters.add(keptParameters(node));
        }
    }

    public static Program run(Program input) {
        return run(input, function -> true);
    }

    /** Sweeps only the chosen functions, but drops any that is not used. */
    public static Program run(Program input, Predicate<Function> chosen) {
        Program program = UnusedFunctions.drop(input);
        ProgramEffects effects = ProgramEffects.of(program);
        return UnusedFunctions.drop(program.mapFunctions(function -> {
            if (!chosen.test(function)) {
                return function;
            }
            Function swept = new EliminateDeadCode(dropIdleHandlers(function, effects), effects).sweep();
            return absorbJumps(swept);
        }));
    }

    private static Function dropIdleHandlers(Function function, ProgramEffects effects) {
        FunctionBuilder out = null;
        for (Map.Entry<Label, Cont> entry : function.conts().entrySet()) {
            if (entry.getValue().term() instanceof Term.Continue step
                    && step.handler() != null
                    && !effects.of(step.expr()).mayRaise()) {
                out = out == null ? FunctionBuilder.editing(function) : out;
                out.define(entry.getKey(), entry.getValue().withTerm(new Term.Continue(step.next(), step.expr())));
            }
        }
        return out == null ? function : out.build();
    }

    private List<Var> keptParameters(int node) {
        List<Var> all = graph.cont(node).parameters();
        if (all.isEmpty()) {
            return all;
        }
        List<Var> kept = new ArrayList<>(all);
        kept.removeIf(parameter -> !needed.keeps(node, parameter));
        return kept.size() == all.size() ? all : kept;
    }

    private Function sweep() {
        Function function = graph.function();
        Map<Label, Cont> edits = new LinkedHashMap<>();
        for (int node = 0; node < graph.size(); node++) {
            Cont cont = graph.cont(node);
            Term term = rewrite(node);
            if (term != null || parameters.get(node).size() < cont.parameters().size()) {
                edits.put(
                        graph.label(node),
                        new Cont(parameters.get(node), term == null ? cont.term() : term, cont.position()));
            }
        }
        if (edits.isEmpty() && graph.size() == function.conts().size()) {
            return function;
        }
        FunctionBuilder out = FunctionBuilder.editing(function);
        edits.forEach(out::define);
        return out.build();
    }

    /** The new term of a cont, or null if the old one will do. */
    private @Nullable Term rewrite(int node) {
        Term term = graph.term(node);
        int[] successors = graph.successors(node);
        List<Atom> arguments = Terms.arguments(term);
        boolean isNeeded = needed.isTermNeeded(node);
        if (arguments != null && successors.length == 1 && (isNeeded || needed.onward(node) == successors[0])) {
            List<Atom> kept = keptArguments(successors[0], arguments);
            return kept.equals(arguments) ? null : Term.jump(graph.label(successors[0]), kept);
        }
        if (!isNeeded) {
            int target = needed.onward(node);
            return Term.jump(
                    graph.label(target),
                    parameters.get(target).stream()
                            .map(EliminateDeadCode::filler)
                            .toList());
        }
        for (int successor : successors) {
            if (shortcut(successor) != successor) {
                return term.mapSuccessors(
                        label -> graph.node(label) < 0 ? label : graph.label(shortcut(graph.node(label))));
            }
        }
        return null;
    }

    /** Where an edge of a needed term can lead instead. */
    private int shortcut(int target) {
        int stop = needed.stopFrom(target);
        return parameters.get(stop).isEmpty() ? stop : target;
    }

    private List<Atom> keptArguments(int target, List<Atom> arguments) {
        List<Var> all = graph.cont(target).parameters();
        List<Atom> kept = new ArrayList<>(arguments.size());
        for (int i = 0; i < all.size(); i++) {
            if (needed.keeps(target, all.get(i))) {
                boolean isUseless = !needed.isNeeded(all.get(i)) && arguments.get(i) instanceof Var;
                kept.add(isUseless ? filler(all.get(i)) : arguments.get(i));
            }
        }
        return kept;
    }

    /** What to pass to a parameter that has to stay but is not used. */
    private static Atom filler(Var parameter) {
        return parameter.type().equals(Type.UNIT) ? Constant.UNIT : new Constant.Undefined(parameter.type());
    }

    /** Gives each cont that passes nothing to a cont of its own that cont's term. */
    private static Function absorbJumps(Function function) {
        FlowGraph graph = FlowGraph.of(function);
        FunctionBuilder out = null;
        for (int node = graph.size() - 1; node > 0; node--) {
            if (Terms.definition(graph, node) instanceof Expr.Values values && values.arity() == 0) {
                out = out == null ? FunctionBuilder.editing(function) : out;
                int source = graph.predecessors(node)[0];
                out.define(
                        graph.label(source),
                        out.cont(graph.label(node))
                                .withParameters(graph.cont(source).parameters()));
            }
        }
        return out == null ? function : out.build();
    }
}
