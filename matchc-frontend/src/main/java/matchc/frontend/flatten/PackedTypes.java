package matchc.frontend.flatten;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.infer.TypeGroup;
import matchc.frontend.syntax.Feature;
import matchc.frontend.syntax.SyntaxError;
import matchc.frontend.typed.ModuleStatement;
import matchc.frontend.typed.Terms;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.Definition;
import matchc.frontend.types.Field;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;
import matchc.frontend.types.TypeMapping;
import org.jspecify.annotations.Nullable;

/**
 * The variants and records that first-class modules declare. Code that unpacks one does not know which module it has, so to it
 * they are opaque, and it goes through a {@link MemberTable}. Where that cannot serve, all the types concerned that have the same
 * constructors or fields are merged into one, whose parts can be anything. That is so for
 *
 * <ul>
 *   <li>the types in {@code F(X).t} if {@code X} is a part of the first-class module, since both sides may apply {@code F};
 *   <li>a shape whose members are used with no table in scope, or in a {@code let rec} of data;
 *   <li>all that functors declare, once {@link Growth} compiles some only once.
 * </ul>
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
    private final Set<String> shapes = new HashSet<>();

    /** What the next flattening will merge too. */
    private final Set<TypeDeclaration> newTypes = new HashSet<>();

    private final Set<String> newShapes = new HashSet<>();

    private final Map<String, TypeDeclaration> byShape = new HashMap<>();
    private final Map<TypeDeclaration, TypeDeclaration> origins = new HashMap<>();
    private final Set<TypeDeclaration> opaque = new HashSet<>();
    private boolean functorTypes;

    /** Whether more is to be merged than was. This forgets the copies, for another flattening. */
    boolean restart() {
        boolean moreTypes = types.addAll(newTypes);
        boolean moreShapes = shapes.addAll(newShapes);
        byShape.clear();
        origins.clear();
        opaque.clear();
        return moreTypes || moreShapes;
    }

    boolean mergesShapeOf(TypeDeclaration type) {
        return !shapes.isEmpty() && shapes.contains(shape(type));
    }

    void mergeShapeOf(TypeDeclaration type) {
        newShapes.add(shape(type));
    }

    void noteOpaque(TypeDeclaration copy) {
        opaque.add(copy);
    }

    /** The variant or record of which a flat type is the opaque copy, or null. */
    @Nullable
    TypeDeclaration behindOpaque(TypeDeclaration flat) {
        return opaque.contains(flat) ? origins.get(flat) : null;
    }

    boolean includes(TypeDeclaration type) {
        return types.contains(type) || (functorTypes && Resolver.homeOf(type).functor() != null);
    }

    /** Takes all the types that functors declare to be merged. */
    void addFunctorTypes() {
        functorTypes = true;
    }

    void noteOrigin(TypeDeclaration copy, TypeDeclaration type) {
        origins.putIfAbsent(copy, type);
    }

    void add(ModuleStatement.PackTypes statement, Scope scope) {
        addFunctorTypesIn(statement.applied().stream().map(scope.types::apply).toList());
        for (TypeDeclaration type : statement.types()) {
            TypeDeclaration origin = origins.get(scope.types.representation(type));
            if (origin == null || origin.modulePath().equals(List.of(Predefined.STDLIB))) {
                throw new Rejection(new SyntaxError.Unsupported(statement.span(), Feature.PACKED_BUILT_IN_TYPES));
            }
            if (mergesShapeOf(type)) {
                newTypes.add(origin);
            }
        }
    }

    /** Merges the types of functors that values of some flat types can hold. */
    private void addFunctorTypesIn(List<Type> roots) {
        Set<Type> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Set<TypeDeclaration> entered = new HashSet<>();
        for (Deque<Type> open = new ArrayDeque<>(roots); !open.isEmpty(); ) {
            Type type = open.remove().resolved();
            if (!seen.add(type)) {
                continue;
            }
            open.addAll(type.parts());
            if (type instanceof Type.Constructed use && entered.add(use.declaration())) {
                TypeDeclaration origin = origins.get(use.declaration());
                boolean ofFunctor = origin != null && Resolver.homeOf(origin).functor() != null;
                if (ofFunctor && use.declaration().offersMembers()) {
                    newTypes.add(origin);
                }
                if (ofFunctor || use.declaration().definition() instanceof Definition.Abbreviation) {
                    open.addAll(TypeGroup.contents(use.declaration()));
                }
            }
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
