package matchc.frontend.infer;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import matchc.frontend.typed.TypedPattern;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.Field;
import matchc.frontend.types.Type;
import matchc.frontend.unify.Solver;

/**
 * The type of {@code x} in {@code p as x}. It keeps only what the pattern leaves possible, so in {@code Error _ as e} the
 * variable is a result with any type of success.
 */
final class AliasTypes {
    private final Solver solver;
    private final Set<TypedPattern> annotated;

    AliasTypes(Solver solver, Set<TypedPattern> annotated) {
        this.solver = solver;
        this.annotated = annotated;
    }

    Type of(TypedPattern pattern) {
        if (annotated.contains(pattern)) {
            return pattern.type();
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
                join(of(alternative), type);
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
        if (constructor.owner().parameters().isEmpty()) {
            return pattern.type();
        }
        Type.Constructed type = solver.freshInstance(constructor.owner());
        for (int i = 0; i < pattern.arguments().size(); i++) {
            join(
                    of(pattern.arguments().get(i)),
                    type.specialize(constructor.arguments().get(i)));
        }
        return type;
    }

    private Type ofRecord(TypedPattern.Fields pattern) {
        Type.Constructed matched = (Type.Constructed) pattern.type().expanded();
        Type.Constructed type = solver.freshInstance(pattern.declaration());
        TypedPattern[] parts = new TypedPattern[pattern.declaration().fields().size()];
        for (TypedPattern.FieldPattern part : pattern.fields()) {
            parts[part.field().index()] = part.pattern();
        }
        for (Field field : pattern.declaration().fields()) {
            TypedPattern part = parts[field.index()];
            List<Type> universals = solver.fresh(field.universals().size());
            boolean refined = part != null && !field.mutable() && universals.isEmpty();
            join(
                    refined ? of(part) : RecordChecker.typeOf(field, matched, universals),
                    RecordChecker.typeOf(field, type, universals));
        }
        return type;
    }

    /** Cannot fail: the type of the pattern is an instance of both. */
    private void join(Type one, Type other) {
        if (solver.unify(one, other) != null) {
            throw new IllegalStateException("the parts of a checked pattern disagree");
        }
    }
}
