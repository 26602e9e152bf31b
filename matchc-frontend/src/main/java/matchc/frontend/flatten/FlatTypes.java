package matchc.frontend.flatten;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import matchc.frontend.scope.MlModule;
import matchc.frontend.scope.Namespace;
import matchc.frontend.source.Span;
import matchc.frontend.typed.Terms;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.Definition;
import matchc.frontend.types.Field;
import matchc.frontend.types.ModulePath;
import matchc.frontend.types.Named;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;
import matchc.frontend.types.TypeMapping;
import org.jspecify.annotations.Nullable;

/**
 * Gives the types of one scope as they are at run time. What a signature hides is revealed, each application of a functor
 * gets variants and records of its own, all polymorphic variants are one variant, and an extensible type is {@code exn}.
 */
final class FlatTypes extends TypeMapping {
    /** The modules around a copy. */
    record Location(List<String> names) implements ModulePath {
        @Override
        public int level() {
            return 0;
        }
    }

    /** What becomes of a variant or a record; see {@link PackedTypes}. */
    private enum Form {
        DECLARED,
        OPAQUE,
        MERGED,
        TUPLE
    }

    private final Shared shared;
    private final Scope scope;
    private final IdentityHashMap<Type, Type> images = new IdentityHashMap<>();
    private final Map<TypeDeclaration, TypeDeclaration> declarations = new HashMap<>();

    /** The types that this scope makes, for itself and for the scopes that share its types. */
    private final Map<TypeDeclaration, TypeDeclaration> made = new HashMap<>();

    FlatTypes(Shared shared, Scope scope) {
        this.shared = shared;
        this.scope = scope;
    }

    @Override
    public Type apply(Type unresolved) {
        Type type = unresolved.resolved();
        if (type instanceof Type.Variable) {
            return type.row() == null ? type : shared.tags.type().of();
        }
        if (type instanceof Type.Constructed use && use.arguments().isEmpty()) {
            return constructed(use, List.of());
        }
        Type image = images.get(type);
        if (image == null) {
            image = super.apply(type);
            images.put(type, image);
        }
        return image;
    }

    @Override
    protected Type constructed(Type.Constructed use, List<Type> arguments) {
        TypeDeclaration flat = declaration(use.declaration());
        return flat == use.declaration() && arguments.isEmpty() ? use : applied(flat, arguments);
    }

    private static Type applied(TypeDeclaration type, List<Type> arguments) {
        int arity = type.parameters().size();
        return new Type.Constructed(
                type, arity == arguments.size() ? arguments : Collections.nCopies(arity, Terms.unknown()));
    }

    TypeDeclaration declaration(TypeDeclaration type) {
        Constructor host = type.inlinedIn();
        if (host != null && !host.isException()) {
            TypeDeclaration variant = representation(host.owner());
            if (shared.packed.behindOpaque(variant) != null) {
                return variant;
            }
        }
        if (host != null) {
            // An extension constructor without a copy is held by a first-class module, which passes its fields in a
            // tuple.
            Constructor copy = constructor(host);
            return copy == host && host.home() != null
                    ? own(type, Form.TUPLE)
                    : Objects.requireNonNull(copy.inlineRecord());
        }
        if (type.home() == null) {
            return type;
        }
        TypeDeclaration flat = declarations.get(type);
        if (flat == null) {
            flat = find(type);
            declarations.put(type, flat);
        }
        return flat;
    }

    private TypeDeclaration find(TypeDeclaration type) {
        Definition definition = type.definition();
        if (definition instanceof Definition.Extensible) {
            return Predefined.EXN;
        }
        if (definition instanceof Definition.Abbreviation abbreviation) {
            return alias(type, () -> apply(abbreviation.meaning()));
        }
        if (definition instanceof Definition.PrivateAbbreviation hidden) {
            return alias(type, () -> apply(hidden.meaning()));
        }
        Resolver.Found<TypeDeclaration> found =
                Resolver.homeOf(type).kind() == MlModule.Kind.CODE || definition instanceof Definition.Packed
                        ? null
                        : shared.resolver.described(type, scope);
        return found == null
                ? make(type)
                : alias(
                        type,
                        () -> applied(
                                found.scope().types.declaration(found.declared()),
                                type.generic().arguments()));
    }

    /** Recursive modules can define a type as itself. Then the first variant or record of the cycle is made as it is declared. */
    private TypeDeclaration alias(TypeDeclaration type, Supplier<Type> source) {
        TypeDeclaration alias =
                new TypeDeclaration(type.name(), scope.rename(type.modulePath()), type.parameters(), type.span());
        declarations.put(type, alias);
        Type meaning = source.get();
        if (meaning.is(alias)) {
            TypeDeclaration data = type.generic().unabbreviated() instanceof Type.Constructed use
                            && use.declaration().home() != null
                    ? use.declaration()
                    : type;
            meaning = applied(make(data), type.generic().arguments());
        }
        alias.define(new Definition.Abbreviation(meaning));
        return alias;
    }

    private TypeDeclaration make(TypeDeclaration type) {
        MlModule home = Resolver.homeOf(type);
        Scope owner = shared.resolver.typesOf(scope.declaring(home));
        boolean unknown = home.isInParameter()
                || shared.resolver.code(home, scope).module().kind() == MlModule.Kind.UNPACKED;
        if (unknown) {
            return owner.types.own(type, shared.packed.mergesShapeOf(type) ? Form.MERGED : Form.OPAQUE);
        }
        return owner.types.own(type, shared.packed.includes(type) ? Form.MERGED : Form.DECLARED);
    }

    private TypeDeclaration own(TypeDeclaration type, Form form) {
        boolean merged = form == Form.MERGED;
        TypeDeclaration flat = made.get(type);
        if (flat == null) {
            flat = new TypeDeclaration(
                    type.name(), scope.rename(type.modulePath()), type.parameters(), scope.placeOf(type.span()));
            flat.setRuntimeClass(type.runtimeClass());
            TypeDeclaration alike = merged ? shared.packed.firstOfShape(type, flat) : flat;
            made.put(type, alike);
            shared.packed.noteOrigin(alike, type);
            if (form == Form.OPAQUE) {
                shared.packed.noteOpaque(flat);
            } else if (alike == flat) {
                flat.setMerged(merged);
                flat.setTuple(form == Form.TUPLE);
                shared.defineInTurn(() -> define(alike, type, form == Form.DECLARED ? this : PackedTypes.UNKNOWN));
            }
            flat = alike;
        }
        return flat;
    }

    private void define(TypeDeclaration flat, TypeDeclaration type, TypeMapping mapping) {
        if (type.definition() instanceof Definition.Fields) {
            flat.define(new Definition.Fields(Field.copies(type.fields(), flat, mapping), null));
        } else if (type.definition() instanceof Definition.Variant) {
            List<Constructor> constructors = new ArrayList<>();
            for (Constructor constructor : type.constructors()) {
                constructors.add(copy(constructor, flat, mapping));
            }
            flat.define(new Definition.Variant(constructors));
        }
    }

    Constructor copy(Constructor constructor, TypeDeclaration owner) {
        return copy(constructor, owner, this);
    }

    private Constructor copy(Constructor constructor, TypeDeclaration owner, TypeMapping mapping) {
        return constructor.copy(
                constructor.name(),
                owner,
                new Location(scope.rename(constructor.modulePath())),
                scope.placeOf(constructor.span()),
                mapping);
    }

    /** The type that a declaration comes to, past all abbreviations; the declaration itself if that is no declared type. */
    TypeDeclaration representation(TypeDeclaration type) {
        TypeDeclaration flat = declaration(type);
        return flat.definition() instanceof Definition.Abbreviation
                        && flat.generic().unabbreviated() instanceof Type.Constructed use
                ? use.declaration()
                : flat;
    }

    /** The copy of a constructor that is neither a tag nor held by a first-class module. */
    Constructor constructor(Constructor constructor) {
        if (!constructor.isException()) {
            return constructor.java() != null
                    ? constructor
                    : representation(constructor.owner()).constructors().get(constructor.tag());
        }
        ModulePath home = constructor.home();
        Named copy = home == null
                ? shared.copyOf(constructor, scope)
                : shared.member(home, Namespace.CONSTRUCTORS, constructor.name(), scope);
        return copy instanceof Constructor known ? known : constructor;
    }

    /** The table for the constructors or fields of a type, or null if its class is known. */
    @Nullable
    MemberTable table(TypeDeclaration type, Span use) {
        return shared.tables.find(representation(type), use);
    }

    /** The same for the type of any constructor. */
    @Nullable
    MemberTable table(Constructor constructor, Span use) {
        return constructor.isPolymorphic() || constructor.isException() || constructor.java() != null
                ? null
                : table(constructor.owner(), use);
    }

    Field field(Field field) {
        return representation(field.owner()).labels().get(field.index());
    }
}
