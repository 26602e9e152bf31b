package matchc.frontend.unify;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeMapping;
import matchc.frontend.types.TypePrinter;

/** Copies a scheme with a rigid variable for each of some variables, so that code must work whatever they are. */
public final class Skolems extends TypeMapping {
    private final int level;
    private final Predicate<Type.Variable> quantified;
    private final Set<Type.Variable> rigid = new LinkedHashSet<>();

    public Skolems(int level, Predicate<Type.Variable> quantified) {
        this.level = level;
        this.quantified = quantified;
    }

    /** The rigid variables made so far. */
    public List<Type.Variable> rigid() {
        return List.copyOf(rigid);
    }

    @Override
    protected Type variable(Type.Variable variable) {
        if (variable.isExactRow() || !quantified.test(variable)) {
            return super.variable(variable);
        }
        Type.Variable copy = renew(variable, level);
        if (rigid.add(copy)) {
            copy.setRigidName("'" + TypePrinter.letters(rigid.size() - 1));
        }
        return copy;
    }
}
