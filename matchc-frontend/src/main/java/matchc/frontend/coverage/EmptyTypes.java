package matchc.frontend.coverage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import matchc.frontend.typed.TypedPattern;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.Definition;
import matchc.frontend.types.Field;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;

/** Finds the types that have no value: a variant without constructors, and whatever must hold one. */
final class EmptyTypes {
    /** How many levels of a type are searched, as in OCaml. */
    private static final int DEPTH = 5;

    /**
     * For each declaration, the deepest search that has found nothing while no argument was empty. Without it, records
     * of records would cost the fifth power of their number of fields.
     */
    private final Map<TypeDeclaration, Integer> searched = new HashMap<>();

    /** Whether no value matches the pattern, because a part of it has an empty type. */
    boolean isImpossible(TypedPattern pattern) {
        boolean all = pattern instanceof TypedPattern.Or;
        for (TypedPattern part : pattern.parts()) {
            if (isImpossible(part) != all) {
                return !all;
            }
        }
        return all || isEmpty(pattern.type(), DEPTH);
    }

    /** Whether a constructor of the type {@code use} has an argument of an empty type. */
    boolean isImpossible(Constructor constructor, Type.Constructed use) {
        return holdsEmpty(use, constructor.arguments(), DEPTH);
    }

    boolean isAnyEmpty(List<Type> types) {
        return isAnyEmpty(types, DEPTH);
    }

    private boolean isAnyEmpty(List<Type> types, int depth) {
        for (Type type : types) {
            if (isEmpty(type, depth)) {
                return true;
            }
        }
        return false;
    }

    private boolean isEmpty(Type type, int depth) {
        if (depth == 0) {
            return false;
        }
        Type meaning = type.expanded();
        if (!(meaning instanceof Type.Constructed use)) {
            return meaning instanceof Type.Tuple tuple && isAnyEmpty(tuple.elements(), depth - 1);
        }
        TypeDeclaration declaration = use.declaration();
        boolean usual = !isAnyEmpty(use.arguments(), depth - 1);
        if (usual && searched.getOrDefault(declaration, 0) >= depth) {
            return false;
        }
        boolean empty = (declaration.definition() instanceof Definition.Variant variant
                        && variant.constructors().isEmpty())
                || holdsEmpty(use, alwaysHeld(declaration), depth - 1);
        if (usual && !empty) {
            searched.put(declaration, depth);
        }
        return empty;
    }

    /** The declared types of what every value of a type holds. */
    private static List<Type> alwaysHeld(TypeDeclaration declaration) {
        List<Type> types = new ArrayList<>();
        if (declaration.constructors().size() == 1) {
            types.addAll(declaration.constructors().get(0).arguments());
        }
        for (Field field : declaration.fields()) {
            types.add(field.type());
        }
        return types;
    }

    private boolean holdsEmpty(Type.Constructed use, List<Type> declared, int depth) {
        for (Type type : declared) {
            if (isEmpty(use.specialize(type), depth)) {
                return true;
            }
        }
        return false;
    }
}
