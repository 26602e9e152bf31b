package matchc.backend.lower;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import matchc.backend.jvm.JvmType;
import matchc.backend.jvm.Method;
import matchc.backend.layout.RuntimeTypes;
import matchc.backend.layout.Synthetic;
import matchc.target.Attribute;
import matchc.target.Operator;
import ocse.ir.Atom;
import ocse.ir.Cont;
import ocse.ir.Effects;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.Primitive;
import ocse.ir.Program;
import ocse.ir.Term;
import ocse.ir.Type;

/**
 * Finds the functions from which tail calls lead to the application of a closure. Only through those can a chain of tail
 * calls go on for ever, since {@code tail-calls} has made loops of the other cycles.
 */
final class TailChains {
    /** Makes the calls that a result has put off. */
    static final Primitive SETTLE =
            Synthetic.call(Method.of(RuntimeTypes.BOUNCE, "settle", JvmType.OBJECT, JvmType.OBJECT), Type.ANY);

    private final Program program;
    private final Map<String, List<String>> callees = new HashMap<>();
    private final Set<String> reachingClosures;

    /** Takes a program whose tail calls {@linkplain ocse.rewrite.ReturnDirectly return directly}. */
    TailChains(Program program) {
        this.program = program;
        Map<String, List<String>> callers = new HashMap<>();
        List<String> applying = new ArrayList<>();
        for (Function function : program.functions().values()) {
            for (Cont cont : function.conts().values()) {
                if (!(cont.term() instanceof Term.Continue step) || !isTail(step, function)) {
                    continue;
                }
                if (step.expr() instanceof Expr.Apply) {
                    applying.add(function.name());
                } else if (step.expr() instanceof Expr.Call call) {
                    String callee = entry(call.function());
                    callees.computeIfAbsent(function.name(), unused -> new ArrayList<>())
                            .add(callee);
                    callers.computeIfAbsent(callee, unused -> new ArrayList<>()).add(function.name());
                }
            }
        }
        reachingClosures = Reachable.from(applying, callers);
    }

    static boolean isTail(Term.Continue step, Function function) {
        return step.next().equals(function.tail()) && step.handler() == null;
    }

    /** What a chain calls in place of a function. */
    String entry(String function) {
        return Attribute.TAIL_ENTRY.in(program.function(function).header().attributes(), function);
    }

    boolean reachesClosure(String function) {
        return reachingClosures.contains(function);
    }

    /** The functions that lie on a chain from one of these to a closure. */
    Set<String> between(Collection<String> starts) {
        Set<String> reached = Reachable.from(starts, callees);
        reached.retainAll(reachingClosures);
        return reached;
    }

    /** An application as the call number {@code depth} of a chain. It gives a value, a bounce or a failure. */
    static Expr application(Expr.Apply apply, Atom depth, Steps steps) {
        Method method =
                Synthetic.tailMethod(RuntimeTypes.CLOSURE, apply.arguments().size());
        List<Atom> operands = new ArrayList<>(List.of(apply.callee()));
        boolean direct = apply.arguments().size() <= RuntimeTypes.MAX_DIRECT_ARGUMENTS;
        operands.addAll(direct ? apply.arguments() : List.of(steps.pack(apply.arguments())));
        operands.add(depth);
        Primitive call = new Operator.Accessor(method.toName())
                .primitive(method.toString(), operands.size(), Type.ANY, Effects.UNKNOWN);
        return new Expr.Operation(call, operands);
    }
}
