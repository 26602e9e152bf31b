package matchc.frontend.unify;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import matchc.frontend.types.Definition;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;
import org.jspecify.annotations.Nullable;

/**
 * Unification and let-polymorphism with levels, after Rémy. A variable's level is the depth of the outermost {@code let}
 * that can see it, so the variables deeper than the current level are those to generalize.
 *
 * <p>A rigid variable and a type declared inside an expression have a level too, and may not become part of a shallower
 * variable: that is how they are kept in their scope.
 */
public final class Solver {
    /** Why two types do not unify, with the parts at fault. */
    public record Clash(Kind kind, Type found, Type expected) {
        enum Kind {
            DIFFERENT,
            /** The variable {@code found} occurs in {@code expected}. */
            INFINITE,
            /** {@code found} would leave its scope. */
            ESCAPE
        }
    }

    private final TypeBudget budget;
    private final IdentityHashMap<TypeDeclaration, Integer> localTypes = new IdentityHashMap<>(2);
    private final List<Type> solutions = new ArrayList<>();
    private int level;

    public Solver(TypeBudget budget) {
        this.budget = budget;
    }

    public int level() {
        return level;
    }

    public void enter() {
        level++;
    }

    public void leave() {
        level--;
    }

    public Type.Variable fresh() {
        return new Type.Variable(level);
    }

    public List<Type> fresh(int count) {
        List<Type> variables = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            variables.add(fresh());
        }
        return variables;
    }

    public Type.Variable rigid(String name) {
        Type.Variable variable = fresh();
        variable.setRigidName(name);
        return variable;
    }

    /** The declared type with unknown arguments. */
    public Type.Constructed freshInstance(TypeDeclaration declaration) {
        return new Type.Constructed(declaration, fresh(declaration.parameters().size()));
    }

    /** Confines a type that is declared inside an expression to the current level. */
    public void confine(TypeDeclaration declaration) {
        localTypes.put(declaration, level);
    }

    public boolean isLocal(TypeDeclaration declaration) {
        return localTypes.containsKey(declaration);
    }

    /** Makes two types equal, or says why not. */
    public @Nullable Clash unify(Type found, Type expected) {
        budget.startWalk();
        return unify(found, expected, 0);
    }

    private @Nullable Clash unify(Type foundType, Type expectedType, int depth) {
        Type found = foundType.resolved();
        Type expected = expectedType.resolved();
        if (identical(found, expected)) {
            return null;
        }
        if (expected instanceof Type.Variable variable && variable.rigidName() == null) {
            return bind(variable, found, depth);
        }
        if (found instanceof Type.Variable variable && variable.rigidName() == null) {
            return bind(variable, expected, depth);
        }
        budget.visit(depth);
        if (isAbbreviation(found) || isAbbreviation(expected)) {
            return unify(found.expanded(), expected.expanded(), depth);
        }
        if (!Type.sameShape(found, expected)) {
            return new Clash(Clash.Kind.DIFFERENT, found, expected);
        }
        List<Type> foundParts = found.parts();
        List<Type> expectedParts = expected.parts();
        for (int i = 0; i < foundParts.size(); i++) {
            Clash clash = unify(foundParts.get(i), expectedParts.get(i), depth + 1);
            if (clash != null) {
                return clash;
            }
        }
        return null;
    }

    @SuppressWarnings("ReferenceEquality") // A shortcut for shared parts; equals would walk them.
    private static boolean identical(Type one, Type other) {
        return one == other
                || (one instanceof Type.Constructed left
                        && other instanceof Type.Constructed right
                        && left.declaration() == right.declaration()
                        && left.arguments().isEmpty());
    }

    private static boolean isAbbreviation(Type type) {
        return type instanceof Type.Constructed use
                && use.declaration().definition() instanceof Definition.Abbreviation;
    }

    private @Nullable Clash bind(Type.Variable variable, Type type, int depth) {
        Type solution = type;
        Type obstacle = adopt(variable, solution, depth);
        if (obstacle != null) {
            // An abbreviation may drop the argument that is in the way.
            solution = withoutAbbreviations(type, depth);
            if (identical(solution, variable)) {
                return null;
            }
            obstacle = adopt(variable, solution, depth);
        }
        if (obstacle != null) {
            return new Clash(identical(obstacle, variable) ? Clash.Kind.INFINITE : Clash.Kind.ESCAPE, obstacle, type);
        }
        variable.solve(solution);
        if (!solution.parts().isEmpty()) {
            solutions.add(solution);
        }
        return null;
    }

    /** A solution was small when it was found, but it grows as the variables in it are solved in turn. */
    public void requireSmallSolutions() {
        budget.requireAll(solutions);
        solutions.clear();
    }

    /** Lowers the variables of a type to the level of {@code owner}; returns a part that forbids it, or null. */
    private @Nullable Type adopt(Type.Variable owner, Type unresolved, int depth) {
        budget.visit(depth);
        Type type = unresolved.resolved();
        if (type instanceof Type.Variable variable) {
            if (variable == owner || (variable.rigidName() != null && variable.level() > owner.level())) {
                return variable;
            }
            variable.setLevel(Math.min(variable.level(), owner.level()));
            return null;
        }
        if (!localTypes.isEmpty()
                && type instanceof Type.Constructed use
                && localTypes.getOrDefault(use.declaration(), 0) > owner.level()) {
            return type;
        }
        for (Type part : type.parts()) {
            Type obstacle = adopt(owner, part, depth + 1);
            if (obstacle != null) {
                return obstacle;
            }
        }
        return null;
    }

    private Type withoutAbbreviations(Type abbreviated, int depth) {
        budget.visit(depth);
        Type type = abbreviated.expanded();
        List<Type> parts = new ArrayList<>();
        for (Type part : type.parts()) {
            parts.add(withoutAbbreviations(part, depth + 1));
        }
        return type.withParts(parts);
    }

    /** A scheme with fresh variables for its generic ones. */
    public Type instantiate(Type scheme) {
        budget.startWalk();
        Type copy = copy(scheme, new IdentityHashMap<>(4), 0);
        return copy == null ? scheme : copy;
    }

    /** Returns null for a type with no generic variable, which is then shared. */
    private @Nullable Type copy(Type scheme, IdentityHashMap<Type.Variable, Type> instances, int depth) {
        budget.visit(depth);
        Type type = scheme.resolved();
        if (type instanceof Type.Variable variable) {
            if (variable.isGeneric() && !instances.containsKey(variable)) {
                instances.put(variable, fresh());
            }
            return instances.get(variable);
        }
        List<Type> parts = type.parts();
        List<Type> copies = null;
        for (int i = 0; i < parts.size(); i++) {
            Type copy = copy(parts.get(i), instances, depth + 1);
            if (copy != null) {
                if (copies == null) {
                    copies = new ArrayList<>(parts);
                }
                copies.set(i, copy);
                budget.copied();
            }
        }
        return copies == null ? null : type.withParts(copies);
    }

    /** Makes generic the variables of a type that are deeper than the current level. */
    public void generalize(Type type) {
        budget.startWalk();
        moveDeeperVariables(type, Type.Variable.GENERIC, 0);
    }

    /** Brings the variables of a type up to the current level, so that they are not generalized here. */
    public void keepMonomorphic(Type type) {
        budget.startWalk();
        moveDeeperVariables(type, level, 0);
    }

    private void moveDeeperVariables(Type unresolved, int newLevel, int depth) {
        budget.visit(depth);
        Type type = unresolved.resolved();
        if (type instanceof Type.Variable variable && variable.level() > level && !variable.isGeneric()) {
            variable.setLevel(newLevel);
        }
        for (Type part : type.parts()) {
            moveDeeperVariables(part, newLevel, depth + 1);
        }
    }

    /**
     * Garrigue's relaxed value restriction, for the type of an expression that may allocate mutable state: only the
     * variables that occur in covariant positions alone may still be generalized.
     */
    public void restrict(Type type) {
        budget.startWalk();
        restrict(type, 0);
    }

    private void restrict(Type unresolved, int depth) {
        budget.visit(depth);
        Type type = unresolved.resolved();
        List<Type> parts = type.parts();
        for (int i = 0; i < parts.size(); i++) {
            switch (type.varianceOfPart(i)) {
                case UNUSED, COVARIANT -> restrict(parts.get(i), depth + 1);
                case CONTRAVARIANT, INVARIANT -> moveDeeperVariables(parts.get(i), level, depth + 1);
            }
        }
    }

    public boolean occurs(Type.Variable variable, Type type) {
        budget.startWalk();
        return occurs(variable, type, 0);
    }

    private boolean occurs(Type.Variable variable, Type unresolved, int depth) {
        budget.visit(depth);
        Type type = unresolved.resolved();
        for (Type part : type.parts()) {
            if (occurs(variable, part, depth + 1)) {
                return true;
            }
        }
        return identical(type, variable);
    }
}
