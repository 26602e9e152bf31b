package matchc.frontend.infer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.Definition;
import matchc.frontend.types.Field;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;
import matchc.frontend.types.Variance;
import matchc.frontend.unify.TypeBudget;

/** What is worked out about the types of one {@code type ... and ...} once all of them are defined. */
final class TypeGroup {
    private TypeGroup() {}

    /** The types that a definition is made of. */
    private static List<Type> contents(TypeDeclaration declaration) {
        List<Type> types = new ArrayList<>();
        if (declaration.definition() instanceof Definition.Abbreviation abbreviation) {
            types.add(abbreviation.meaning());
        }
        for (Constructor constructor : declaration.constructors()) {
            types.addAll(constructor.storedTypes());
        }
        for (Field field : declaration.fields()) {
            types.add(field.type());
        }
        return types;
    }

    /** Refuses an abbreviation that contains itself, and then any type that is too large when written out. */
    static void requireFinite(List<TypeDeclaration> group, TypeBudget budget) {
        Set<TypeDeclaration> unvisited = new HashSet<>(group);
        Set<TypeDeclaration> open = new HashSet<>();
        for (TypeDeclaration declaration : group) {
            requireAcyclic(declaration, unvisited, open);
        }
        for (TypeDeclaration declaration : group) {
            for (Type type : contents(declaration)) {
                budget.require(type, Objects.requireNonNull(declaration.span()));
            }
        }
    }

    private static void requireAcyclic(
            TypeDeclaration declaration, Set<TypeDeclaration> unvisited, Set<TypeDeclaration> open) {
        if (open.contains(declaration)) {
            throw new Rejection(
                    new TypeError.CyclicAbbreviation(Objects.requireNonNull(declaration.span()), declaration.name()));
        }
        if (unvisited.remove(declaration) && declaration.definition() instanceof Definition.Abbreviation abbreviation) {
            open.add(declaration);
            for (TypeDeclaration used : mentioned(List.of(abbreviation.meaning()))) {
                requireAcyclic(used, unvisited, open);
            }
            open.remove(declaration);
        }
    }

    /** Finds the least variances that the definitions allow. An abstract type stays invariant. */
    static void inferVariances(List<TypeDeclaration> group) {
        Set<TypeDeclaration> pending = new LinkedHashSet<>();
        Map<TypeDeclaration, Set<TypeDeclaration>> users = new HashMap<>();
        for (TypeDeclaration declaration : group) {
            int arity = declaration.parameters().size();
            if (arity > 0 && !(declaration.definition() instanceof Definition.Abstract)) {
                declaration.setVariances(Collections.nCopies(arity, Variance.UNUSED));
                pending.add(declaration);
                users.put(declaration, new LinkedHashSet<>());
            }
        }
        for (TypeDeclaration declaration : pending) {
            for (TypeDeclaration used : mentioned(contents(declaration))) {
                Set<TypeDeclaration> known = users.get(used);
                if (known != null) {
                    known.add(declaration);
                }
            }
        }
        while (!pending.isEmpty()) {
            TypeDeclaration declaration = pending.iterator().next();
            pending.remove(declaration);
            List<Variance> variances = variances(declaration);
            if (!variances.equals(declaration.variances())) {
                declaration.setVariances(variances);
                pending.addAll(Objects.requireNonNull(users.get(declaration)));
            }
        }
    }

    /** The declarations that some types name, with repeats. */
    private static List<TypeDeclaration> mentioned(List<Type> types) {
        List<TypeDeclaration> declarations = new ArrayList<>();
        Deque<Type> pending = new ArrayDeque<>(types);
        while (!pending.isEmpty()) {
            Type type = pending.pop();
            if (type instanceof Type.Constructed use) {
                declarations.add(use.declaration());
            }
            pending.addAll(type.parts());
        }
        return declarations;
    }

    private static List<Variance> variances(TypeDeclaration declaration) {
        Map<Type.Variable, Variance> found = new HashMap<>();
        for (Type type : contents(declaration)) {
            collect(type, Variance.COVARIANT, found);
        }
        List<Field> fields = new ArrayList<>(declaration.fields());
        for (Constructor constructor : declaration.constructors()) {
            TypeDeclaration record = constructor.inlineRecord();
            fields.addAll(record == null ? List.of() : record.fields());
        }
        for (Field field : fields) {
            if (field.mutable()) {
                collect(field.type(), Variance.INVARIANT, found);
            }
        }
        List<Variance> variances = new ArrayList<>();
        for (Type.Variable parameter : declaration.parameters()) {
            variances.add(found.getOrDefault(parameter, Variance.UNUSED));
        }
        return variances;
    }

    private static void collect(Type type, Variance position, Map<Type.Variable, Variance> found) {
        if (type instanceof Type.Variable variable) {
            found.put(variable, position.join(found.getOrDefault(variable, Variance.UNUSED)));
        }
        List<Type> parts = type.parts();
        for (int i = 0; i < parts.size(); i++) {
            collect(parts.get(i), position.compose(type.varianceOfPart(i)), found);
        }
    }

    /**
     * Whether {@code original} is applied to the parameters of {@code copy} and has the same constructors or fields.
     */
    static boolean sameRepresentation(TypeDeclaration copy, Type.Constructed original) {
        TypeDeclaration declaration = original.declaration();
        if (!Type.same(copy.generic().arguments(), original.arguments())
                || declaration.definition() instanceof Definition.Abstract
                || copy.constructors().size() != declaration.constructors().size()) {
            return false;
        }
        for (Constructor constructor : copy.constructors()) {
            if (!sameConstructor(constructor, declaration.constructors().get(constructor.tag()), original)) {
                return false;
            }
        }
        return sameFields(copy.fields(), declaration.fields(), original);
    }

    private static boolean sameConstructor(Constructor copy, Constructor model, Type.Constructed original) {
        if (!copy.name().equals(model.name())) {
            return false;
        }
        TypeDeclaration copiedRecord = copy.inlineRecord();
        TypeDeclaration modelRecord = model.inlineRecord();
        if (copiedRecord != null && modelRecord != null) {
            return sameFields(copiedRecord.fields(), modelRecord.fields(), original);
        }
        List<Type> arguments = new ArrayList<>();
        for (Type argument : model.arguments()) {
            arguments.add(original.specialize(argument));
        }
        return Type.same(copy.arguments(), arguments);
    }

    private static boolean sameFields(List<Field> copies, List<Field> models, Type.Constructed original) {
        if (copies.size() != models.size()) {
            return false;
        }
        for (Field copy : copies) {
            Field model = models.get(copy.index());
            if (!copy.name().equals(model.name())
                    || copy.mutable() != model.mutable()
                    || copy.universals().size() != model.universals().size()
                    || !Type.same(
                            List.of(copy.type()), List.of(RecordChecker.typeOf(model, original, copy.universals())))) {
                return false;
            }
        }
        return true;
    }
}
