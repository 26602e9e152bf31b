package matchc.frontend.infer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.parse.Parser;
import matchc.frontend.scope.MlModule;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.Definition;
import matchc.frontend.types.Field;
import matchc.frontend.types.Row;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;
import matchc.frontend.unify.TypeBudget;
import org.jspecify.annotations.Nullable;

/** Refuses the recursion that the types of one {@code type ... and ...}, or of some recursive modules, may not have. */
public final class TypeGroup {
    private TypeGroup() {}

    /** What an abbreviation stands for, private or not; null for any other type. */
    static @Nullable Type meaning(TypeDeclaration declaration) {
        if (declaration.definition() instanceof Definition.Abbreviation abbreviation) {
            return abbreviation.meaning();
        }
        return declaration.definition() instanceof Definition.PrivateAbbreviation hidden ? hidden.meaning() : null;
    }

    /** The types that a definition is made of. */
    public static List<Type> contents(TypeDeclaration declaration) {
        List<Type> types = new ArrayList<>();
        Type meaning = meaning(declaration);
        if (meaning != null) {
            types.add(meaning);
        }
        for (Constructor constructor : declaration.constructors()) {
            types.addAll(constructor.storedTypes());
        }
        for (Field field : declaration.fields()) {
            types.add(field.type());
        }
        return types;
    }

    /** The fields of a record, or those of all the inline records of a variant. */
    static List<Field> fields(TypeDeclaration declaration) {
        List<Field> fields = new ArrayList<>(declaration.fields());
        for (Constructor constructor : declaration.constructors()) {
            TypeDeclaration record = constructor.inlineRecord();
            fields.addAll(record == null ? List.of() : record.fields());
        }
        return fields;
    }

    /** Refuses an abbreviation that contains itself outside a variant type, and then any type that is too large. */
    static void requireFinite(List<TypeDeclaration> group, TypeBudget budget) {
        requireAcyclic(group, new HashSet<>(group)::contains);
        for (TypeDeclaration declaration : group) {
            for (Type type : contents(declaration)) {
                budget.require(type, Objects.requireNonNull(declaration.span()));
            }
        }
    }

    /** Refuses a cycle of abbreviations that starts in a group and passes only through the types that are followed. */
    static void requireAcyclic(List<TypeDeclaration> group, Predicate<TypeDeclaration> followed) {
        Set<TypeDeclaration> visited = new HashSet<>();
        Set<TypeDeclaration> open = new HashSet<>();
        for (TypeDeclaration declaration : group) {
            requireAcyclic(declaration, followed, visited, open);
        }
    }

    private static void requireAcyclic(
            TypeDeclaration declaration,
            Predicate<TypeDeclaration> followed,
            Set<TypeDeclaration> visited,
            Set<TypeDeclaration> open) {
        if (open.contains(declaration) || open.size() > Parser.MAX_NESTING) {
            throw new Rejection(
                    new TypeError.CyclicAbbreviation(Objects.requireNonNull(declaration.span()), declaration.name()));
        }
        Type meaning = meaning(declaration);
        if (meaning != null && followed.test(declaration) && visited.add(declaration)) {
            open.add(declaration);
            for (Type part : unguarded(meaning, new HashMap<>())) {
                if (part instanceof Type.Constructed use) {
                    requireAcyclic(use.declaration(), followed, visited, open);
                    possibleMeanings(use.declaration()).forEach(type -> requireAcyclic(type, followed, visited, open));
                }
            }
            open.remove(declaration);
        }
    }

    /** If {@code F} is a parameter, {@code F(X).t} may turn out to be any type of {@code X}. */
    private static List<TypeDeclaration> possibleMeanings(TypeDeclaration type) {
        MlModule.Application path =
                type.home() instanceof MlModule home && type.definition() instanceof Definition.Abstract
                        ? home.path()
                        : null;
        return path == null || path.argument() == null || !path.functor().isInParameter()
                ? List.of()
                : path.argument().allTypes();
    }

    /** The parts of a type that lie outside all variant types, once its abbreviations are written out. So {@code t} is none in
     * {@code t layer}, where {@code 'a layer = [ `A of 'a ]}. The map holds those of each abbreviation that has been met.
     */
    private static List<Type> unguarded(Type whole, Map<TypeDeclaration, List<? extends Type>> known) {
        List<Type> parts = new ArrayList<>(List.of(whole.resolved()));
        for (int next = 0; next < parts.size(); next++) {
            Type type = parts.get(next);
            for (int i = 0; i < type.parts().size(); i++) {
                if (!(type instanceof Type.Constructed use) || exposes(use.declaration(), i, known)) {
                    parts.add(type.parts().get(i).resolved());
                }
            }
        }
        return parts;
    }

    private static boolean exposes(TypeDeclaration type, int index, Map<TypeDeclaration, List<? extends Type>> known) {
        if (!(type.definition() instanceof Definition.Abbreviation abbreviation)) {
            return true;
        }
        if (known.putIfAbsent(type, type.parameters()) == null) {
            known.put(type, unguarded(abbreviation.meaning(), known));
        }
        return Objects.requireNonNull(known.get(type))
                .contains(type.parameters().get(index));
    }

    /** Refuses {@code type 'a t = [ `A of 'a list t ]}, whose unrolling never repeats. */
    static void requireRegular(List<TypeDeclaration> group) {
        Set<TypeDeclaration> members = new HashSet<>(group);
        for (TypeDeclaration declaration : group) {
            if (!declaration.parameters().isEmpty()) {
                requireRegular(declaration, declaration.generic(), members, new HashSet<>());
            }
        }
    }

    private static void requireRegular(
            TypeDeclaration start, Type.Constructed use, Set<TypeDeclaration> group, Set<TypeDeclaration> visited) {
        Type meaning = meaning(use.declaration());
        if (meaning != null && group.contains(use.declaration()) && visited.add(use.declaration())) {
            for (Type.Constructed inner : uses(List.of(use.specialize(meaning)), true)) {
                if (inner.declaration() == start
                        && !Type.same(inner.arguments(), start.generic().arguments())) {
                    throw TypeError.Misplaced.What.IRREGULAR_TYPE.at(Objects.requireNonNull(start.span()));
                }
                requireRegular(start, inner, group, visited);
            }
        }
    }

    /** The uses of declared types in some types, with or without those in the tags of variant types. */
    static List<Type.Constructed> uses(List<Type> types, boolean insideVariants) {
        List<Type.Constructed> uses = new ArrayList<>();
        Set<Row> entered = new HashSet<>();
        Deque<Type> pending = new ArrayDeque<>(types);
        while (!pending.isEmpty()) {
            Type type = pending.pop().resolved();
            if (type instanceof Type.Constructed use) {
                uses.add(use);
            }
            Row row = type.row();
            pending.addAll(insideVariants && row != null && entered.add(row) ? row.arguments() : type.parts());
        }
        return uses;
    }
}
