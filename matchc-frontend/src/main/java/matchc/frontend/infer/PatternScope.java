package matchc.frontend.infer;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.scope.Component;
import matchc.frontend.scope.Environment;
import matchc.frontend.source.Span;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.Equation;
import matchc.frontend.types.Type;
import matchc.frontend.unify.Clash;
import matchc.frontend.unify.Expected;
import matchc.frontend.unify.Mismatch;
import matchc.frontend.unify.Mismatches;
import matchc.frontend.unify.Refinement;
import matchc.frontend.unify.Solver;
import org.jspecify.annotations.Nullable;

/**
 * What patterns bring into scope beside their variables: equations, existential types and modules. These belong two
 * levels deeper than the match, where the value that is matched, one level deeper, cannot capture them.
 */
final class PatternScope extends Refinement {
    private static final String OTHER_INDEX =
            "for the clauses to match values of different types, annotate the function as in `let f : type a. a t -> ...`";

    private final Inference inference;
    private final Solver solver;
    private final List<Equation> equations = new ArrayList<>(0);
    private final List<Component> names = new ArrayList<>(0);
    private @Nullable Span existential;
    private boolean hasModules;
    private int existentials;
    private @Nullable Span current;

    PatternScope(Inference inference) {
        super(inference.modulePath());
        this.inference = inference;
        this.solver = inference.solver();
    }

    /** The types of a GADT constructor's arguments where it matches a value of a type; adds to {@code ownTypes}. */
    List<Type> open(Constructor constructor, Type.Constructed matched, Span span, List<Type.Variable> ownTypes) {
        List<Type> scheme = new ArrayList<>(constructor.arguments());
        scheme.add(Objects.requireNonNull(constructor.result()));
        List<Type> instance = solver.instantiate(new Type.Tuple(scheme)).parts();
        Type built = instance.get(instance.size() - 1);
        Set<Type.Variable> shown = Type.variables(List.of(built));
        current = span;
        for (Type.Variable variable : Type.variables(instance)) {
            if (!shown.contains(variable) && variable.rigidName() == null) {
                makeExistential(variable, constructor.name());
                ownTypes.add(variable);
            }
        }
        if (!refine(built, matched)) {
            throw new Rejection(new Mismatches(
                            inference.printer(),
                            span,
                            built,
                            Expected.of(matched),
                            new Clash(Clash.Kind.DIFFERENT, built, matched, ""))
                    .explain(Mismatch.Subject.PATTERN)
                    .withHint(OTHER_INDEX));
        }
        return instance.subList(0, instance.size() - 1);
    }

    private void makeExistential(Type.Variable variable, String prefix) {
        variable.setRigidName(
                "$" + prefix + (existentials == 0 && !prefix.isEmpty() ? "" : String.valueOf(existentials)));
        if (variable.row() == null) {
            variable.makeRefinable();
        }
        existentials++;
        existential = current;
    }

    @Override
    protected boolean solve(Type unknown, Type type) {
        return solver.unify(type, unknown) == null;
    }

    /** The unknowns of the meaning become existential types: the equation says that they exist, not what they are. */
    @Override
    protected void equate(Type subject, Type meaning) {
        for (Type.Variable variable : Type.variables(List.of(meaning))) {
            if (variable.rigidName() == null && variable.level() >= solver.level()) {
                makeExistential(variable, "");
            } else if (variable.isUnconstrained()) {
                inference.require(
                        Objects.requireNonNull(current),
                        solver.abstractType("$" + existentials),
                        Expected.of(variable),
                        Mismatch.Subject.PATTERN);
            }
        }
        solver.assume(new Equation(subject, meaning));
    }

    void addType(Component type) {
        names.add(type);
    }

    void addModule(Component module) {
        names.add(module);
        hasModules = true;
    }

    /** Takes the equations that a pattern has put in force since a mark out of force, until {@link #enter}. */
    void suspend(int mark) {
        if (solver.mark() > mark) {
            equations.addAll(solver.equations().subList(mark, solver.mark()));
            solver.retractTo(mark);
        }
    }

    /** Refuses what a {@code let} that is no {@code match} cannot bind. At the top level that includes modules. */
    void requirePlain(Span span, boolean local) {
        if (existential != null || (hasModules && !local)) {
            throw TypeError.Misplaced.What.EXISTENTIAL_IN_LET.at(existential != null ? existential : span);
        }
        equations.clear();
    }

    /** Begins the code that the patterns govern. {@link Solver#restore} ends it. */
    Environment enter(Environment env) {
        if (existential != null || !equations.isEmpty() || !names.isEmpty()) {
            solver.enter();
            solver.enter();
        }
        for (Equation equation : equations) {
            solver.assume(equation);
        }
        Environment inner = env;
        for (Component name : names) {
            inner = inner.with(name);
        }
        return inner;
    }
}
