package matchc.backend.emit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import matchc.backend.jvm.JvmType;
import matchc.backend.layout.VarTypes;
import ocse.analysis.FlowGraph;
import ocse.analysis.Liveness;
import ocse.collections.IntMap;
import ocse.ir.Atom;
import ocse.ir.Expr;
import ocse.ir.Term;
import ocse.ir.Var;
import org.jspecify.annotations.Nullable;

/**
 * Gives each variable a slot that no other live variable has. Definitions dominate their uses, so one pass in reverse
 * post-order suffices. A parameter and its arguments share a slot where they can, and then a jump moves nothing.
 */
final class Locals {
    private static final int NONE = -1;

    private final FlowGraph graph;
    private final Liveness liveness;
    private final VarTypes types;
    private final int[] slots;

    /** For a variable that a jump passes on, the parameter that takes it. */
    private final @Nullable Var[] receivers;

    private int size;

    Locals(FlowGraph graph, VarTypes types, Trees trees, Scopes scopes) {
        this.graph = graph;
        this.types = types;
        liveness = scopes.liveness(graph);
        slots = new int[graph.function().varLimit()];
        receivers = new Var[slots.length];
        Arrays.fill(slots, NONE);
        findReceivers();
        for (Var parameter : graph.cont(0).parameters()) {
            slots[parameter.id()] = types.of(parameter).isVoid() ? NONE : size;
            size += types.of(parameter).slots();
        }
        for (int node = 1; node < graph.size(); node++) {
            assign(node, trees);
        }
    }

    /** The slots from this one on hold no variable. */
    int size() {
        return size;
    }

    boolean has(Var variable) {
        return slots[variable.id()] != NONE;
    }

    int slot(Var variable) {
        return slots[variable.id()];
    }

    /** Whether passing the argument to the parameter takes no code. */
    boolean isInPlace(Atom argument, Var parameter) {
        return argument instanceof Var variable
                && has(variable)
                && slot(variable) == slot(parameter)
                && types.of(variable).equals(types.of(parameter));
    }

    /** The types in the slots on the edges into a cont, before its parameters are set. */
    @Nullable
    JvmType[] frameBefore(int node) {
        return frame(liveness.before(node), IntMap.empty());
    }

    /** The types in the slots at a cont, given the variables that have been cast to something narrower. */
    @Nullable
    JvmType[] frameAt(int node, IntMap<JvmType> narrowed) {
        return frame(liveness.atTerm(node), narrowed);
    }

    private @Nullable JvmType[] frame(IntMap<Var> live, IntMap<JvmType> narrowed) {
        @Nullable JvmType[] frame = new JvmType[size];
        for (Var variable : live.values()) {
            if (has(variable)) {
                JvmType narrower = narrowed.get(variable.id());
                frame[slot(variable)] = narrower == null ? types.of(variable) : narrower;
            }
        }
        return frame;
    }

    private void findReceivers() {
        for (int node = 0; node < graph.size(); node++) {
            if (graph.term(node) instanceof Term.Continue step
                    && step.expr() instanceof Expr.Values values
                    && graph.node(step.next()) >= 0) {
                List<Var> parameters = graph.cont(graph.node(step.next())).parameters();
                for (int index = 0; index < parameters.size(); index++) {
                    if (values.operands().get(index) instanceof Var argument) {
                        receivers[argument.id()] = parameters.get(index);
                    }
                }
            }
        }
    }

    private void assign(int node, Trees trees) {
        List<Var> parameters = graph.cont(node).parameters();
        List<Integer> homeless = new ArrayList<>();
        for (int index = 0; index < parameters.size(); index++) {
            if (trees.needsLocal(parameters.get(index))
                    && !types.of(parameters.get(index)).isVoid()) {
                homeless.add(index);
            }
        }
        if (homeless.isEmpty()) {
            return;
        }
        BitSet taken = new BitSet();
        for (Var live : liveness.before(node).values()) {
            if (has(live)) {
                taken.set(slot(live), slot(live) + types.of(live).slots());
            }
        }
        for (int index : homeless) {
            Var parameter = parameters.get(index);
            if (!share(parameter, receivers[parameter.id()], taken)
                    && graph.term(graph.predecessors(node)[0]) instanceof Term.Continue step
                    && step.expr() instanceof Expr.Values values
                    && step.next().equals(graph.label(node))) {
                share(parameter, values.operands().get(index), taken);
            }
        }
        for (int index : homeless) {
            Var parameter = parameters.get(index);
            for (int slot = taken.nextClearBit(0); !has(parameter); slot = taken.nextClearBit(slot + 1)) {
                take(parameter, slot, taken);
            }
        }
    }

    private boolean share(Var variable, @Nullable Atom other, BitSet taken) {
        return other instanceof Var partner && has(partner) && take(variable, slot(partner), taken);
    }

    private boolean take(Var variable, int slot, BitSet taken) {
        int end = slot + types.of(variable).slots();
        if (taken.get(slot) || taken.get(end - 1)) {
            return false;
        }
        taken.set(slot, end);
        slots[variable.id()] = slot;
        size = Math.max(size, end);
        return true;
    }
}
