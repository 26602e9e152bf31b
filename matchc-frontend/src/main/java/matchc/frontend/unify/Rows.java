package matchc.frontend.unify;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import matchc.frontend.types.Definition;
import matchc.frontend.types.Row;
import matchc.frontend.types.Type;
import org.jspecify.annotations.Nullable;

/**
 * Unifies polymorphic variant types, as Garrigue's "Simple type inference for structural polymorphism" does: each is a
 * variable with a constraint, and two variables become one that has both constraints. They are joined before their tags'
 * arguments are unified, so recursive types need no other care unless both are exact.
 */
public final class Rows {
    private final Solver solver;

    /** The pairs of exact types that this unification has met, and takes to be equal if it meets them again. */
    private final List<List<Type>> pairs = new ArrayList<>(0);

    Rows(Solver solver) {
        this.solver = solver;
    }

    void forgetPairs() {
        pairs.clear();
    }

    static Row rowOf(Type type) {
        return Objects.requireNonNull(type.row());
    }

    /** Whether nothing more can be learnt of a variant type. */
    public static boolean isFixed(Type.Variable type) {
        return type.isExactRow() || type.rigidName() != null;
    }

    /** Unifies two variant types, each given as it is named and as the variable that it stands for. */
    @Nullable
    Clash unify(Type foundName, Type.Variable found, Type expectedName, Type.Variable expected, int depth) {
        List<Type> equal = new ArrayList<>();
        Clash clash;
        if (isFixed(found) && isFixed(expected)) {
            if (!isNewPair(pairs, foundName, expectedName) || isSameName(foundName, expectedName)) {
                return null;
            }
            clash = found.isExactRow() && expected.isExactRow()
                    ? fit(found, expected, true, equal)
                    : Clash.different(found, expected);
        } else if (isFixed(expected)) {
            clash = fit(found, expected, true, equal);
            clash = clash != null ? clash : solver.bind(found, expectedName, depth);
        } else if (isFixed(found)) {
            clash = fit(expected, found, false, equal);
            clash = clash != null ? clash : solver.bind(expected, foundName, depth);
        } else {
            clash = merge(found, expected, equal, depth);
        }
        for (int i = 0; clash == null && i < equal.size(); i += 2) {
            clash = solver.unify(equal.get(i), equal.get(i + 1), depth + 1);
        }
        return clash;
    }

    /** Adds two types to a list of pairs unless they are in it, and says whether it did. */
    private static boolean isNewPair(List<List<Type>> pairs, Type one, Type other) {
        for (List<Type> pair : pairs) {
            if (isSameName(pair.get(0), one) && isSameName(pair.get(1), other)) {
                return false;
            }
        }
        pairs.add(List.of(one, other));
        return true;
    }

    /**
     * Whether a walk that expands two types in step has been here before, and notes that it has. A type recurs through a variant type,
     * but an abbreviation with parameters gives a new one each time, so that is known again only by the abbreviation.
     */
    public static boolean recurs(List<List<Type>> pairs, Type one, Type other) {
        return (mayRecur(one) || mayRecur(other)) && !isNewPair(pairs, one, other);
    }

    private static boolean mayRecur(Type type) {
        return type.tags() != null
                || (type.resolved() instanceof Type.Constructed use
                        && !use.arguments().isEmpty()
                        && use.declaration().definition() instanceof Definition.Abbreviation);
    }

    /** The same for this unification, at two types that are not both variant types. */
    boolean recurs(Type found, Type expected) {
        return !pairs.isEmpty() && recurs(pairs, found, expected);
    }

    /** Whether two types are written alike. Each expansion of an abbreviation gives a new row, so none is expanded. */
    static boolean isSameName(Type first, Type second) {
        Type one = first.resolved();
        Type other = second.resolved();
        boolean same = Solver.identical(one, other);
        if (!same && Type.sameShape(one, other)) {
            same = true;
            for (int i = 0; same && i < one.parts().size(); i++) {
                same = isSameName(one.parts().get(i), other.parts().get(i));
            }
        }
        return same;
    }

    /** Requires a fixed type to meet the constraint of another, and adds the arguments that must be equal, found first. */
    private static @Nullable Clash fit(
            Type.Variable flexible, Type.Variable fixed, boolean flexibleIsFound, List<Type> equal) {
        Row bounds = rowOf(flexible);
        Row row = rowOf(fixed);
        for (Map.Entry<String, Row.Tag> entry : bounds.tags().entrySet()) {
            Row.Tag tag = entry.getValue();
            Row.Tag other = row.tags().get(entry.getKey());
            if (tag.required() && (other == null || !other.required())) {
                return new Clash(Clash.Kind.EXTRA_TAG, flexible, fixed, entry.getKey());
            }
            if (other != null) {
                if ((tag.constant() && !other.constant())
                        || (!tag.arguments().isEmpty() && other.arguments().isEmpty())) {
                    return new Clash(Clash.Kind.TAG_ARITY, flexible, fixed, entry.getKey());
                }
                for (int i = 0; i < tag.arguments().size(); i++) {
                    Type argument = tag.arguments().get(i);
                    Type model =
                            other.arguments().get(Math.min(i, other.arguments().size() - 1));
                    Collections.addAll(equal, flexibleIsFound ? argument : model, flexibleIsFound ? model : argument);
                }
            }
        }
        if (!bounds.isClosed()) {
            return null;
        }
        for (String name : row.tags().keySet()) {
            if (!bounds.tags().containsKey(name)) {
                return new Clash(Clash.Kind.EXTRA_TAG, fixed, flexible, name);
            }
        }
        return row.isClosed()
                ? null
                : flexibleIsFound ? Clash.different(flexible, fixed) : Clash.different(fixed, flexible);
    }

    /** Moves the tags of the smaller row into the larger, so that a long match or list takes linear time. */
    private @Nullable Clash merge(Type.Variable found, Type.Variable expected, List<Type> equal, int depth) {
        Clash clash = obstacle(found, expected);
        clash = clash != null ? clash : obstacle(expected, found);
        if (clash != null) {
            return clash;
        }
        Type.Variable kept = rowOf(found).tags().size() > rowOf(expected).tags().size() ? found : expected;
        Type.Variable dropped = kept == found ? expected : found;
        Row into = rowOf(kept);
        Row from = rowOf(dropped);
        if (into.isClosed()
                && from.isClosed()
                && Collections.disjoint(into.tags().keySet(), from.tags().keySet())) {
            return Clash.different(found, expected);
        }
        for (Map.Entry<String, Row.Tag> entry : from.tags().entrySet()) {
            Row.Tag other = into.tags().get(entry.getKey());
            Row.Tag both = other == null ? entry.getValue() : conjunction(entry.getValue(), other);
            if (both.required() && both.constant() && !both.arguments().isEmpty()) {
                return new Clash(Clash.Kind.TAG_ARITY, found, expected, entry.getKey());
            }
        }
        Type escaping = kept.level() > dropped.level()
                ? solver.adopt(dropped, kept, depth)
                : solver.adoptTags(kept, from, new HashSet<>(), depth);
        if (escaping != null) {
            return new Clash(Clash.Kind.ESCAPE, escaping, expected);
        }
        dropped.solve(kept);
        from.tags().forEach((name, tag) -> {
            Row.Tag other = into.tags().get(name);
            if (other != null) {
                into.put(name, settled(kept == found ? conjunction(other, tag) : conjunction(tag, other), equal));
            } else if (!into.isClosed()) {
                into.put(name, tag);
            }
        });
        if (from.isClosed()) {
            for (String name : List.copyOf(into.tags().keySet())) {
                if (!from.tags().containsKey(name)) {
                    into.remove(name);
                }
            }
            into.close();
        }
        return null;
    }

    private static @Nullable Clash obstacle(Type.Variable one, Type.Variable other) {
        if (rowOf(other).isClosed()) {
            for (Map.Entry<String, Row.Tag> entry : rowOf(one).tags().entrySet()) {
                if (entry.getValue().required() && !rowOf(other).tags().containsKey(entry.getKey())) {
                    return new Clash(Clash.Kind.EXTRA_TAG, one, other, entry.getKey());
                }
            }
        }
        return null;
    }

    private static Row.Tag conjunction(Row.Tag one, Row.Tag other) {
        List<Type> arguments = new ArrayList<>(one.arguments());
        for (Type argument : other.arguments()) {
            if (arguments.stream().noneMatch(known -> isSameName(known, argument))) {
                arguments.add(argument);
            }
        }
        return new Row.Tag(one.required() || other.required(), one.constant() || other.constant(), arguments);
    }

    /** A tag that is required has one argument, so those of its uses must be equal. */
    private static Row.Tag settled(Row.Tag tag, List<Type> equal) {
        if (!tag.required() || tag.arguments().size() < 2) {
            return tag;
        }
        for (Type argument : tag.arguments().subList(1, tag.arguments().size())) {
            Collections.addAll(equal, tag.arguments().get(0), argument);
        }
        return Row.Tag.of(true, tag.arguments().get(0));
    }
}
