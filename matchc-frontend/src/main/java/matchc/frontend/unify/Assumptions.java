package matchc.frontend.unify;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import matchc.frontend.types.Equation;
import matchc.frontend.types.Type;

/**
 * The equations that the clauses around some code have put in force. A type from outside a clause may be decided inside it, but
 * not as one of two types that only the clause makes equal: the code outside would depend on the choice.
 */
final class Assumptions {
    /** An equation, the level of its clause, and the variables from outside that were solved under it. */
    private record Assumption(Equation equation, int level, Set<Type> solvedOutside) {}

    private final List<Assumption> inForce = new ArrayList<>();

    void add(Equation equation, int level) {
        equation.assume();
        inForce.add(new Assumption(equation, level, Collections.newSetFromMap(new IdentityHashMap<>(2))));
    }

    List<Equation> equations() {
        return inForce.isEmpty()
                ? List.of()
                : inForce.stream().map(Assumption::equation).toList();
    }

    int size() {
        return inForce.size();
    }

    void retractTo(int size) {
        while (inForce.size() > size) {
            inForce.remove(inForce.size() - 1).equation().retract();
        }
    }

    void noteSolved(Type.Variable variable) {
        for (Assumption assumption : inForce) {
            if (variable.level() < assumption.level()) {
                assumption.solvedOutside().add(variable);
            }
        }
    }

    /** Whether one of two types that only equations can make equal is a type from outside the clause of one, decided inside. */
    boolean isAmbiguous(Type one, Type other) {
        List<Type> subjects = subjectsBetween(one.unabbreviated(), other.unabbreviated());
        for (Assumption assumption : inForce) {
            if ((assumption.solvedOutside().contains(one)
                            || assumption.solvedOutside().contains(other))
                    && subjects.stream()
                            .anyMatch(subject -> Solver.identical(
                                    subject, assumption.equation().subject()))) {
                return true;
            }
        }
        return false;
    }

    /** The subjects of the equations that lead from two types to the first that they have in common, if there is one. */
    private static List<Type> subjectsBetween(Type one, Type other) {
        List<Type> these = subjectsFrom(one);
        List<Type> those = subjectsFrom(other);
        while (!these.isEmpty()
                && !those.isEmpty()
                && Solver.identical(these.get(these.size() - 1), those.get(those.size() - 1))) {
            these.remove(these.size() - 1);
            those.remove(those.size() - 1);
        }
        these.addAll(those);
        return these;
    }

    private static List<Type> subjectsFrom(Type start) {
        List<Type> subjects = new ArrayList<>();
        Type type = start;
        for (Type meaning = type.assumed(); meaning != null; meaning = type.assumed()) {
            subjects.add(type);
            type = meaning.unabbreviated();
        }
        return subjects;
    }
}
