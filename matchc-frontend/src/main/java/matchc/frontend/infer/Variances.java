package matchc.frontend.infer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import matchc.frontend.inclusion.Declarations;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.TypeDefinition;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.Definition;
import matchc.frontend.types.Field;
import matchc.frontend.types.Row;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;
import matchc.frontend.types.Variance;

/** Finds the least variances that the definitions of a group of types allow, and checks the marks on their parameters. */
final class Variances {
    private final Map<Type.Variable, Variance> found = new HashMap<>();

    private Variances() {}

    static void infer(List<TypeDeclaration> group, List<TypeDefinition> written) {
        Set<TypeDeclaration> pending = new LinkedHashSet<>();
        Map<TypeDeclaration, Set<TypeDeclaration>> users = new HashMap<>();
        for (int i = 0; i < group.size(); i++) {
            TypeDeclaration type = group.get(i);
            if (type.parameters().isEmpty()) {
                continue;
            }
            if (isAsMarked(type)) {
                mark(type, written.get(i).parameters());
            } else {
                type.setVariances(Collections.nCopies(type.parameters().size(), Variance.UNUSED));
                pending.add(type);
                users.put(type, new LinkedHashSet<>());
            }
        }
        for (TypeDeclaration type : pending) {
            for (Type.Constructed use : TypeGroup.uses(TypeGroup.contents(type), true)) {
                Set<TypeDeclaration> known = users.get(use.declaration());
                if (known != null) {
                    known.add(type);
                }
            }
        }
        while (!pending.isEmpty()) {
            TypeDeclaration type = pending.iterator().next();
            pending.remove(type);
            List<Variance> variances = of(type);
            if (!variances.equals(type.variances())) {
                type.setVariances(variances);
                pending.addAll(Objects.requireNonNull(users.get(type)));
            }
        }
        for (int i = 0; i < group.size(); i++) {
            check(group.get(i), written.get(i));
        }
    }

    /** What is hidden, private, constrained or still to be added is as its marks say, and invariant without one. */
    private static boolean isAsMarked(TypeDeclaration type) {
        return type.isPrivate()
                || type.isConstrained()
                || type.definition() instanceof Definition.Abstract
                || type.definition() instanceof Definition.Extensible;
    }

    private static void mark(TypeDeclaration type, List<TypeDefinition.TypeParameter> parameters) {
        Variances walk = new Variances();
        Set<Integer> injective = new HashSet<>();
        for (int i = 0; i < parameters.size(); i++) {
            walk.collect(type.written().get(i), marked(parameters.get(i)));
            if (parameters.get(i).injective() && type.definition() instanceof Definition.Abstract) {
                for (Type.Variable variable :
                        Type.variables(List.of(type.written().get(i)))) {
                    if (Declarations.determines(type.written().get(i), variable)) {
                        injective.add(type.parameters().indexOf(variable));
                    }
                }
            }
        }
        type.setVariances(type.parameters().stream()
                .map(walk::of)
                .map(variance -> variance == Variance.UNUSED ? Variance.INVARIANT : variance)
                .toList());
        type.setInjective(injective);
    }

    private static Variance marked(TypeDefinition.TypeParameter parameter) {
        return parameter.covariant()
                ? Variance.COVARIANT
                : parameter.contravariant() ? Variance.CONTRAVARIANT : Variance.INVARIANT;
    }

    private static void check(TypeDeclaration type, TypeDefinition written) {
        if (type.isConstrained()) {
            requireDetermined(TypeGroup.contents(type), type.written(), written.span());
            List<Variance> needed = of(type);
            for (int i = 0; i < needed.size(); i++) {
                if (!needed.get(i).fits(type.variances().get(i))) {
                    throw TypeError.Misplaced.What.WRONG_VARIANCE.at(written.span());
                }
            }
            return;
        }
        for (int i = 0; i < type.parameters().size(); i++) {
            TypeDefinition.TypeParameter parameter = written.parameters().get(i);
            if ((marked(parameter) != Variance.INVARIANT && !of(type).get(i).fits(marked(parameter)))
                    || (parameter.injective()
                            && !Declarations.determines(
                                    type.generic(), type.parameters().get(i)))) {
                throw TypeError.Misplaced.What.WRONG_VARIANCE.at(
                        parameter.name().span());
            }
        }
        for (Constructor constructor : type.constructors()) {
            if (constructor.result() != null) {
                requireDetermined(
                        constructor.storedTypes(), constructor.result().parts(), written.span());
            }
        }
    }

    /** A new constructor may not give an extensible type another variance than it is declared with. */
    static void checkExtension(Constructor extension, Span span) {
        Type result = extension.result();
        if (result == null) {
            return;
        }
        Variances walk = new Variances();
        extension.storedTypes().forEach(type -> walk.collect(type, Variance.COVARIANT));
        TypeDeclaration record = extension.inlineRecord();
        for (Field field : record == null ? List.<Field>of() : record.fields()) {
            walk.collect(field.type(), field.mutable() ? Variance.INVARIANT : Variance.COVARIANT);
        }
        for (int i = 0; i < result.parts().size(); i++) {
            if (!walk.ofIndex(result.parts(), i)
                    .fits(extension.owner().variances().get(i))) {
                throw TypeError.Misplaced.What.WRONG_VARIANCE.at(span);
            }
        }
        requireDetermined(extension.storedTypes(), result.parts(), span);
    }

    /** A variable that a value's contents share with its type must follow from that type, or it could be any other. */
    private static void requireDetermined(List<Type> contents, List<Type> arguments, Span span) {
        Set<Type.Variable> shared = Type.variables(contents);
        shared.retainAll(Type.variables(arguments));
        for (Type.Variable variable : shared) {
            if (variable.isGeneric() && !Declarations.determines(new Type.Tuple(arguments), variable)) {

                throw TypeError.Misplaced.What.UNDETERMINED_VARIABLE.at(span);
            }
        }
    }

    private static List<Variance> of(TypeDeclaration type) {
        Variances walk = new Variances();
        for (Type content : TypeGroup.contents(type)) {
            walk.collect(content, Variance.COVARIANT);
        }
        for (Field field : TypeGroup.fields(type)) {
            if (field.mutable()) {
                walk.collect(field.type(), Variance.INVARIANT);
            }
        }
        List<Variance> variances = new ArrayList<>();
        for (Type.Variable parameter : type.parameters()) {
            Variance variance = walk.of(parameter);
            for (Constructor constructor : type.constructors()) {
                if (constructor.result() != null
                        && variances.size() < constructor.result().parts().size()) {
                    variance = variance.join(walk.ofIndex(constructor.result().parts(), variances.size()));
                }
            }
            variances.add(variance);
        }
        return variances;
    }

    private Variance of(Type.Variable variable) {
        return found.getOrDefault(variable, Variance.UNUSED);
    }

    /** A parameter of which a GADT's constructor says anything at all is invariant. */
    private Variance ofIndex(List<Type> arguments, int index) {
        List<Type> others = new ArrayList<>(arguments);
        return others.remove(index).resolved() instanceof Type.Variable variable
                        && variable.isUnconstrained()
                        && !Type.variables(others).contains(variable)
                ? of(variable)
                : Variance.INVARIANT;
    }

    private void collect(Type unresolved, Variance position) {
        Type type = unresolved.resolved();
        if (type instanceof Type.Variable variable) {
            Variance before = of(variable);
            if (position.fits(before)) {
                return;
            }
            found.put(variable, before.join(position));
        }
        Row row = type.row();
        List<Type> parts = row == null ? type.parts() : row.arguments();
        for (int i = 0; i < parts.size(); i++) {
            collect(parts.get(i), position.compose(type.varianceOfPart(i)));
        }
    }
}
