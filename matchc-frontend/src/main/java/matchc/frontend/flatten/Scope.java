package matchc.frontend.flatten;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import matchc.frontend.scope.MlModule;
import matchc.frontend.source.Span;
import matchc.frontend.types.Named;
import org.jspecify.annotations.Nullable;

/**
 * One run of a functor's body, or of the code outside all functors. It holds the copies of what that code declares.
 */
final class Scope {
    /** The functor and the scope that it was defined in; null outside all functors. */
    final @Nullable Instance functor;

    /** The application that this scope is for, and the scope in which that is written. */
    final MlModule.@Nullable Application application;

    final Scope caller;

    /** The application in the code outside all functors that leads here. The copies belong to its file. */
    final @Nullable Span place;

    final Map<Named, Named> copies = new HashMap<>();
    final Map<MlModule, Scope> applications = new HashMap<>();
    final FlatTypes types;

    private final List<String> path;

    /** The scope outside all functors. */
    Scope(Shared shared) {
        functor = null;
        application = null;
        caller = this;
        place = null;
        path = List.of();
        types = new FlatTypes(shared, this);
    }

    /** The scope in which a functor gives a result. */
    Scope(Shared shared, Instance functor, MlModule result, Scope caller) {
        this.functor = functor;
        this.application = Objects.requireNonNull(result.application());
        this.caller = caller;
        this.place = caller.place != null || application.span() == null ? caller.place : application.span();
        this.path = application.span() == null ? functor.module().names() : caller.rename(result.names());
        this.types = new FlatTypes(shared, this);
    }

    @Nullable
    Scope parent() {
        return functor == null ? null : functor.scope();
    }

    /** This scope or the one around it that declares a module. */
    Scope declaring(MlModule module) {
        Scope scope = this;
        while (scope.functor != null && scope.functor.module() != module.functor()) {
            scope = scope.functor.scope();
        }
        return scope;
    }

    /** The modules around the copy of something that is declared in the given ones. */
    List<String> rename(List<String> declared) {
        if (functor == null || declared.isEmpty()) {
            return declared;
        }
        List<String> prefix = functor.module().names();
        List<String> renamed = new ArrayList<>(path);
        if (declared.size() > prefix.size()
                && declared.subList(0, prefix.size()).equals(prefix)) {
            renamed.addAll(declared.subList(prefix.size(), declared.size()));
        }
        return renamed;
    }

    /** The place that says which file's class holds a copy. */
    @Nullable
    Span placeOf(@Nullable Span declared) {
        return place != null ? place : declared;
    }
}
