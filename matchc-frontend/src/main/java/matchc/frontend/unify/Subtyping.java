package matchc.frontend.unify;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import matchc.frontend.types.Row;
import matchc.frontend.types.Type;
import matchc.frontend.types.Variance;
import org.jspecify.annotations.Nullable;

/** Decides a coercion: a variant type may gain tags, and a private abbreviation may become what it stands for. */
public final class Subtyping {
    private final Solver solver;
    private final List<List<Type>> pairs = new ArrayList<>();
    private final List<Type> enclosing = new ArrayList<>();
    private final List<Type> enlarged = new ArrayList<>();
    private final List<Type> expanding = new ArrayList<>();

    private Subtyping(Solver solver) {
        this.solver = solver;
    }

    /** Requires every value of one type to be a value of another, or says why not. */
    public static @Nullable Clash check(Solver solver, Type from, Type to) {
        return new Subtyping(solver).relate(from, to, 0);
    }

    private @Nullable Clash relate(Type from, Type to, int depth) {
        if (depth > TypeBudget.MAX_DEPTH) {
            throw new TypeBudget.Exceeded(TypeTooLarge.Limit.DEPTH);
        }
        Type lower = from.expanded();
        Type upper = to.expanded();
        if (Rows.isSameName(from, to) || Rows.recurs(pairs, from, to)) {
            return null;
        }
        Row bounds = lower.tags();
        if (bounds != null && bounds.isClosed() && upper.tags() != null && !Type.sameShape(lower, upper)) {
            lower = lower.asVariant();
            upper = upper.asVariant();
        }
        if (Expected.isUnknown(lower)
                || (lower instanceof Type.Variable row
                        && row.row() != null
                        && !Rows.isFixed(row)
                        && !Rows.rowOf(row).isClosed())) {
            return solver.unify(from, enlarge(to, true));
        }
        if (lower.row() != null && upper.row() != null && Rows.rowOf(lower).isClosed()) {
            return relateRows((Type.Variable) lower, (Type.Variable) upper, depth);
        }
        if (!Type.sameShape(lower, upper)) {
            Type revealed = !Expected.isUnknown(upper) && lower instanceof Type.Constructed use ? use.revealed() : null;
            if (revealed != null) {
                return relate(revealed, to, depth + 1);
            }
            return solver.relatePackages(lower, upper, true) ? null : solver.unify(from, to);
        }
        for (int i = 0; i < lower.parts().size(); i++) {
            Type one = lower.parts().get(i);
            Type other = upper.parts().get(i);
            Clash clash =
                    switch (lower.varianceOfPart(i)) {
                        case UNUSED -> null;
                        case COVARIANT -> relate(one, other, depth + 1);
                        case CONTRAVARIANT -> relate(other, one, depth + 1);
                        case INVARIANT -> solver.unify(one, other);
                    };
            if (clash != null) {
                return clash;
            }
        }
        return null;
    }

    private @Nullable Clash relateRows(Type.Variable lower, Type.Variable upper, int depth) {
        for (Map.Entry<String, Row.Tag> entry :
                List.copyOf(Rows.rowOf(lower).tags().entrySet())) {
            Row.Tag tag = entry.getValue();
            if (!tag.required() && !Rows.isFixed(lower)) {
                return solver.unify(lower, enlarge(upper, true));
            }
            Type argument = tag.constant() ? null : solver.fresh();
            Row wanted = new Row(false);
            wanted.put(entry.getKey(), Row.Tag.of(true, argument));
            Clash clash = solver.unify(wanted.asType(solver.level()), upper);
            if (clash == null && argument != null) {
                clash = relate(tag.arguments().get(0), argument, depth + 1);
            }
            if (clash != null) {
                return clash;
            }
        }
        return null;
    }

    /** A type whose instances are subtypes of the given one, or if not {@code downward} its supertypes. */
    private Type enlarge(Type type, boolean downward) {
        Type meaning = type.expanded();
        if (meaning instanceof Type.Variable variable) {
            return variable.isExactRow() ? enlargeRow(type, Rows.rowOf(variable), downward) : type;
        }
        if (expanding.stream().anyMatch(outer -> Rows.isSameName(outer, type))) {
            return type;
        }
        expanding.add(type);
        List<Type> parts = new ArrayList<>();
        for (Type part : meaning.parts()) {
            Variance variance = meaning.varianceOfPart(parts.size());
            parts.add(
                    variance == Variance.INVARIANT
                            ? part
                            : enlarge(part, downward != (variance == Variance.CONTRAVARIANT)));
        }
        expanding.remove(expanding.size() - 1);
        return parts.isEmpty() ? type : meaning.withParts(parts);
    }

    private Type enlargeRow(Type name, Row row, boolean downward) {
        for (int i = 0; i < enclosing.size(); i++) {
            if (Rows.isSameName(enclosing.get(i), name)) {
                return Rows.rowOf(enlarged.get(i)).isClosed() == downward ? enlarged.get(i) : name;
            }
        }
        Row bounds = new Row(downward);
        Type result = bounds.asType(solver.level());
        enclosing.add(name);
        enlarged.add(result);
        row.tags()
                .forEach((tag, use) -> bounds.put(
                        tag,
                        Row.Tag.of(
                                !downward,
                                use.constant() ? null : enlarge(use.arguments().get(0), downward))));
        enclosing.remove(enclosing.size() - 1);
        enlarged.remove(enlarged.size() - 1);
        return result;
    }
}
