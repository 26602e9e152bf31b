package matchc.frontend.inclusion;

import java.util.List;
import matchc.frontend.types.Type;
import matchc.frontend.unify.Skolems;
import matchc.frontend.unify.Solver;
import matchc.frontend.unify.TypeBudget;

/** Compares type schemes. A weak variable in one is solved, as using it would solve it. */
public final class Schemes {
    /** Deeper than any code, so that a weak variable cannot become one of the rigid ones. */
    private static final int LEVEL = Type.Variable.GENERIC - 1;

    private final TypeBudget budget;

    public Schemes(TypeBudget budget) {
        this.budget = budget;
    }

    /** A solver that starts at a level. */
    public Solver solver(int level) {
        return new Solver(budget, level, new PackageTypes(this));
    }

    /** Whether each instance of the second scheme is an instance of the first. */
    public boolean isAsGeneral(Type scheme, Type other) {
        Solver solver = solver(LEVEL);
        return solver.unify(solver.instantiate(scheme), new Skolems(LEVEL, Type.Variable::isGeneric).apply(other))
                == null;
    }

    /** Whether two lists of types are the same but for the names of their variables. */
    boolean areEquivalent(List<Type> these, List<Type> those) {
        Type one = new Type.Tuple(these);
        Type other = new Type.Tuple(those);
        return isAsGeneral(one, other) && isAsGeneral(other, one);
    }
}
