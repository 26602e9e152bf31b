package matchc.frontend.unify;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import matchc.frontend.types.Definition;
import matchc.frontend.types.Equation;
import matchc.frontend.types.ModulePath;
import matchc.frontend.types.Row;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;
import matchc.frontend.types.TypeMapping;
import org.jspecify.annotations.Nullable;

/**
 * Unification and let-polymorphism with levels, after Rémy. A variable's level is the depth of the outermost {@code let}
 * that can see it, so the variables deeper than the current level are those to generalize.
 *
 * <p>A rigid variable and the types of a module have a level too, and may not become part of a shallower variable: that
 * is how they are kept in their scope.
 */
public final class Solver {

    /** Compares the types of first-class modules, which takes the inclusion of their signatures. */
    public interface PackageRelation {
        /** Makes two package types equal, or the first a {@code subtype} of the second, and says whether it can. */
        boolean relate(Solver solver, Type.Constructed found, Type.Constructed expected, boolean subtype);
    }

    /** How many variant types deep a local abbreviation is written out, which ends the unrolling of a recursive one. */
    private static final int MAX_ROW_DEPTH = 4;

    private final TypeBudget budget;
    private final PackageRelation packages;
    private final Rows rows = new Rows(this);
    private final List<Type> solutions = new ArrayList<>();
    private final Assumptions assumptions = new Assumptions();
    /** The function types that only calls have given to unknown functions. Their labels cannot be reordered or left out. */
    private final Set<Type> guesses = Collections.newSetFromMap(new IdentityHashMap<>(2));

    private int level;

    /** A solver that starts at a level. */
    public Solver(TypeBudget budget, int level, PackageRelation packages) {
        this.budget = budget;
        this.level = level;
        this.packages = packages;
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

    /** A locally abstract or existential type. */
    public Type.Variable abstractType(String name) {
        Type.Variable variable = fresh();
        variable.setRigidName(name);
        variable.makeRefinable();
        return variable;
    }

    /** The declared type with unknown arguments. */
    public Type.Constructed freshInstance(TypeDeclaration declaration) {
        return declaration.isConstrained()
                ? (Type.Constructed) instantiate(declaration.generic())
                : new Type.Constructed(
                        declaration, fresh(declaration.parameters().size()));
    }

    public void noteGuess(Type.Arrow arrow) {
        guesses.add(arrow);
    }

    public boolean isGuess(Type.Arrow arrow) {
        return guesses.contains(arrow);
    }

    /** Puts an equation in force, for a clause whose body is at the current level. */
    public void assume(Equation equation) {
        assumptions.add(equation, level);
    }

    /** The equations in force, oldest first. */
    public List<Equation> equations() {
        return assumptions.equations();
    }

    /** The number of equations in force, for {@link #retractTo}. */
    public int mark() {
        return assumptions.size();
    }

    /** Goes back to a level, and to the equations that were in force at a mark. */
    public void restore(int outerLevel, int mark) {
        level = outerLevel;
        retractTo(mark);
    }

    public void retractTo(int mark) {
        assumptions.retractTo(mark);
    }

    /** Makes two types equal, or says why not. */
    public @Nullable Clash unify(Type found, Type expected) {
        budget.startWalk();
        rows.forgetPairs();
        return unify(found, expected, 0);
    }

    @Nullable
    Clash unify(Type foundType, Type expectedType, int depth) {
        Type found = foundType.resolved();
        Type expected = expectedType.resolved();
        if (identical(found, expected)) {
            return null;
        }
        if (expected instanceof Type.Variable variable && variable.isUnconstrained()) {
            return bind(variable, found, depth);
        }
        if (found instanceof Type.Variable variable && variable.isUnconstrained()) {
            return bind(variable, expected, depth);
        }
        budget.visit(depth);
        Type left = found.unabbreviated();
        Type right = expected.unabbreviated();
        if ((left.row() != null || right.row() != null)
                && left.asVariant() instanceof Type.Variable one
                && right.asVariant() instanceof Type.Variable other
                && one.row() != null
                && other.row() != null) {
            return one == other ? null : rows.unify(found, one, expected, other, depth);
        }
        if (identical(left, right) || Expected.isUnknown(left) || Expected.isUnknown(right)) {
            return unify(left, right, depth);
        }
        if (!Type.sameShape(left, right)) {
            if (relatePackages(left, right, false)) {
                return null;
            }
            if (left.assumed() == null && right.assumed() == null) {
                return Clash.different(left, right);
            }

            Clash clash = unify(left.expanded(), right.expanded(), depth);
            return clash == null && assumptions.isAmbiguous(foundType, expectedType)
                    ? new Clash(Clash.Kind.AMBIGUOUS, found, expected)
                    : clash;
        }
        if (rows.recurs(found, expected)) {
            return null;
        }
        if (left instanceof Type.Arrow && guesses.contains(left) != guesses.contains(right)) {
            guesses.remove(left);
            guesses.remove(right);
        }
        List<Type> foundParts = left.parts();
        List<Type> expectedParts = right.parts();
        for (int i = 0; i < foundParts.size(); i++) {
            Clash clash = unify(foundParts.get(i), expectedParts.get(i), depth + 1);
            if (clash != null) {
                return clash;
            }
        }
        return null;
    }

    boolean relatePackages(Type one, Type other, boolean subtype) {
        return one instanceof Type.Constructed left
                && left.declaration().definition() instanceof Definition.Packed
                && other instanceof Type.Constructed right
                && right.declaration().definition() instanceof Definition.Packed
                && packages.relate(this, left, right, subtype);
    }

    @SuppressWarnings("ReferenceEquality") // A shortcut for shared parts; equals would walk them.
    static boolean identical(Type one, Type other) {
        return one == other
                || (one instanceof Type.Constructed left
                        && other instanceof Type.Constructed right
                        && left.declaration() == right.declaration()
                        && left.arguments().isEmpty());
    }

    @Nullable
    Clash bind(Type.Variable variable, Type type, int depth) {
        Type solution = type;
        Type obstacle = adopt(variable, solution, depth);
        if (obstacle != null) {
            // An abbreviation may drop the argument that is in the way.
            solution = withoutAbbreviations(type, variable.level());
            if (identical(solution, variable)) {
                return null;
            }
            obstacle = adopt(variable, solution, depth);
        }
        if (obstacle != null) {
            return new Clash(identical(obstacle, variable) ? Clash.Kind.INFINITE : Clash.Kind.ESCAPE, obstacle, type);
        }
        variable.solve(solution);
        assumptions.noteSolved(variable);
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
    @Nullable
    Type adopt(Type.Variable owner, Type type, int depth) {
        return adopt(owner, type, null, depth);
    }

    /** Inside a variant type, where {@code entered} is not null, the owner itself may occur. */
    private @Nullable Type adopt(Type.Variable owner, Type unresolved, @Nullable Set<Row> entered, int depth) {
        budget.visit(depth);
        Type type = unresolved.resolved();
        if (!(type instanceof Type.Variable variable)) {
            boolean local = type instanceof Type.Constructed use && levelOf(use.declaration()) > owner.level();
            return local ? type : adoptAll(owner, type.parts(), entered, depth);
        }
        if (variable == owner) {
            return entered == null ? variable : null;
        }
        if (!variable.isExactRow() && (variable.level() <= owner.level() || variable.rigidName() != null)) {
            return variable.level() <= owner.level() ? null : variable;
        }
        Row row = variable.row();
        Type obstacle = row == null ? null : adoptTags(owner, row, entered == null ? new HashSet<>() : entered, depth);
        if (obstacle == null && !variable.isExactRow()) {
            variable.setLevel(owner.level());
        }
        return obstacle;
    }

    private @Nullable Type adoptAll(Type.Variable owner, List<Type> parts, @Nullable Set<Row> entered, int depth) {
        for (Type part : parts) {
            Type obstacle = adopt(owner, part, entered, depth + 1);
            if (obstacle != null) {
                return obstacle;
            }
        }
        return null;
    }

    /** A row that may still change cannot be copied, so the abbreviations that are in the way are written out in place. */
    @Nullable
    Type adoptTags(Type.Variable owner, Row row, Set<Row> entered, int depth) {
        Type obstacle = entered.add(row) ? adoptAll(owner, row.arguments(), entered, depth) : null;
        if (obstacle != null && !row.isExact()) {
            row.replaceArguments(argument -> withoutAbbreviations(argument, owner.level()));
            obstacle = adoptAll(owner, row.arguments(), entered, depth);
        }
        if (obstacle != null) {
            entered.remove(row);
        }
        return obstacle;
    }

    static int levelOf(TypeDeclaration declaration) {
        ModulePath home = declaration.home();
        return home == null ? 0 : home.level();
    }

    /** A type with its abbreviations written out, for a variable of {@code outerLevel}. */
    private Type withoutAbbreviations(Type abbreviated, int outerLevel) {
        return new TypeMapping() {
            private int depth;
            private int rowDepth;

            @Override
            public Type apply(Type written) {
                budget.visit(++depth);
                // Variant types may be recursive through their names, so inside one only the local names are replaced.
                boolean local =
                        written.resolved() instanceof Type.Constructed use && levelOf(use.declaration()) > outerLevel;
                Type type = rowDepth == 0 || (local && rowDepth < MAX_ROW_DEPTH)
                        ? written.unabbreviated()
                        : written.resolved();
                rowDepth += type.row() == null ? 0 : 1;
                Type mapped = super.apply(type);
                rowDepth -= type.row() == null ? 0 : 1;
                depth--;
                return mapped;
            }
        }.apply(abbreviated);
    }

    /** A scheme with fresh variables for its generic ones. */
    public Type instantiate(Type scheme) {
        budget.startWalk();
        return new Instance().apply(scheme);
    }

    /** Shares the parts that have no generic variable. */
    private final class Instance extends TypeMapping {
        private int depth;

        @Override
        @SuppressWarnings("ReferenceEquality") // A part that comes back as itself is shared.
        public Type apply(Type scheme) {
            budget.visit(depth);
            Type type = scheme.resolved();
            List<Type> parts = type.parts();
            List<Type> copies = null;
            depth++;
            for (int i = 0; i < parts.size(); i++) {
                Type copy = apply(parts.get(i));
                if (copy != parts.get(i)) {
                    copies = copies == null ? new ArrayList<>(parts) : copies;
                    copies.set(i, copy);
                    budget.copied();
                }
            }
            Type result = copies != null
                    ? type.withParts(copies)
                    : type instanceof Type.Variable variable && (variable.isGeneric() || variable.isExactRow())
                            ? renew(variable, level)
                            : scheme;
            depth--;
            return result;
        }
    }

    /** Makes generic the unknowns of a type that are deeper than the current level. */
    public void generalize(Type type) {
        budget.startWalk();
        moveDeeperVariables(type, Type.Variable.GENERIC, new HashSet<>(0), 0);
    }

    /** Brings the variables of a type up to the current level, so that they are not generalized here. */
    public void keepMonomorphic(Type type) {
        budget.startWalk();
        moveDeeperVariables(type, level, new HashSet<>(0), 0);
    }

    private void moveDeeperVariables(Type unresolved, int newLevel, Set<Row> entered, int depth) {
        budget.visit(depth);
        Type type = unresolved.resolved();
        if (type instanceof Type.Variable variable
                && variable.level() > level
                && !variable.isGeneric()
                && (variable.rigidName() == null || newLevel != Type.Variable.GENERIC)) {
            variable.setLevel(newLevel);
        }
        Row row = type.row();
        for (Type part : row != null && entered.add(row) ? row.arguments() : type.parts()) {
            moveDeeperVariables(part, newLevel, entered, depth + 1);
        }
    }

    /**
     * Garrigue's relaxed value restriction, for the type of an expression that may allocate mutable state: only the
     * variables that occur in covariant positions alone may still be generalized.
     */
    public void restrict(Type type) {
        budget.startWalk();
        restrict(type, new HashSet<>(0), 0);
    }

    private void restrict(Type unresolved, Set<Row> entered, int depth) {
        budget.visit(depth);
        Type type = unresolved.resolved();
        Row row = type.row();
        List<Type> parts = row != null && entered.add(row) ? row.arguments() : type.parts();
        for (int i = 0; i < parts.size(); i++) {
            switch (type.varianceOfPart(i)) {
                case UNUSED, COVARIANT -> restrict(parts.get(i), entered, depth + 1);
                case CONTRAVARIANT, INVARIANT -> moveDeeperVariables(parts.get(i), level, new HashSet<>(0), depth + 1);
            }
        }
    }

    /** The unknowns of a type, which is first measured. */
    public Set<Type.Variable> variablesOf(Type type) {
        budget.requireAll(List.of(type));
        return Type.variables(List.of(type));
    }
}
