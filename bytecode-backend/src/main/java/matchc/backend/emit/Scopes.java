package matchc.backend.emit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ocse.analysis.Dominators;
import ocse.analysis.FlowGraph;
import ocse.analysis.Liveness;
import ocse.collections.IntMap;
import ocse.ir.Var;

/**
 * The variables that a debugger is shown at each cont. The IR has no scopes, so a named variable is shown wherever its cont
 * dominates, and keeps its slot that long. Of several with one name, that is the latest, unless only an earlier one is live.
 */
final class Scopes {
    /** Each variable that is kept takes a slot, and an entry in every frame. Further ones are not shown. */
    private static final int MAX_SHOWN = 200;

    private final List<IntMap<Var>> shown = new ArrayList<>();
    private final BitSet everShown = new BitSet();

    private Scopes() {}

    /** Those of optimized code, which shows nothing. */
    static Scopes none() {
        return new Scopes();
    }

    static Scopes of(FlowGraph graph) {
        Scopes scopes = new Scopes();
        Dominators dominators = Dominators.of(graph);
        Liveness liveness = Liveness.of(graph);
        for (int node = 0; node < graph.size(); node++) {
            IntMap<Var> outer = node == 0 ? IntMap.empty() : scopes.at(dominators.immediate(node));
            scopes.shown.add(scopes.extend(outer, graph.cont(node).parameters(), liveness.atTerm(node)));
        }
        return scopes;
    }

    /** By id. */
    IntMap<Var> at(int node) {
        return shown.isEmpty() ? IntMap.empty() : shown.get(node);
    }

    /** What needs a slot at each cont. */
    Liveness liveness(FlowGraph graph) {
        return Liveness.keeping(graph, shown);
    }

    boolean shows(Var variable) {
        return everShown.get(variable.id());
    }

    private IntMap<Var> extend(IntMap<Var> outer, List<Var> parameters, IntMap<Var> live) {
        Map<String, Var> byName = new HashMap<>();
        for (Var variable : outer.values()) {
            byName.put(variable.name(), variable);
        }
        IntMap<Var> inner = outer;
        for (Var variable : live.values()) {
            Var namesake = byName.get(variable.name());
            if (namesake != null && !live.contains(namesake.id())) {
                inner = show(variable, inner, byName);
            }
        }
        for (Var parameter : parameters) {
            if (!parameter.name().isEmpty() && (byName.size() < MAX_SHOWN || byName.containsKey(parameter.name()))) {
                inner = show(parameter, inner, byName);
            }
        }
        return inner;
    }

    private IntMap<Var> show(Var variable, IntMap<Var> scope, Map<String, Var> byName) {
        everShown.set(variable.id());
        Var hidden = byName.put(variable.name(), variable);
        return (hidden == null ? scope : scope.remove(hidden.id())).put(variable.id(), variable);
    }
}
