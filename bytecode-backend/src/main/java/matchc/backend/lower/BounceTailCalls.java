package matchc.backend.lower;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import matchc.backend.jvm.JvmType;
import matchc.backend.jvm.Method;
import matchc.backend.layout.RuntimeTypes;
import matchc.backend.layout.Synthetic;
import matchc.target.Attribute;
import matchc.target.Builtin;
import ocse.analysis.Terms;
import ocse.ir.Atom;
import ocse.ir.Constant;
import ocse.ir.Cont;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.FunctionBuilder;
import ocse.ir.Label;
import ocse.ir.Primitive;
import ocse.ir.Program;
import ocse.ir.Term;
import ocse.ir.Type;
import ocse.ir.Var;
import ocse.rewrite.ReturnDirectly;
import org.jspecify.annotations.Nullable;

/**
 * Makes tail calls through closures take bounded stack, by a trampoline that is seldom used. A function that lies on a
 * chain of tail calls from a closure to a closure gets a {@linkplain Variants variant} that counts the chain. A closure
 * that finds the count too high returns a {@code Bounce}, and the call that began the chain runs it.
 *
 * <pre>
 * before:  f(k, x):           return apply(k, x)
 * after:   f(k, x):           r = f$tail(k, x, 0); return Bounce.finish(r)
 *          f$tail(k, x, n):   return k.mlTail1(x, n + 1)
 * </pre>
 *
 * Any other function stays as it is, even if it ends by applying a closure: the closure's own method begins a chain.
 */
final class BounceTailCalls {
    private static final String SUFFIX = "$tail";
    private static final Primitive FINISH =
            Synthetic.call(Method.of(RuntimeTypes.BOUNCE, "finish", JvmType.OBJECT, JvmType.OBJECT), Type.ANY);

    private final Program program;
    private final boolean optimizes;
    private final Constant increment;
    private final TailChains chains;
    private final Set<String> closures;
    private final Set<String> counting;
    private final Set<String> wrapped;

    private BounceTailCalls(Program program, boolean optimizes, int increment) {
        this.program = program;
        this.optimizes = optimizes;
        this.increment = Constant.of(increment);
        chains = new TailChains(program);
        closures = Variants.closures(program);
        List<String> starts = new ArrayList<>();
        for (Function function : program.functions().values()) {
            if (closures.contains(function.name()) || fails(function.name())) {
                starts.add(chains.entry(function.name()));
            }
        }
        counting = chains.between(starts);
        wrapped = new HashSet<>(counting);
        if (optimizes) {
            program.functions().values().forEach(this::keepNumericCallees);
        }
    }

    /**
     * @param optimizes whether callers go straight to a variant. A debugger's user expects them to call the function.
     * @param increment what a tail call adds to the count: 1, unless a test wants bounces at once
     */
    static Program run(Program input, boolean optimizes, int increment) {
        Program program = input.mapFunctions(function -> ReturnDirectly.run(function, input));
        BounceTailCalls pass = new BounceTailCalls(program, optimizes, increment);
        if (pass.counting.isEmpty()) {
            return input;
        }
        List<Function> functions = new ArrayList<>();
        for (Function function : program.functions().values()) {
            functions.add(pass.original(function));
            if (pass.counting.contains(function.name())) {
                functions.add(pass.rewrite(Variants.copy(function, function.name() + SUFFIX, Type.ANY), true));
            }
        }
        return Variants.finish(input, functions, pass.wrapped);
    }

    /** A variant returns a number in a box. So a function that is also called for a number keeps its code as well. */
    private void keepNumericCallees(Function caller) {
        for (Cont cont : caller.conts().values()) {
            Expr.Call call = Terms.call(cont.term());
            if (call != null
                    && !(counting.contains(caller.name()) && Terms.tailCall(cont.term(), caller.tail()) != null)) {
                Type result = program.function(call.function()).header().result();
                if (result.equals(Type.INT) || result.equals(Type.FLOAT)) {
                    wrapped.remove(call.function());
                }
            }
        }
    }

    private Function original(Function function) {
        String name = function.name();
        Function result = wrapped.contains(name)
                ? rewrite(Variants.wrapper(function, name, List.of(), optimizes), false)
                : optimizes ? rewrite(function, false) : function;
        return closures.contains(name) && counting.contains(chains.entry(name))
                ? Variants.withAttributes(result, Attribute.TAIL_ENTRY.of(chains.entry(name) + SUFFIX))
                : result;
    }

    private Function rewrite(Function function, boolean isVariant) {
        FunctionBuilder out = FunctionBuilder.editing(function);
        Var depth = isVariant ? out.variable("", Type.INT) : null;
        if (depth != null) {
            Cont entry = function.cont(function.entry());
            out.define(function.entry(), entry.withParameters(Variants.append(entry.parameters(), List.of(depth))));
        }
        function.conts().forEach((label, cont) -> {
            if (cont.term() instanceof Term.Continue step) {
                rewrite(out, label, step, TailChains.isTail(step, function) ? depth : null, optimizes || !isVariant);
            }
        });
        return out.build();
    }

    /** @param depth the length of the chain that the step continues, or null if it continues none */
    private void rewrite(FunctionBuilder out, Label label, Term.Continue step, @Nullable Var depth, boolean bypasses) {
        Steps steps = new Steps(
                out, label, out.cont(label).parameters(), out.cont(label).position());
        if (depth != null && step.expr() instanceof Expr.Apply apply) {
            steps.end(new Term.Continue(step.next(), TailChains.application(apply, deeper(depth, steps), steps)));
        } else if (step.expr() instanceof Expr.Call call) {
            String entry = chains.entry(call.function());
            if (depth != null && counting.contains(entry)) {
                steps.end(new Term.Continue(step.next(), counted(entry, call, deeper(depth, steps))));
            } else if (bypasses && wrapped.contains(call.function())) {
                Var result = steps.bind(Type.ANY, counted(call.function(), call, Constant.of(0)), step.handler());
                Expr finished = Steps.operation(fails(call.function()) ? TailChains.SETTLE : FINISH, result);
                steps.end(new Term.Continue(step.next(), finished, step.handler()));
            }
        }
    }

    private Var deeper(Var depth, Steps steps) {
        return steps.bind(Type.INT, Steps.operation(Builtin.INT_ADD.primitive(), depth, increment));
    }

    private static Expr counted(String function, Expr.Call call, Atom depth) {
        return new Expr.Call(function + SUFFIX, Variants.append(call.operands(), List.of(depth)));
    }

    private boolean fails(String function) {
        return Attribute.FAILS.isIn(program.function(function).header().attributes());
    }
}
