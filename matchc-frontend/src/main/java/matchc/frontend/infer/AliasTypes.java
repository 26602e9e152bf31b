package matchc.frontend.infer;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import matchc.frontend.typed.TypedPattern;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.Field;
import matchc.frontend.types.Row;
import matchc.frontend.types.Type;
import matchc.frontend.unify.Solver;

/**
 * The type of {@code x} in {@code p as x}. It keeps only what the pattern leaves possible, so in {@code Error _ as e} the
 * variable is a result with any type of success.
 */
final class AliasTypes {
    private final Solver solver;
    private final IdentityHashMap<TypedPattern, Type> annotated;

    AliasTypes(Solver solver, IdentityHashMap<TypedPattern, Type> annotated) {
        this.solver = solver;
        this.annotated = annotated;
    }

    Type of(TypedPattern pattern) {
        Type annotation = annotated.get(pattern);
        if (annotation != null) {
            return annotation;
        }
        if (pattern instanceof TypedPattern.Alias alias) {
            return of(alias.pattern());
        }
        if (pattern instanceof TypedPattern.Tuple tuple) {
            List<Type> elements = new ArrayList<>();
            for (TypedPattern element : tuple.elements()) {
                elements.add(of(element));
            }
            return new Type.Tuple(elements);
        }
        if (pattern instanceof TypedPattern.Or or) {
            Type type = solver.fresh();
            for (TypedPattern alternative : or.alternatives()) {
                // Under the equations of a GADT the alternatives may disagree.
                if (solver.unify(of(alternative), type) != null) {
                    return or.type();
                }
            }
            return type;
        }
        if (pattern instanceof TypedPattern.Construct construct) {
            return ofConstruct(construct);
        }
        return pattern instanceof TypedPattern.Fields record ? ofRecord(record) : pattern.type();
    }

    private Type ofConstruct(TypedPattern.Construct pattern) {
        Constructor constructor = pattern.constructor();
        if (constructor.isPolymorphic()) {
            Row row = new Row(false);
            row.put(
                    constructor.name(),
                    Row.Tag.of(
                            true,
                            pattern.arguments().isEmpty()
                                    ? null
                                    : of(pattern.arguments().get(0))));
            return row.asType(solver.level());
        }
        Type result = constructor.result() != null
                ? constructor.result()
                : constructor.owner().generic();
        if (constructor.owner().parameters().isEmpty()
                || constructor.isPrivate()
                || !Type.variables(List.of(result)).containsAll(Type.variables(constructor.arguments()))) {
            return pattern.type();
        }
        List<Type> scheme = new ArrayList<>(constructor.arguments());
        scheme.add(result);
        List<Type> instance = solver.instantiate(new Type.Tuple(scheme)).parts();
        for (int i = 0; i < pattern.arguments().size(); i++) {
            if (solver.unify(of(pattern.arguments().get(i)), instance.get(i)) != null) {
                return pattern.type();
            }
        }
        return instance.get(scheme.size() - 1);
    }

    private Type ofRecord(TypedPattern.Fields pattern) {
        if (pattern.declaration().isPrivate() || !(pattern.type().resolved() instanceof Type.Constructed matched)) {
            return pattern.type();
        }
        Type.Constructed type = solver.freshInstance(pattern.declaration());
        TypedPattern[] parts = new TypedPattern[pattern.declaration().fields().size()];
        for (TypedPattern.FieldPattern part : pattern.fields()) {
            parts[part.field().index()] = part.pattern();
        }
        for (Field field : pattern.declaration().fields()) {
            TypedPattern part = parts[field.index()];
            boolean agrees =
                    (part != null && !field.mutable() && field.universals().isEmpty())
                            ? solver.unify(of(part), type.specialize(field.type())) == null
                            : RecordChecker.agreeOn(solver, field, matched, type);
            if (!agrees) {
                return pattern.type();
            }
        }
        return type;
    }
}
