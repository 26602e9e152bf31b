package ocse.prepare.calls;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ocse.analysis.Terms;
import ocse.ir.Cont;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.FunctionBuilder;
import ocse.ir.Label;
import ocse.ir.Program;
import ocse.ir.Term;
import ocse.rewrite.Splice;
import ocse.rewrite.UnusedFunctions;

/**
 * Moves each internal function that always returns to one continuation and handler ({@link ReturnPoints}) into the
 * function that has them, so that its calls are jumps. A local recursive function, or a group of them, becomes a loop.
 * No code is copied, and functions that nothing leads to are dropped. This is Fluet and Weeks's contification.
 *
 * <pre>
 * before:  k1(): continue k3 call g(1)                after:  k1(): continue k4 values(1)
 *          k2(): continue k3 call g(2)                        k2(): continue k4 values(2)
 *          function g { k0(n): continue return ... }          k4(n): continue k3 ...
 * </pre>
 *
 * Leaves undone: functions of which a closure is made, those marked {@code inline never}, those whose
 * {@linkplain SourceLines lines} would be lost, and moves that would make the host large.
 */
public final class Contify {
    /**
     * Saving a call is not worth making a function so large that a back end must split it again, or that a JIT
     * compiler turns it down: HotSpot's limit is about this many simple conts.
     */
    private static final int MAX_HOST_SIZE = 800;

    private Contify() {}

    public static Program run(Program input) {
        Program program = UnusedFunctions.drop(input);
        List<ReturnPoints.Group> groups = ReturnPoints.groups(program);
        Map<String, Integer> sizes = new HashMap<>();
        Set<String> moved = new HashSet<>();
        Set<String> hosts = new HashSet<>();
        // Innermost first, since that is where the time goes.
        for (int i = groups.size() - 1; i >= 0; i--) {
            ReturnPoints.Group group = groups.get(i);
            int size = sizeOf(group.host(), sizes);
            for (Function member : group.members()) {
                size += sizeOf(member, sizes);
            }
            if (size <= MAX_HOST_SIZE) {
                sizes.put(group.host().name(), size);
                hosts.add(group.host().name());
                group.members().forEach(member -> moved.add(member.name()));
            }
        }
        hosts.removeAll(moved);
        List<Function> staying = new ArrayList<>(program.mapFunctions(
                        function -> hosts.contains(function.name()) ? takeIn(function, moved, program) : function)
                .functions()
                .values());
        staying.removeIf(function -> moved.contains(function.name()));
        return program.withFunctions(staying);
    }

    private static int sizeOf(Function function, Map<String, Integer> sizes) {
        return sizes.computeIfAbsent(function.name(), unused -> CodeSize.of(function));
    }

    private static Function takeIn(Function host, Set<String> moved, Program program) {
        FunctionBuilder out = FunctionBuilder.editing(host);
        Map<String, Label> starts = new HashMap<>();
        Deque<Label> pending = new ArrayDeque<>(host.conts().keySet());
        while (!pending.isEmpty()) {
            Label label = pending.pop();
            Cont cont = out.cont(label);
            Expr.Call call = Terms.call(cont.term());
            if (call == null || !moved.contains(call.function())) {
                continue;
            }
            Label start = starts.get(call.function());
            if (start == null) {
                // All calls of the function agree on where it returns, so the first speaks for them.
                Splice copy = Splice.of(program.function(call.function()), out, Splice.Site.of(host.header(), cont));
                start = copy.entry();
                starts.put(call.function(), start);
                pending.addAll(copy.labels());
            }
            out.define(label, cont.withTerm(Term.jump(start, call.operands())));
        }
        return out.build();
    }
}
