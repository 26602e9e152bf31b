package matchc.frontend.flatten;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.syntax.Feature;
import matchc.frontend.syntax.SyntaxError;
import matchc.frontend.typed.ModuleStatement;
import matchc.frontend.typed.Terms;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.Field;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;
import matchc.frontend.types.TypeMapping;

/**
 * The variants and records that first-class modules declare. Code that unpacks one does not know which module it has, so all
 * such types with the same constructors or fields are one type, whose parts can be anything.
 */
final class PackedTypes {
    /** Forgets every type. */
    static final TypeMapping UNKNOWN = new TypeMapping() {
        @Override
        public Type apply(Type type) {
            return Terms.unknown();
        }
    };

    private final Set<TypeDeclaration> types = new HashSet<>();
    private final Map<String, TypeDeclaration> byShape = new HashMap<>();
    private final Map<TypeDeclaration, TypeDeclaration> origins = new HashMap<>();
    private boolean functorTypes;
    private boolean grown;

    /** Whether a type was found to be packed after it had been made. If so, this forgets the copies, for another flattening. */
    boolean restart() {
        boolean needed = grown;
        grown = false;
        byShape.clear();
        origins.clear();
        return needed;
    }

    boolean includes(TypeDeclaration type) {
        return types.contains(type) || (functorTypes && Resolver.homeOf(type).functor() != null);
    }

    /** Takes all the types that functors declare to be packed. */
    void addFunctorTypes() {
        grown |= !functorTypes;
        functorTypes = true;
    }

    void noteOrigin(TypeDeclaration copy, TypeDeclaration type) {
        origins.putIfAbsent(copy, type);
    }

    void add(ModuleStatement.PackTypes statement, Scope scope) {
        if (statement.functorTypes()) {
            addFunctorTypes();
        }
        for (TypeDeclaration type : statement.types()) {
            TypeDeclaration origin = origins.get(scope.types.representation(type));
            if (origin == null || origin.modulePath().equals(List.of(Predefined.STDLIB))) {
                throw new Rejection(new SyntaxError.Unsupported(statement.span(), Feature.PACKED_BUILT_IN_TYPES));
            }
            grown |= types.add(origin);
        }
    }

    /** The one copy for the types that look like this one; {@code copy} if it is the first. */
    TypeDeclaration firstOfShape(TypeDeclaration type, TypeDeclaration copy) {
        return type.offersMembers() ? byShape.computeIfAbsent(shape(type), unused -> copy) : copy;
    }

    private static String shape(TypeDeclaration type) {
        StringJoiner shape = new StringJoiner(" ", "(", ")");
        for (Field field : type.fields()) {
            shape.add((field.mutable() ? "!" : "") + field.name());
        }
        for (Constructor constructor : type.constructors()) {
            TypeDeclaration record = constructor.inlineRecord();
            shape.add(constructor.name() + "/"
                    + (record == null ? String.valueOf(constructor.arguments().size()) : shape(record)));
        }
        return shape.toString();
    }
}
