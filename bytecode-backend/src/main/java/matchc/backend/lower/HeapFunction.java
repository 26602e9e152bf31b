package matchc.backend.lower;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import matchc.backend.jvm.JvmType;
import matchc.backend.jvm.Method;
import matchc.backend.layout.RuntimeTypes;
import matchc.backend.layout.Synthetic;
import matchc.target.Attribute;
import matchc.target.Builtin;
import matchc.target.Standard;
import ocse.analysis.FlowGraph;
import ocse.analysis.Liveness;
import ocse.ir.Atom;
import ocse.ir.Case;
import ocse.ir.Constant;
import ocse.ir.Cont;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.FunctionBuilder;
import ocse.ir.Label;
import ocse.ir.Position;
import ocse.ir.Primitive;
import ocse.ir.Term;
import ocse.ir.Test;
import ocse.ir.Type;
import ocse.ir.Var;
import ocse.rewrite.RepairSsa;
import ocse.rewrite.Splice;
import org.jspecify.annotations.Nullable;

/**
 * A recursive function as a loop over a stack of its own. A call within its group pushes a frame and jumps to the callee's
 * code. Returning or raising pops one, and goes on after that call or at its handler. A frame is an array: the frame
 * below, the number of the call, and the variables that are live after it.
 */
final class HeapFunction {
    private static final int BELOW = 0;
    private static final int CALL = 1;
    private static final int VARIABLES = 2;
    private static final Primitive NEW_FRAME = Synthetic.call(
            Method.of(RuntimeTypes.RECURSION, "frame", JvmType.OBJECTS, JvmType.INT, JvmType.LONG), Synthetic.PACK);

    private final FunctionBuilder out;

    /** These are bound many times, until the end. */
    private final Var top;

    private final Var height;
    private final Var popped;
    private final Exit returning;
    private final @Nullable Exit raising;
    private final Map<String, Label> entries = new HashMap<>();

    /** A way out of a frame: the cont that takes the value or the exception, and what it does for each call. */
    private record Exit(Label label, Var value, List<Term.Switch.Arm> arms) {}

    private HeapFunction(Function function, boolean catches) {
        out = new FunctionBuilder(Variants.header(
                function, function.name() + "$heap", function.header().result()));
        top = out.variable("", Synthetic.PACK);
        height = out.variable("", Type.INT);
        popped = out.variable("", Synthetic.PACK);
        returning = new Exit(out.label(), out.variable("", Type.ANY), new ArrayList<>());
        out.define(returning.label(), List.of(returning.value()), Term.jump(out.tail(), returning.value()));
        raising = catches
                ? new Exit(out.label(), out.variable("", Standard.EXCEPTION.annotation()), new ArrayList<>())
                : null;
        if (raising != null) {
            out.define(raising.label(), List.of(raising.value()), new Term.Raise(raising.value()));
        }
    }

    static Function of(Function function, List<Function> group) {
        boolean catches = group.stream()
                .flatMap(member -> member.conts().values().stream())
                .anyMatch(cont -> HeapRecursion.callsGroup(cont.term(), group)
                        && cont.term().successors().size() > 1);
        return Variants.withAttributes(
                new HeapFunction(function, catches).build(function, group), Attribute.SYNTHETIC.alone());
    }

    private Function build(Function function, List<Function> group) {
        List<Cont> calls = new ArrayList<>();
        List<Label> labels = new ArrayList<>();
        List<List<Var>> saved = new ArrayList<>();
        for (Function member : group) {
            Var result = out.variable("", member.header().result());
            Label done = out.add(List.of(result), Term.jump(returning.label(), result));
            Splice.Site site = new Splice.Site(
                    done,
                    raising == null ? null : raising.label(),
                    function.header().source(),
                    Position.NONE);
            Label entry = Splice.of(member, out, site).entry();
            entries.put(member.name(), entry);
            FlowGraph graph = FlowGraph.of(startingAt(entry));
            Liveness liveness = Liveness.of(graph);
            for (int node = 0; node < graph.size(); node++) {
                if (HeapRecursion.callsGroup(graph.term(node), group)) {
                    calls.add(graph.cont(node));
                    labels.add(graph.label(node));
                    saved.add(liveness.after(node).values());
                }
            }
        }
        for (int call = 0; call < calls.size(); call++) {
            push(labels.get(call), calls.get(call), call, saved.get(call));
        }
        pop(returning, returning.arms().remove(0).target());
        if (raising != null) {
            pop(raising, out.add(List.of(), Term.jump(raising.label(), raising.value())));
        }
        List<Var> parameters = function.parameters().stream().map(out::copy).toList();
        Steps steps = new Steps(out, out.entry(), parameters, Position.NONE);
        steps.bind(List.of(top, height), Expr.values(new Constant.Undefined(Synthetic.PACK), Constant.of(0)));
        steps.end(Term.jump(requireNonNull(entries.get(function.name())), parameters));
        return RepairSsa.run(out.build());
    }

    /** The code of one member, for the sake of its liveness. */
    private Function startingAt(Label entry) {
        List<Var> parameters =
                out.cont(entry).parameters().stream().map(out::copy).toList();
        out.define(out.entry(), parameters, Term.jump(entry, parameters));
        return out.build();
    }

    private void push(Label label, Cont cont, int number, List<Var> saved) {
        Term.Continue step = (Term.Continue) cont.term();
        Steps steps = new Steps(out, label, cont.parameters(), cont.position());
        Expr allocate = Steps.operation(NEW_FRAME, Constant.of(VARIABLES + saved.size()), height);
        Var frame = steps.bind(Synthetic.PACK, allocate, step.handler());
        steps.put(frame, BELOW, top);
        steps.put(frame, CALL, Constant.of(number));
        for (int index = 0; index < saved.size(); index++) {
            steps.put(frame, VARIABLES + index, saved.get(index));
        }
        steps.bind(List.of(top), Expr.values(frame));
        addToHeight(steps, 1);
        steps.end(Term.jump(requireNonNull(entries.get(((Expr.Call) step.expr()).function())), step.operands()));
        resume(returning, number, saved, step.next());
        if (raising != null && step.handler() != null && !step.handler().equals(raising.label())) {
            resume(raising, number, saved, step.handler());
        }
    }

    private void resume(Exit exit, int number, List<Var> saved, Label next) {
        Label label = out.label();
        Steps steps = new Steps(out, label, List.of(), Position.NONE);
        for (int index = 0; index < saved.size(); index++) {
            steps.get(popped, VARIABLES + index, saved.get(index));
        }
        steps.end(Term.jump(next, exit.value()));
        exit.arms().add(new Term.Switch.Arm(Case.of(Constant.of(number)), label));
    }

    /** Makes an exit leave the function only if there is no frame. */
    private void pop(Exit exit, Label otherwise) {
        Label leave = out.add(List.of(), out.cont(exit.label()).term());
        Label popping = out.label();
        Test isEmpty = new Test.Is(height, Case.of(Constant.of(0)));
        out.define(exit.label(), List.of(exit.value()), new Term.Branch(isEmpty, leave, popping));
        Steps steps = new Steps(out, popping, List.of(), Position.NONE);
        steps.bind(List.of(popped), Expr.values(top));
        steps.get(popped, BELOW, top);
        addToHeight(steps, -1);
        Var number = out.variable("", Type.INT);
        steps.get(popped, CALL, number);
        steps.end(exit.arms().isEmpty() ? Term.jump(otherwise) : new Term.Switch(number, exit.arms(), otherwise));
    }

    private void addToHeight(Steps steps, int change) {
        Atom amount = Constant.of(change);
        steps.bind(List.of(height), Steps.operation(Builtin.INT_ADD.primitive(), height, amount));
    }
}
