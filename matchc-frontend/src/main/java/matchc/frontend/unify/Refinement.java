package matchc.frontend.unify;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import matchc.frontend.types.Definition;
import matchc.frontend.types.Named;
import matchc.frontend.types.Row;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;

/**
 * Matches the type that a GADT's constructor builds against the type of the value that it is tried on. Where unification
 * would fail on an abstract type, this assumes an {@link Equation}; it fails only if the two can never be equal.
 */
public abstract class Refinement {
    private final List<String> modulePath;
    private final List<List<Type>> pairs = new ArrayList<>(0);

    /** A refinement for code inside the given modules, which knows that the types they declare are all distinct. */
    protected Refinement(List<String> modulePath) {
        this.modulePath = modulePath;
    }

    /** Makes an unknown or a variant type equal to another type, and says whether that is possible. */
    protected abstract boolean solve(Type unknown, Type type);

    /** Assumes that an abstract type is another type, in which it does not occur. */
    protected abstract void equate(Type subject, Type meaning);

    public final boolean refine(Type built, Type matched) {
        pairs.clear();
        return relate(built, matched);
    }

    /** Whether two types may be equal, and if so, what follows from that is assumed. */
    private boolean relate(Type first, Type second) {
        Type one = first.expanded();
        Type other = second.expanded();
        if (Solver.identical(one, other) || Rows.recurs(pairs, first, second)) {
            return true;
        }
        if (Expected.isUnknown(one) || Expected.isUnknown(other)) {
            return Expected.isUnknown(one) ? solve(one, second) : solve(other, first);
        }
        if (isRefinable(one) || isRefinable(other)) {
            boolean leftward = isRefinable(one) && (!isRefinable(other) || levelOf(one) >= levelOf(other));
            if (!occurs(leftward ? one : other, leftward ? other : one, new ArrayList<>())) {
                equate(leftward ? one : other, leftward ? second : first);
            }
            return true;
        }
        if (one.row() != null && other.row() != null) {
            return relateRows((Type.Variable) one, (Type.Variable) other);
        }
        if (!Type.sameShape(one, other)) {
            return mayBeAliases(one, other);
        }
        for (int i = 0; i < one.parts().size(); i++) {
            boolean injective = !(one instanceof Type.Constructed use)
                    || use.declaration().isInjective(i)
                    || isDistinct(use.declaration());
            if (injective && !relate(one.parts().get(i), other.parts().get(i))) {
                return false;
            }
        }
        return true;
    }

    private boolean relateRows(Type.Variable one, Type.Variable other) {
        Row these = Rows.rowOf(one);
        Row those = Rows.rowOf(other);
        if (excludes(these, those) || excludes(those, these)) {
            return false;
        }
        for (Map.Entry<String, Row.Tag> entry : these.tags().entrySet()) {
            Row.Tag tag = entry.getValue();
            Row.Tag twin = those.tags().get(entry.getKey());
            if (twin != null
                    && (tag.required() || twin.required())
                    && (tag.constant() != twin.constant()
                            || (!tag.constant()
                                    && !relate(
                                            tag.arguments().get(0),
                                            twin.arguments().get(0))))) {
                return false;
            }
        }
        return (Rows.isFixed(one) && Rows.isFixed(other)) || solve(one, other);
    }

    private static boolean excludes(Row closed, Row other) {
        return closed.isClosed()
                && other.tags().entrySet().stream()
                        .anyMatch(tag ->
                                tag.getValue().required() && !closed.tags().containsKey(tag.getKey()));
    }

    private boolean isRefinable(Type type) {
        return type instanceof Type.Variable variable
                ? variable.isRefinable()
                : type.parts().isEmpty() && isHidden(type);
    }

    /** Whether a signature may hide what a type is. */
    private boolean isHidden(Type type) {
        return type instanceof Type.Constructed use
                && use.declaration().definition() instanceof Definition.Abstract
                && !isDistinct(use.declaration());
    }

    private boolean isDistinct(TypeDeclaration type) {
        List<String> path = type.modulePath();
        return type.home() == null
                || (type.source() == null
                        && path.size() <= modulePath.size()
                        && path.equals(modulePath.subList(0, path.size())));
    }

    /** Two types of different names may be one if either is hidden, or if a signature may have repeated a definition. */
    private boolean mayBeAliases(Type one, Type other) {
        if (isHidden(one) || isHidden(other)) {
            return true;
        }
        Row these = one.tags();
        Row those = other.tags();
        if (these != null && those != null) {
            return !excludes(these, those) && !excludes(those, these);
        }
        return mayRepeat(one, other);
    }

    private boolean mayRepeat(Type one, Type other) {
        if (!(one instanceof Type.Constructed left && other instanceof Type.Constructed right)) {
            return false;
        }
        TypeDeclaration these = left.declaration();
        TypeDeclaration those = right.declaration();
        if (these.definition() instanceof Definition.Packed || those.definition() instanceof Definition.Packed) {
            return these.definition().getClass() == those.definition().getClass();
        }
        return !(isDistinct(these) && isDistinct(those))
                && (these.definition() instanceof Definition.PrivateAbbreviation
                        || those.definition() instanceof Definition.PrivateAbbreviation
                        || (these.definition().getClass() == those.definition().getClass()
                                && names(these.constructors()).equals(names(those.constructors()))
                                && names(these.fields()).equals(names(those.fields()))));
    }

    private static List<String> names(List<? extends Named> members) {
        return members.stream().map(Named::name).toList();
    }

    private static int levelOf(Type type) {
        return type instanceof Type.Variable variable
                ? variable.level()
                : Solver.levelOf(((Type.Constructed) type).declaration());
    }

    /** Whether a variable or a type without arguments is a part of another type, under the equations in force. */
    protected static boolean occurs(Type subject, Type type, List<List<Type>> entered) {
        Type meaning = type.expanded();
        Row row = meaning.row();
        for (Type part :
                Rows.recurs(entered, type, type) ? List.<Type>of() : row != null ? row.arguments() : meaning.parts()) {
            if (occurs(subject, part, entered)) {
                return true;
            }
        }
        return Solver.identical(subject, meaning);
    }
}
