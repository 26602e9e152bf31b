package ocse.prepare.calls;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import ocse.analysis.CallGraph;
import ocse.analysis.EntryPoints;
import ocse.analysis.Terms;
import ocse.ir.Cont;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.FunctionBuilder;
import ocse.ir.Label;
import ocse.ir.Program;
import ocse.ir.Term;
import ocse.ir.Var;
import ocse.rewrite.ReturnDirectly;

/**
 * Turns the direct tail calls that lie on a cycle into jumps, so that they take no stack. A function that calls itself
 * becomes a loop, and functions that call each other become one ({@link MergedFunction}). Afterwards no chain of
 * direct tail calls is longer than the program has functions.
 *
 * <pre>
 * before:  k0(n): if n is 0 then k1 else k2    after:  k0(n1): continue k4 values(n1)
 *          k1(): continue return values(1)             k4(n): if n is 0 then k1 else k2
 *          k2(): continue k3 prim int.sub(n, 1)        ...
 *          k3(m): continue return call f(m)            k3(m): continue k4 values(m)
 * </pre>
 *
 * {@link ReturnDirectly} says what a tail call is. Leaves undone: applications of unknown function values.
 */
public final class LoopTailCalls {
    private LoopTailCalls() {}

    public static Program run(Program input) {
        Program program = input.mapFunctions(function -> ReturnDirectly.run(function, input));
        CallGraph tailCalls = CallGraph.ofTailCalls(program);
        List<List<Function>> cycles = new ArrayList<>(tailCalls.bottomUp());
        cycles.removeIf(group -> !tailCalls.isRecursive(group.get(0).name()));
        if (cycles.isEmpty()) {
            return program;
        }
        Set<String> entered = enteredFromOutside(program, cycles);
        Map<String, Function> functions = new LinkedHashMap<>(program.functions());
        for (List<Function> cycle : cycles) {
            if (cycle.size() == 1) {
                functions.put(cycle.get(0).name(), loop(cycle.get(0)));
            } else {
                MergedFunction.replace(cycle, entered, functions);
            }
        }
        return program.withFunctions(functions.values());
    }

    /** The functions that are reached in some other way than by a tail call from their own cycle. */
    private static Set<String> enteredFromOutside(Program program, List<List<Function>> cycles) {
        Map<String, Integer> cycleOf = new HashMap<>();
        for (int cycle = 0; cycle < cycles.size(); cycle++) {
            for (Function member : cycles.get(cycle)) {
                cycleOf.put(member.name(), cycle);
            }
        }
        Set<String> entered = new HashSet<>(EntryPoints.of(program));
        for (Function function : program.functions().values()) {
            for (Cont cont : function.conts().values()) {
                String named = Terms.functionNamed(cont.term());
                if (named != null
                        && (Terms.tailCall(cont.term(), function.tail()) == null
                                || !Objects.equals(cycleOf.get(named), cycleOf.get(function.name())))) {
                    entered.add(named);
                }
            }
        }
        return entered;
    }

    private static Function loop(Function function) {
        FunctionBuilder out = FunctionBuilder.replacing(function);
        Label head = out.label();
        Cont entry = function.cont(function.entry());
        List<Var> parameters = entry.parameters().stream().map(out::copy).toList();
        out.define(function.entry(), new Cont(parameters, Term.jump(head, parameters), entry.position()));
        function.conts().forEach((label, cont) -> {
            Expr.Call call = Terms.tailCall(cont.term(), function.tail());
            boolean repeats = call != null && call.function().equals(function.name());
            out.define(
                    label.equals(function.entry()) ? head : label,
                    repeats ? cont.withTerm(Term.jump(head, cont.term().operands())) : cont);
        });
        return out.build();
    }
}
