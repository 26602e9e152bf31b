package ocse.split;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

    /**
     * @param depth how many values lie on the longest way down to a variable that is none
     * @param readsMemory whether a write could change it
     */
    private record Definition(Expr expr, int depth, boolean readsMemory) {}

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
            int depth = 0;
            boolean reads = !effects.of(expr).reads().isEmpty();
            for (Atom operand : expr.operands()) {
                depth = Math.max(depth, depth(operand));
                reads |= readsMemory(operand);
            }
            definitions.put(value, new Definition(expr, depth + 1, reads));
        }
        return value;
    }

    /** The expression of a value, or null for any other atom. */
    @Nullable
    Expr definition(Atom atom) {
        Definition definition = definitions.get(atom);
        return definition == null ? null : definition.expr();
    }

    int depth(Atom atom) {
        Definition definition = definitions.get(atom);
        return definition == null ? 0 : definition.depth();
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
        IntMap<Var> found = joinParameters.get(variable);
        if (found == null) {
            Expr expr = definition(variable);
            found = expr == null ? IntMap.empty() : joinParameters(expr.operands());
            joinParameters.put(variable, found);
        }
        return found;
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
        Atom replaced = replacements.get(atom);
        Expr expr = definition(atom);
        if (replaced == null && expr != null && !joinParameters(atom).isEmpty()) {
            replaced = of(expr.mapOperands(operand -> substitute(operand, replacements)), (Var) atom);
            replacements.put(atom, replaced);
        }
        return replaced == null ? atom : replaced;
    }
}
