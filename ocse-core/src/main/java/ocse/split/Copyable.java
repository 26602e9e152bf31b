package ocse.split;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import ocse.analysis.FlowGraph;
import ocse.analysis.Liveness;
import ocse.analysis.ProgramEffects;
import ocse.analysis.Terms;
import ocse.collections.IntMap;
import ocse.ir.Atom;
import ocse.ir.Expr;
import ocse.ir.Term;
import ocse.ir.Var;
import org.jspecify.annotations.Nullable;

/**
 * Sorts the conts of a function into those that may be copied and those that are fixed, and says which value each
 * variable stands for. What may be copied is a test, or a step without effects that lies between two tests. So an
 * arm's work and a guard with effects are fixed.
 */
final class Copyable {
    /** A join with parameters is not copied while this many variables that depend on others like it are live. */
    private static final int MAX_DEPENDENTS = 8;

    private final FlowGraph graph;
    private final Liveness liveness;
    private final ProgramEffects effects;
    private final Values values;
    private final @Nullable Var[] meanings;
    private final @Nullable Var[] results;
    private final boolean[] copied;
    private final boolean[] substitutable;
    /** The variables that are computed from parameters of copied joins. */
    private IntMap<Var> dependents = IntMap.empty();

    private @Nullable BitSet tested;

    Copyable(FlowGraph graph, Liveness liveness, ProgramEffects effects, Values values) {
        this.graph = graph;
        this.liveness = liveness;
        this.effects = effects;
        this.values = values;
        meanings = new Var[graph.function().varLimit()];
        results = new Var[graph.size()];
        copied = new boolean[graph.size()];
        substitutable = new boolean[graph.size()];
        numberValues();
        findCopied();
    }

    private static boolean isTest(Term term) {
        return Terms.tests(term) > 0;
    }

    boolean isCopied(int node) {
        return copied[node];
    }

    /** Whether the parameters of a copied cont may be replaced by each edge's arguments. */
    boolean isSubstitutable(int node) {
        return substitutable[node];
    }

    /** Whether some test asks about a variable, or about a value that is computed from it. */
    boolean isTested(Var variable) {
        if (tested == null) {
            tested = findTested();
        }
        return tested.get(variable.id());
    }

    private BitSet findTested() {
        Deque<Atom> pending = new ArrayDeque<>();
        for (int node = 0; node < graph.size(); node++) {
            if (isTest(graph.term(node))) {
                graph.term(node).operands().forEach(operand -> pending.push(meaning(operand)));
            }
        }
        BitSet found = new BitSet();
        while (!pending.isEmpty()) {
            if (pending.pop() instanceof Var variable && !found.get(variable.id())) {
                found.set(variable.id());
                Expr definition = values.definition(variable);
                pending.addAll(definition == null ? List.of() : definition.operands());
            }
        }
        return found;
    }

    /** The value that a cont computes, or null if its expression stays where it is. */
    @Nullable
    Var result(int node) {
        return results[node];
    }

    /** The parameters that a cont still needs: none if the one it had stands for a value. */
    List<Var> parameters(int node) {
        List<Var> parameters = graph.cont(node).parameters();
        return parameters.size() == 1 && meanings[parameters.get(0).id()] != null ? List.of() : parameters;
    }

    Atom meaning(Atom atom) {
        Var value = atom instanceof Var variable ? meanings[variable.id()] : null;
        return value == null ? atom : value;
    }

    /** What a jump passes, or null if the term is no jump. A load into a join counts as a jump with that value. */
    @Nullable
    List<Atom> arguments(int node) {
        if (!(graph.term(node) instanceof Term.Continue step) || results[node] != null) {
            return null;
        }
        if (step.expr() instanceof Expr.Values given) {
            return given.mapOperands(this::meaning).operands();
        }
        int next = graph.node(step.next());
        if (step.expr() instanceof Expr.Load load && next >= 0 && graph.predecessors(next).length > 1) {
            Var parameter = graph.cont(next).parameters().get(0);
            return List.of(values.of(load.mapOperands(this::meaning), parameter));
        }
        return null;
    }

    /** The parameters of copied joins that an exit to this cont has to bind. */
    List<Var> neededAt(int node) {
        IntMap<Var> needed = IntMap.empty();
        for (Var live : liveDependents(node)) {
            needed = needed.union(values.joinParameters(meaning(live)));
        }
        return needed.values();
    }

    /** The values that are live into a cont. */
    List<Atom> liveValues(int node) {
        List<Atom> live = new ArrayList<>();
        liveness.before(node).forEach((id, variable) -> live.add(meaning(variable)));
        return live;
    }

    private List<Var> liveDependents(int node) {
        return dependents
                .intersect(liveness.before(node), (left, right) -> left)
                .values();
    }

    private void numberValues() {
        IntMap<Var> outlastWrites = IntMap.empty();
        for (int node = 0; node < graph.size(); node++) {
            if (!effects.of(graph.term(node)).writes().isEmpty()) {
                outlastWrites = outlastWrites.union(liveness.after(node));
            }
            if (graph.isLoopHead(node)) {
                outlastWrites = outlastWrites.union(liveness.before(node));
            }
        }
        for (int node = 0; node < graph.size(); node++) {
            if (graph.term(node) instanceof Term.Continue step && givesValue(step)) {
                Var variable = graph.function().cont(step.next()).parameters().get(0);
                Var value = values.of(step.expr().mapOperands(this::meaning), variable);
                boolean mayChange = values.readsMemory(value) && outlastWrites.contains(variable.id());
                if (!mayChange) {
                    meanings[variable.id()] = value;
                    results[node] = value;
                }
            }
        }
    }

    private boolean givesValue(Term.Continue step) {
        Expr expr = step.expr();
        int next = graph.node(step.next());
        return (expr instanceof Expr.Load || expr instanceof Expr.Operation || expr instanceof Expr.Call)
                && expr.arity() == 1
                && effects.of(expr).isReusable()
                && next >= 0
                && graph.predecessors(next).length == 1;
    }

    private void findCopied() {
        boolean[] leadsToTest = new boolean[graph.size()];
        for (int node = graph.size() - 1; node >= 0; node--) {
            if (graph.term(node) instanceof Term.Continue step) {
                int next = graph.node(step.next());
                leadsToTest[node] = next > node
                        && leadsToTest[next]
                        && !graph.isLoopHead(next)
                        && (results[node] != null || arguments(node) != null);
            } else {
                leadsToTest[node] = isTest(graph.term(node));
            }
        }
        for (int node = 0; node < graph.size(); node++) {
            boolean followsCopied = false;
            for (int source : graph.predecessors(node)) {
                followsCopied |= copied[source];
            }
            copied[node] = isTest(graph.term(node)) || (leadsToTest[node] && followsCopied);
            substitutable[node] = copied[node]
                    && takesOnlyCopiedJumps(node)
                    && liveDependents(node).size() < MAX_DEPENDENTS;
            for (Var parameter : graph.cont(node).parameters()) {
                if (substitutable[node]) {
                    values.addJoinParameter(parameter);
                }
                if (!values.joinParameters(meaning(parameter)).isEmpty()) {
                    dependents = dependents.put(parameter.id(), parameter);
                }
            }
        }
    }

    private boolean isComputed(Atom atom) {
        Expr definition = values.definition(atom);
        return definition != null && !(definition instanceof Expr.Load);
    }

    /** As at the join of an or-pattern. Copying what follows a join of computed values would spare no test. */
    private boolean takesOnlyCopiedJumps(int node) {
        if (node == 0 || parameters(node).isEmpty() || graph.isLoopHead(node)) {
            return false;
        }
        for (int source : graph.predecessors(node)) {
            List<Atom> arguments = copied[source] && graph.successors(source).length == 1 ? arguments(source) : null;
            if (arguments == null || arguments.stream().anyMatch(this::isComputed)) {
                return false;
            }
        }
        return true;
    }
}
