package ocse.split;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import ocse.analysis.ProgramEffects;
import ocse.collections.IntMap;
import ocse.ir.Atom;
import ocse.ir.Expr;
import ocse.ir.FunctionBuilder;
import ocse.ir.Type;
import ocse.ir.Var;
import org.jspecify.annotations.Nullable;

/**
 * Gives equal expressions one variable, wherever they stand, so that the loads of different clauses are seen to be
 * the same. Such a variable is a value: it has a definition here, and is computed where it is first needed.
 */
final class Values {
    private final FunctionBuilder names;
    private final ProgramEffects effects;
    private final Map<Type, Map<Expr, Var>> byExpression = new HashMap<>();
    private final Map<Var, Definition> definitions = new HashMap<>();
    private final Map<Var, IntMap<Var>> joinParameters = new HashMap<>();

    /** @param readsMemory whether a write could change it */
    private record Definition(Expr expr, boolean readsMemory) {}

    Values(FunctionBuilder names, ProgramEffects effects) {
        this.names = names;
        this.effects = effects;
    }

    /** The value of a reusable expression, named and typed after {@code model} if it is new. */
    Var of(Expr expr, Var model) {
        Map<Expr, Var> known = byExpression.computeIfAbsent(model.type(), unused -> new HashMap<>());
        Var value = known.get(expr);
        if (value == null) {
            value = names.copy(model);
            known.put(expr, value);
            boolean reads = !effects.of(expr).reads().isEmpty();
            for (Atom operand : expr.operands()) {
                reads |= readsMemory(operand);
            }
            definitions.put(value, new Definition(expr, reads));
        }
        return value;
    }

    /** The expression of a value, or null for any other atom. */
    @Nullable
    Expr definition(Atom atom) {
        Definition definition = definitions.get(atom);
        return definition == null ? null : definition.expr();
    }

    /**
     * Hands over the pending values that an atom is computed from, and then the atom if it is one. Each comes after its
     * operands, and must not be pending afterwards. A long list pattern makes the chain too deep for recursion.
     */
    void settle(Atom atom, Predicate<Var> isPending, Consumer<Var> action) {
        if (!isPendingValue(atom, isPending)) {
            return;
        }
        Deque<Var> path = new ArrayDeque<>();
        path.push((Var) atom);
        while (!path.isEmpty()) {
            Var operand = pendingOperand(path.getFirst(), isPending);
            if (operand == null) {
                action.accept(path.pop());
            } else {
                path.push(operand);
            }
        }
    }

    private @Nullable Var pendingOperand(Var value, Predicate<Var> isPending) {
        for (Atom operand : requireNonNull(definition(value)).operands()) {
            if (isPendingValue(operand, isPending)) {
                return (Var) operand;
            }
        }
        return null;
    }

    private boolean isPendingValue(Atom atom, Predicate<Var> isPending) {
        return atom instanceof Var value && isPending.test(value) && definitions.containsKey(value);
    }

    boolean readsMemory(Atom atom) {
        Definition definition = definitions.get(atom);
        return definition != null && definition.readsMemory();
    }

    /** Whether an expression must run where it stood, because it may raise or is a call, which may take long. */
    boolean isOrdered(Expr expr) {
        return expr instanceof Expr.Call || effects.of(expr).mayRaise();
    }

    /** Declares a parameter of a join that may be copied, and so may have arguments put in its place. */
    void addJoinParameter(Var parameter) {
        joinParameters.put(parameter, IntMap.<Var>empty().put(parameter.id(), parameter));
    }

    /** The declared join parameters that an atom is computed from. */
    IntMap<Var> joinParameters(Atom atom) {
        if (joinParameters.isEmpty() || !(atom instanceof Var variable)) {
            return IntMap.empty();
        }
        settle(
                variable,
                value -> !joinParameters.containsKey(value),
                value -> joinParameters.put(
                        value, joinParameters(requireNonNull(definition(value)).operands())));
        return joinParameters.getOrDefault(variable, IntMap.empty());
    }

    IntMap<Var> joinParameters(List<Atom> atoms) {
        IntMap<Var> found = IntMap.empty();
        for (Atom atom : atoms) {
            found = found.union(joinParameters(atom));
        }
        return found;
    }

    /** An atom with some join parameters replaced. The map of replacements also remembers the results. */
    Atom substitute(Atom atom, Map<Atom, Atom> replacements) {
        settle(
                atom,
                value -> !replacements.containsKey(value)
                        && !joinParameters(value).isEmpty(),
                value -> {
                    Expr expr = requireNonNull(definition(value));
                    replacements.put(
                            value, of(expr.mapOperands(operand -> replacements.getOrDefault(operand, operand)), value));
                });
        return replacements.getOrDefault(atom, atom);
    }
}
