package matchc.explain.outline;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import matchc.target.Operator;
import ocse.analysis.FlowGraph;
import ocse.analysis.ProgramEffects;
import ocse.ir.Atom;
import ocse.ir.Effects;
import ocse.ir.Expr;
import ocse.ir.Term;
import ocse.ir.Var;
import org.jspecify.annotations.Nullable;

/**
 * The visible conts that a reader needs: tests, effects and results, and what computes their operands. Copies are seen
 * through, and so is the tuple of {@code match a, b with}. A temporary that is used once stands where it is used.
 */
final class Slice {
    /** An expression nested deeper than this reads better as several statements. */
    private static final int MAX_NESTING = 5;

    private final FlowGraph graph;
    private final Folding folding;
    private final Map<Var, Integer> binders = new HashMap<>();
    private final Map<Var, Atom> copies = new HashMap<>();
    private final Map<Var, Integer> uses = new HashMap<>();
    private final Map<Var, Integer> users = new HashMap<>();
    private final Map<Var, Integer> nesting = new HashMap<>();
    private final Set<Var> immovable = new HashSet<>();
    private final Deque<Var> pending = new ArrayDeque<>();
    private final boolean[] needed;

    Slice(FlowGraph graph, Folding folding, ProgramEffects effects) {
        this.graph = graph;
        this.folding = folding;
        needed = new boolean[graph.size()];
        for (int node = 0; node < graph.size(); node++) {
            bind(node);
        }
        for (int node = 0; node < graph.size(); node++) {
            if (isCode(node)
                    && (!(graph.term(node) instanceof Term.Continue step)
                            || graph.node(step.next()) < 0
                            || !effects.of(step.expr()).isRemovable())) {
                need(node);
            }
        }
        while (!pending.isEmpty()) {
            needDefinitions(pending.pop());
        }
        for (int node = 1; node < graph.size(); node++) {
            considerNesting(node, effects);
        }
    }

    private boolean isCode(int node) {
        return folding.isVisible(node) && !folding.isFolded(node);
    }

    private void bind(int node) {
        List<Var> parameters = graph.cont(node).parameters();
        for (int i = 0; i < parameters.size(); i++) {
            Var parameter = parameters.get(i);
            binders.put(parameter, node);
            Expr expr = definition(parameter);
            if (expr instanceof Expr.Values values) {
                copies.put(parameter, resolve(values.operands().get(i)));
            } else if (expr instanceof Expr.Literal literal) {
                copies.put(parameter, literal.value());
            } else if (expr instanceof Expr.Load load
                    && Speller.isTuple(load.constructor())
                    && !load.field().mutable()
                    && definition(resolve(load.object())) instanceof Expr.Construct tuple
                    && tuple.constructor().equals(load.constructor())) {
                copies.put(parameter, resolve(tuple.operands().get(load.index())));
            }
        }
    }

    /** The one expression that gives a variable its value, if that is in view. */
    @Nullable
    Expr definition(Atom atom) {
        Integer binder = atom instanceof Var variable ? binders.get(variable) : null;
        List<Integer> sources = binder == null ? List.of() : folding.predecessors(binder);
        return binder != null && sources.size() == 1 && passesValues(sources.get(0), binder)
                ? ((Term.Continue) graph.term(sources.get(0))).expr()
                : null;
    }

    private boolean passesValues(int source, int target) {
        return isCode(source) && graph.term(source) instanceof Term.Continue step && graph.node(step.next()) == target;
    }

    Atom resolve(Atom atom) {
        return atom instanceof Var variable ? copies.getOrDefault(variable, variable) : atom;
    }

    private void need(int node) {
        if (!needed[node]) {
            needed[node] = true;
            graph.term(node).operands().forEach(operand -> use(operand, node));
        }
    }

    private void use(Atom operand, int user) {
        if (resolve(operand) instanceof Var variable && uses.merge(variable, 1, Integer::sum) == 1) {
            users.put(variable, user);
            pending.add(variable);
        }
    }

    private void needDefinitions(Var variable) {
        int binder = binders.getOrDefault(variable, 0);
        int index = graph.cont(binder).parameters().indexOf(variable);
        for (int source : folding.predecessors(binder)) {
            if (!passesValues(source, binder)) {
                continue;
            }
            if (((Term.Continue) graph.term(source)).expr() instanceof Expr.Values values) {
                needed[source] = true;
                use(values.operands().get(index), source);
            } else {
                need(source);
            }
        }
    }

    private void considerNesting(int binder, ProgramEffects effects) {
        List<Var> parameters = graph.cont(binder).parameters();
        Var variable = parameters.size() == 1 ? parameters.get(0) : null;
        Expr expr = variable == null ? null : definition(variable);
        if (variable == null || expr == null) {
            return;
        }
        boolean isGlobal = expr instanceof Expr.Operation operation
                && Operator.of(operation.primitive()) instanceof Operator.GetGlobal;
        if (!isGlobal && (!variable.name().isEmpty() || uses.getOrDefault(variable, 0) != 1)) {
            return;
        }
        Effects own = effects.of(expr);
        boolean moves = own.isRemovable() && own.reads().isEmpty();
        int depth = 1;
        for (Atom operand : expr.operands()) {
            if (resolve(operand) instanceof Var inner) {
                depth = Math.max(depth, 1 + nesting.getOrDefault(inner, 0));
                moves &= !immovable.contains(inner);
            }
        }
        boolean hasHandler = graph.successors(folding.predecessors(binder).get(0)).length > 1;
        if (depth <= MAX_NESTING
                && !hasHandler
                && (moves || leadsStraightTo(binder, users.getOrDefault(variable, 0)))) {
            nesting.put(variable, depth);
            if (!moves) {
                immovable.add(variable);
            }
        }
    }

    private boolean leadsStraightTo(int start, int user) {
        int node = start;
        for (int skipped = 0; node != user && skipped < MAX_NESTING; skipped++) {
            int[] next = graph.successors(node);
            if (needed[node]
                    || !isCode(node)
                    || next.length != 1
                    || folding.predecessors(next[0]).size() != 1) {
                return false;
            }
            node = next[0];
        }
        return node == user;
    }

    boolean isNeeded(int node) {
        return needed[node];
    }

    boolean isUsed(Var variable) {
        return uses.containsKey(variable);
    }

    /** Whether a variable's definition stands in place of its one use. */
    boolean isNested(Var variable) {
        return nesting.containsKey(variable);
    }
}
