package matchc.backend.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import matchc.backend.jvm.JvmType;
import matchc.backend.jvm.Method;
import matchc.backend.layout.RuntimeTypes;
import matchc.backend.layout.Synthetic;
import matchc.target.Attribute;
import matchc.target.Builtin;
import matchc.target.Standard;
import ocse.ir.Case;
import ocse.ir.Constant;
import ocse.ir.Cont;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.FunctionBuilder;
import ocse.ir.Label;
import ocse.ir.Position;
import ocse.ir.Primitive;
import ocse.ir.Program;
import ocse.ir.Term;
import ocse.ir.Test;
import ocse.ir.Type;
import ocse.ir.Var;
import ocse.rewrite.ReturnDirectly;
import org.jspecify.annotations.Nullable;

/**
 * Turns a raise into a return, where {@link FailureFlow} finds that exceptions steer the program. HotSpot takes about a
 * microsecond to throw out of a frame. The {@linkplain Variants variant} of a function leaves its exception with the
 * runtime's {@code Failures} and returns a sentinel: the least int, or else null.
 *
 * <pre>
 * before:  f(x):      if x is [] raise Not_found ..     g:  r = f(x) catch h
 * after:   f$try(x):  if x is [] fail(Not_found);       g:  r = f$try(x) catch h
 *                                return null ..             if r is null and one is pending: h(take())
 * </pre>
 *
 * Every call keeps its handler, so what is still thrown is still caught. It relies on {@link BounceTailCalls} to follow.
 * Leaves undone: what the runtime or Java throws, and exceptions that pass through them.
 */
final class ReturnFailures {
    private static final String SUFFIX = "$try";
    private static final Type EXCEPTION = Standard.EXCEPTION.annotation();
    private static final Constant.Ordinal LEAST_INT = Constant.of(Long.MIN_VALUE);
    static final Primitive FAIL =
            Synthetic.call(Method.of(RuntimeTypes.FAILURES, "fail", JvmType.VOID, JvmType.THROWABLE), Type.UNIT);
    private static final Primitive TAKE =
            Synthetic.call(Method.of(RuntimeTypes.FAILURES, "take", JvmType.THROWABLE), EXCEPTION);
    private static final Test IS_PENDING =
            new Test.Holds(Synthetic.predicate(RuntimeTypes.FAILURES, "isPending"), List.of());

    /** The result of the variant of each function that has one. */
    private final Map<String, Type> results = new HashMap<>();

    private final boolean closuresFail;

    /** What a function does with a failure for which it has no handler. */
    private enum Role {
        VARIANT,
        WRAPPER,
        OTHER
    }

    private ReturnFailures(Program program) {
        FailureFlow flow = new FailureFlow(program);
        closuresFail = flow.closuresFail();
        TailChains chains = new TailChains(program);
        Set<String> closures = Variants.closures(program);
        for (Function function : program.functions().values()) {
            String name = function.name();
            Type result = function.header().result();
            // A chain of tail calls and a closure pass a failure on as a null.
            boolean keepsInt = result.equals(Type.INT) && !closures.contains(name);
            if (flow.fails(name)) {
                results.put(name, chains.reachesClosure(name) || (result.isScalar() && !keepsInt) ? Type.ANY : result);
            }
        }
    }

    static Program run(Program input) {
        Program program = input.mapFunctions(function -> ReturnDirectly.run(function, input));
        ReturnFailures pass = new ReturnFailures(program);
        if (pass.results.isEmpty()) {
            return input;
        }
        List<Function> functions = new ArrayList<>();
        for (Function function : program.functions().values()) {
            String name = function.name();
            Type result = pass.results.get(name);
            if (result == null) {
                functions.add(pass.new Rewriter(function, Role.OTHER).run());
                continue;
            }
            Function wrapper = pass.new Rewriter(Variants.wrapper(function, name, List.of(), true), Role.WRAPPER).run();
            functions.add(
                    result.equals(Type.INT)
                            ? wrapper
                            : Variants.withAttributes(wrapper, Attribute.TAIL_ENTRY.of(name + SUFFIX)));
            Function variant = Variants.copy(function, name + SUFFIX, result);
            functions.add(
                    pass.new Rewriter(Variants.withAttributes(variant, Attribute.FAILS.alone()), Role.VARIANT).run());
        }
        return Variants.finish(input, functions, pass.results.keySet());
    }

    private final class Rewriter {
        private final Function function;
        private final Role role;
        private final FunctionBuilder out;

        /** For each handler, and for none, the cont that a pending failure goes to. */
        private final Map<@Nullable Label, Label> receivers = new HashMap<>();

        Rewriter(Function function, Role role) {
            this.function = function;
            this.role = role;
            out = FunctionBuilder.editing(function);
        }

        Function run() {
            function.conts().forEach((label, cont) -> {
                Steps steps = new Steps(out, label, cont.parameters(), cont.position());
                if (role == Role.VARIANT && cont.term() instanceof Term.Raise raise) {
                    steps.run(FAIL, raise.exception());
                    steps.end(returnSentinel());
                } else if (cont.term() instanceof Term.Continue step
                        && (role != Role.OTHER || step.handler() != null)) {
                    rewrite(step, steps, cont.position());
                }
            });
            return out.build();
        }

        private void rewrite(Term.Continue step, Steps steps, Position position) {
            boolean passesOn = role == Role.VARIANT && TailChains.isTail(step, function);
            if (step.expr() instanceof Expr.Apply apply && closuresFail && !passesOn) {
                Var first = steps.bind(Type.ANY, TailChains.application(apply, Constant.of(0), steps), step.handler());
                check(
                        steps.bind(Type.ANY, Steps.operation(TailChains.SETTLE, first), step.handler()),
                        step,
                        steps,
                        position);
            } else if (step.expr() instanceof Expr.Call call) {
                Type result = results.get(call.function());
                Expr variant = new Expr.Call(call.function() + SUFFIX, call.operands());
                if (result != null && passesOn && result.equals(Type.INT) == returnsInt()) {
                    steps.end(new Term.Continue(step.next(), variant));
                } else if (result != null) {
                    check(steps.bind(result, variant, step.handler()), step, steps, position);
                }
            }
        }

        private void check(Var result, Term.Continue step, Steps steps, Position position) {
            Label succeeded = out.add(new Cont(List.of(), Term.jump(step.next(), result), position));
            Term ask = new Term.Branch(IS_PENDING, receiver(step.handler(), position), succeeded);
            Test isSentinel = result.type().equals(Type.INT)
                    ? new Test.Is(result, Case.of(LEAST_INT))
                    : new Test.Holds(Builtin.IS_NULL.primitive(), List.of(result));
            steps.end(new Term.Branch(isSentinel, out.add(new Cont(List.of(), ask, position)), succeeded));
        }

        private Label receiver(@Nullable Label handler, Position position) {
            return receivers.computeIfAbsent(handler, unused -> {
                Label label = out.label();
                Steps steps = new Steps(out, label, List.of(), position);
                if (handler != null) {
                    steps.end(new Term.Continue(handler, Steps.operation(TAKE)));
                } else if (role == Role.VARIANT) {
                    steps.end(returnSentinel());
                } else {
                    steps.end(new Term.Raise(steps.bind(EXCEPTION, Steps.operation(TAKE))));
                }
                return label;
            });
        }

        private boolean returnsInt() {
            return function.header().result().equals(Type.INT);
        }

        private Term returnSentinel() {
            return Term.jump(
                    out.tail(),
                    returnsInt()
                            ? LEAST_INT
                            : new Constant.Undefined(function.header().result()));
        }
    }
}
