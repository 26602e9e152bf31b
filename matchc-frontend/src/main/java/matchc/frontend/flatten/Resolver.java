package matchc.frontend.flatten;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import matchc.frontend.scope.MlModule;
import matchc.frontend.scope.Namespace;
import matchc.frontend.scope.Shape;
import matchc.frontend.scope.ValueEntry;
import matchc.frontend.source.Span;
import matchc.frontend.typed.Binder;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.ModulePath;
import matchc.frontend.types.Named;
import matchc.frontend.types.TypeDeclaration;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates the module language. It follows signatures, parameters and applications to the code that a module stands for,
 * and needs no statement to have been copied first, so recursive modules and paths such as {@code F(X).t} are no special case.
 */
final class Resolver {
    /** A declaration, and the scope in which its names are meant. */
    record Found<T>(T declared, Scope scope) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Found<?> that && declared.equals(that.declared) && scope.equals(that.scope);
        }

        @Override
        public int hashCode() {
            return 31 * declared.hashCode() + scope.hashCode();
        }
    }

    private final Shared shared;

    /** For each scope the first that is for the same functor and argument, whose types it shares. */
    private final Map<Scope, Scope> firstAlike = new HashMap<>();

    private final Map<List<Object>, Scope> byApplication = new HashMap<>();

    /** The recursive modules whose bodies are being sought. */
    private final Set<Instance> unfolding = new HashSet<>();

    Resolver(Shared shared) {
        this.shared = shared;
    }

    /** What a module stands for. A recursive module stays itself, and so does one that has no code. */
    private Instance resolve(MlModule module, Scope use) {
        if (module.kind() != MlModule.Kind.DESCRIPTION) {
            return Instance.of(module, use);
        }
        if (module.isParameter()) {
            Scope scope = use.declaring(module);
            MlModule argument = scope.application == null ? null : scope.application.argument();
            return argument == null ? Instance.of(module, use) : resolve(argument, scope.caller);
        }
        MlModule implementation = module.implementation();
        if (implementation != null) {
            return resolve(implementation, use);
        }
        Scope applied = module.application() == null ? null : application(module, use);
        if (applied != null) {
            return resolve(
                    ((Shape.Functor) Objects.requireNonNull(applied.functor)
                                    .module()
                                    .shape())
                            .result(),
                    applied);
        }
        MlModule parent = module.application() == null ? module.parent() : null;
        if (parent != null && module.isMember()) {
            Instance outer = code(parent, use);
            MlModule inner = outer.module().find(Namespace.MODULES, module.name());
            return inner == null || inner == module ? Instance.of(module, use) : resolve(inner, outer.scope());
        }
        Scope origin = (parent == null || module.source() == null) ? null : applicationAround(parent, use);
        for (MlModule source = module.source(); origin != null && source != null; source = source.source()) {
            if (isDeclaredBy(origin, source)) {
                return resolve(source, origin);
            }
        }
        return Instance.of(module, use);
    }

    /** The same, but for a recursive module its body, unless that is only the module again. */
    Instance code(MlModule module, Scope use) {
        Instance instance = resolve(module, use);
        if (instance.module().kind() != MlModule.Kind.RECURSIVE || !unfolding.add(instance)) {
            return instance;
        }
        Instance body = code(Objects.requireNonNull(instance.module().implementation()), instance.scope());
        unfolding.remove(instance);
        return body;
    }

    /** The body of the module that is defined as in {@code module rec M : S = M}, if a module is that or lies inside it; or null. */
    @Nullable
    Span selfDefinition(MlModule module, Scope use) {
        for (MlModule found = code(module, use).module(); found != null && !hasCode(found); found = found.parent()) {
            if (found.kind() == MlModule.Kind.RECURSIVE) {
                return shared.recursiveBodies.get(found);
            }
        }
        return null;
    }

    /** The scope of the application that gives a module, or null if the functor has no code. */
    @Nullable
    Scope application(MlModule result, Scope use) {
        Scope caller = result.path() == null ? use.declaring(result) : use;
        Scope scope = caller.applications.get(result);
        if (scope == null) {
            Instance functor = code(Objects.requireNonNull(result.application()).functor(), caller);
            if (!hasCode(functor.module())) {
                return null;
            }
            Growth.Compiled compiled = shared.growth.compiled(functor.module());
            // The one application that stays is that inside the compiled function, to what that unpacks.
            if (compiled != null && compiled.own() != result) {
                functor = new Instance(compiled.caller(), functor.scope());
            }
            scope = new Scope(shared, functor, result, caller);
            shared.growth.noteApplication(scope);
            caller.applications.put(result, scope);
        }
        return scope;
    }

    static boolean hasCode(MlModule module) {
        return module.kind() == MlModule.Kind.CODE || module.kind() == MlModule.Kind.UNPACKED;
    }

    /** What a functor's result hides has no name to be found by, but it is a copy of something in the functor's body. */
    private @Nullable Scope applicationAround(MlModule module, Scope use) {
        MlModule result = module;
        while (result != null && result.application() == null) {
            result = result.parent();
        }
        return result == null ? null : application(result, use);
    }

    private static boolean isDeclaredBy(Scope scope, MlModule module) {
        return scope.functor != null && scope.functor.module() == module.functor();
    }

    /** The type that another describes, or null if none is known. */
    @Nullable
    Found<TypeDeclaration> described(TypeDeclaration type, Scope use) {
        MlModule home = homeOf(type);
        if (home.find(Namespace.TYPES, type.name()) == type) {
            Instance module = code(home, use);
            TypeDeclaration found = module.module().find(Namespace.TYPES, type.name());
            return found == null || found == type ? null : new Found<>(found, module.scope());
        }
        Scope origin = applicationAround(home, use);
        for (TypeDeclaration source = type.source(); origin != null && source != null; source = source.source()) {
            if (isDeclaredBy(origin, homeOf(source))) {
                return new Found<>(source, origin);
            }
        }
        return null;
    }

    static MlModule homeOf(TypeDeclaration type) {
        return MlModule.of(Objects.requireNonNull(type.home()));
    }

    /** The definition of a module's value or extension constructor, or null if it has none that is checked. */
    @Nullable
    Found<Named> member(MlModule home, Namespace<?> namespace, String name, Scope use) {
        Found<Named> found = null;
        Set<Found<Named>> seen = new HashSet<>(2);
        for (ModulePath next = home; next != null; ) {
            Instance module = code(MlModule.of(next), found == null ? use : found.scope());
            Named meaning = hasCode(module.module())
                    ? meaning(
                            module.module(),
                            namespace,
                            found == null ? name : found.declared().name())
                    : null;
            if (meaning == null) {
                return null;
            }
            found = new Found<>(meaning, module.scope());
            if (!seen.add(found)) {
                return null;
            }
            next = meaning instanceof Binder binder
                    ? binder.home()
                    : meaning instanceof Constructor constructor ? constructor.home() : null;
        }
        return found;
    }

    /** A first-class module holds an extension constructor as a value of that name. */
    private static @Nullable Named meaning(MlModule module, Namespace<?> namespace, String name) {
        if (namespace == Namespace.CONSTRUCTORS && module.kind() == MlModule.Kind.CODE) {
            return module.find(Namespace.CONSTRUCTORS, name);
        }
        ValueEntry entry = module.find(Namespace.VALUES, name);
        return entry == null || !entry.isChecked() ? null : entry.value();
    }

    /** The scope whose types a scope has. An applicative functor gives the same types whenever it has the same argument. */
    Scope typesOf(Scope scope) {
        Scope first = firstAlike.putIfAbsent(scope, scope);
        if (first != null || scope.functor == null) {
            return first != null ? first : scope;
        }
        Instance argument = resolve(
                Objects.requireNonNull(Objects.requireNonNull(scope.application).argument()), scope.caller);
        List<Object> key = List.of(
                scope.functor.module(), typesOf(scope.functor.scope()), argument.module(), typesOf(argument.scope()));
        first = byApplication.computeIfAbsent(key, unused -> scope);
        firstAlike.put(scope, first);
        return first;
    }
}
