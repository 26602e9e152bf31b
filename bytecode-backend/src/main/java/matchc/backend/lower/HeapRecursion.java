package matchc.backend.lower;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import matchc.backend.layout.RuntimeTypes;
import matchc.backend.layout.Synthetic;
import matchc.target.Attribute;
import matchc.target.Builtin;
import ocse.analysis.CallGraph;
import ocse.analysis.FlowGraph;
import ocse.analysis.Terms;
import ocse.ir.Case;
import ocse.ir.Constant;
import ocse.ir.Cont;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.FunctionBuilder;
import ocse.ir.Label;
import ocse.ir.Position;
import ocse.ir.Program;
import ocse.ir.Term;
import ocse.ir.Test;
import ocse.ir.Type;
import ocse.ir.Var;

/**
 * Lets linear recursion, such as a hand-written {@code map}, go deep on a thread with a small stack. Recursion is linear
 * if no call of a group of functions is followed by another. Each gets a {@linkplain Variants variant} that counts its
 * depth, and that at a limit hands the rest to a {@link HeapFunction}.
 *
 * <pre>
 * before:  f(x):           .. f(y) ..
 * after:   f(x):           f$deep(x, 0)
 *          f$deep(x, n):   if n = limit and the stack is small: f$heap(x) else .. f$deep(y, n + 1) ..
 * </pre>
 *
 * Leaves undone: recursion over trees and through closures, and the library, whose recursion is never deep.
 */
final class HeapRecursion {
    /** So many frames take some 20 KB, which leaves room for such recursions within each other. */
    static final int LIMIT = 200;

    /** The conts that one group may add to the program. Larger functions are not those that walk down a list. */
    private static final int MAX_COPIED = 1500;

    private static final String SUFFIX = "$deep";
    private static final Test HAS_LARGE_STACK =
            new Test.Holds(Synthetic.predicate(RuntimeTypes.TRANSFER, "hasLargeStack"), List.of());

    private HeapRecursion() {}

    /** @param hasLines whether wrappers get lines, where a debugger would stop for the first call alone */
    static Program run(Program program, boolean hasLines, int limit) {
        Map<String, List<Function>> groups = linearGroups(program);
        if (groups.isEmpty()) {
            return program;
        }
        List<Function> functions = new ArrayList<>();
        for (Function function : program.functions().values()) {
            List<Function> group = groups.get(function.name());
            if (group == null) {
                functions.add(function);
            } else {
                Function onHeap = HeapFunction.of(function, group);
                functions.add(Variants.wrapper(function, function.name() + SUFFIX, List.of(Constant.of(0)), hasLines));
                functions.add(counting(function, group, onHeap.name(), limit));
                functions.add(onHeap);
            }
        }
        return Variants.finish(program, functions, groups.keySet());
    }

    private static Map<String, List<Function>> linearGroups(Program program) {
        Map<String, List<Function>> groups = new HashMap<>();
        CallGraph calls = CallGraph.of(program);
        for (List<Function> component : calls.bottomUp()) {
            Function first = component.get(0);
            if (calls.isRecursive(first.name())) {
                boolean isWholeLinear = isLinear(component);
                for (Function member : component) {
                    if (isWholeLinear || isLinear(List.of(member))) {
                        groups.put(member.name(), isWholeLinear ? component : List.of(member));
                    }
                }
            }
        }
        return groups;
    }

    private static boolean isLinear(List<Function> group) {
        long conts = 0;
        for (Function member : group) {
            conts += member.conts().size();
        }
        return conts * group.size() <= MAX_COPIED
                && group.stream()
                        .anyMatch(
                                member -> Attribute.MODULE.isIn(member.header().attributes()))
                && group.stream().allMatch(member -> callsOnce(FlowGraph.of(member), group));
    }

    /** Whether a function calls the group, and never does again once such a call has returned. */
    private static boolean callsOnce(FlowGraph graph, List<Function> group) {
        List<Integer> calls = new ArrayList<>();
        BitSet leadsToCall = new BitSet();
        for (int node = 0; node < graph.size(); node++) {
            if (callsGroup(graph.term(node), group)) {
                calls.add(node);
                leadsToCall.set(node);
            }
        }
        for (Deque<Integer> pending = new ArrayDeque<>(calls); !pending.isEmpty(); ) {
            for (int source : graph.predecessors(pending.remove())) {
                if (!leadsToCall.get(source)) {
                    leadsToCall.set(source);
                    pending.add(source);
                }
            }
        }
        return !calls.isEmpty()
                && calls.stream()
                        .map(call -> graph.node(graph.term(call).successors().get(0)))
                        .noneMatch(next -> next >= 0 && leadsToCall.get(next));
    }

    static boolean callsGroup(Term term, List<Function> group) {
        Expr.Call call = Terms.call(term);
        return call != null && group.stream().anyMatch(member -> member.name().equals(call.function()));
    }

    private static Function counting(Function original, List<Function> group, String onHeap, int limit) {
        Function function = Variants.copy(
                original, original.name() + SUFFIX, original.header().result());
        FunctionBuilder out = FunctionBuilder.editing(function);
        Var depth = out.variable("", Type.INT);
        function.conts().forEach((label, cont) -> {
            if (callsGroup(cont.term(), group)
                    && cont.term() instanceof Term.Continue step
                    && step.expr() instanceof Expr.Call call) {
                Steps steps = new Steps(out, label, cont.parameters(), cont.position());
                Var deeper = steps.bind(Type.INT, Steps.operation(Builtin.INT_ADD.primitive(), depth, Constant.of(1)));
                Expr counted =
                        new Expr.Call(call.function() + SUFFIX, Variants.append(call.operands(), List.of(deeper)));
                steps.end(new Term.Continue(step.next(), counted, step.handler()));
            }
        });
        List<Var> parameters = function.parameters();
        Label body = out.add(out.cont(out.entry()).withParameters(List.of()));
        Label leave = out.add(List.of(), new Term.Continue(out.tail(), new Expr.Call(onHeap, List.copyOf(parameters))));
        Label ask = out.add(List.of(), new Term.Branch(HAS_LARGE_STACK, body, leave));
        Term check = new Term.Branch(new Test.Is(depth, Case.of(Constant.of(limit))), ask, body);
        out.define(out.entry(), new Cont(Variants.append(parameters, List.of(depth)), check, Position.NONE));
        return out.build();
    }
}
