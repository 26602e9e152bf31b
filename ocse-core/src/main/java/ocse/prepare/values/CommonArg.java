package ocse.prepare.values;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import ocse.analysis.CommonArguments;
import ocse.analysis.CommonArguments.Analysis;
import ocse.analysis.FlowGraph;
import ocse.analysis.Terms;
import ocse.ir.Atom;
import ocse.ir.Cont;
import ocse.ir.Function;
import ocse.ir.FunctionBuilder;
import ocse.ir.Program;
import ocse.ir.Term;
import ocse.ir.Var;

/**
 * Removes the parameters of a cont that get the same value from every jump, after MLton's pass of this name. Uses of
 * such a parameter name that value instead. This covers copies, values that a loop only passes round, and constants.
 *
 * <pre>
 * before:  k1(): continue k3 values(x, 1)           after:  k1(): continue k3 values(1)
 *          k2(): continue k3 values(x, 2)                   k2(): continue k3 values(2)
 *          k3(a, b): continue return call f(a, b)           k3(b): continue return call f(x, b)
 * </pre>
 *
 * Leaves undone: different variables with equal values, which CSE finds, and the conts that now only jump.
 */
public final class CommonArg {
    private CommonArg() {}

    public static Program run(Program program, Analysis analysis) {
        return program.mapFunctions(function -> run(function, analysis));
    }

    static Function run(Function function, Analysis analysis) {
        FlowGraph graph = FlowGraph.of(function);
        Map<Var, Atom> common = CommonArguments.find(graph, analysis);
        if (common.isEmpty()) {
            return function;
        }
        FunctionBuilder out = FunctionBuilder.editing(function);
        for (int node = 0; node < graph.size(); node++) {
            Cont cont = graph.cont(node);
            Term term = dropArguments(graph, node, common);
            if (term != cont.term() || isAnyCommon(cont.parameters(), common) || isAnyCommon(term.operands(), common)) {
                List<Var> parameters = new ArrayList<>(cont.parameters());
                parameters.removeIf(common::containsKey);
                term = term.mapOperands(
                        operand -> operand instanceof Var used ? common.getOrDefault(used, used) : operand);
                out.define(graph.label(node), new Cont(parameters, term, cont.position()));
            }
        }
        return out.build();
    }

    private static boolean isAnyCommon(List<? extends Atom> atoms, Map<Var, Atom> common) {
        for (Atom atom : atoms) {
            if (atom instanceof Var variable && common.containsKey(variable)) {
                return true;
            }
        }
        return false;
    }

    private static Term dropArguments(FlowGraph graph, int node, Map<Var, Atom> common) {
        List<Atom> arguments = Terms.arguments(graph.term(node));
        if (arguments == null || graph.successors(node).length == 0) {
            return graph.term(node);
        }
        int target = graph.successors(node)[0];
        List<Atom> kept = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            if (!common.containsKey(graph.cont(target).parameters().get(i))) {
                kept.add(arguments.get(i));
            }
        }
        return kept.size() == arguments.size() ? graph.term(node) : Term.jump(graph.label(target), kept);
    }
}
