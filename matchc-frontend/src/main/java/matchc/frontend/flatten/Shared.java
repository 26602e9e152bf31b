package matchc.frontend.flatten;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import matchc.frontend.infer.Packing;
import matchc.frontend.scope.MlModule;
import matchc.frontend.scope.Namespace;
import matchc.frontend.source.Span;
import matchc.frontend.typed.Binder;
import matchc.frontend.typed.External;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.typed.Value;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.ModulePath;
import matchc.frontend.types.Named;
import matchc.frontend.types.Predefined;
import org.jspecify.annotations.Nullable;

/** What all the scopes of one flattening share. */
final class Shared {

    final Resolver resolver = new Resolver(this);
    final TagType tags = new TagType();
    final PackedTypes packed;
    final TablesInScope tables;
    final Growth growth;

    /** The functions among the copies, by the variables that they define. */
    final Map<Value, TypedExpr.Function> functions = new HashMap<>();

    /** The copies that have been named, but whose definitions are still to come. */
    final Set<Named> undefined = new HashSet<>();

    /** For what the open groups of recursive modules will define, the group. */
    final Map<Named, RecursiveGroup> awaited = new HashMap<>();

    /** Where the body of each recursive module is. */
    final Map<ModulePath, Span> recursiveBodies = new HashMap<>();

    /** Whether a definition that has no code is an error. It is none as long as the program is only checked. */
    final boolean links;

    private final Deque<Runnable> definitions = new ArrayDeque<>();

    Shared(PackedTypes packed, Growth growth, boolean links) {
        this.growth = growth;
        this.packed = packed;
        this.tables = new TablesInScope(packed);
        this.links = links;
    }

    /** Defines a type once those that led to it are defined, so that a long chain of types takes no stack. */
    void defineInTurn(Runnable definition) {
        definitions.add(definition);
        for (boolean first = definitions.size() == 1; first && !definitions.isEmpty(); definitions.remove()) {
            definitions.element().run();
        }
    }

    /** The copy of a value or of an extension constructor, as a scope sees it. */
    Named copyOf(Named declared, Scope use) {
        for (Scope scope = use; scope != null; scope = scope.parent()) {
            Named copy = scope.copies.get(declared);
            if (copy != null) {
                return copy;
            }
        }
        if (declared instanceof Constructor constructor && constructor.span() == null) {
            return declared;
        }
        Named copy = define(declared, use);
        undefined.add(copy);
        return copy;
    }

    /** The copy of what a scope declares. */
    Named define(Named declared, Scope scope) {
        Named copy = scope.copies.get(declared);
        if (copy != null) {
            undefined.remove(copy);
            return copy;
        }
        if (declared instanceof Binder binder) {
            copy = new Binder(
                    binder.name(),
                    Packing.tableOf(binder) != null ? MemberTable.tableType() : scope.types.apply(binder.type()),
                    Objects.requireNonNull(scope.placeOf(binder.span())));
        } else if (declared instanceof External external) {
            copy = new External(
                    external.name(),
                    scope.types.apply(external.type()),
                    external.arity(),
                    external.target(),
                    external.javaMethod(),
                    external.attributes(),
                    external.span());
        } else {
            copy = scope.types.copy((Constructor) declared, Predefined.EXN);
        }
        scope.copies.put(declared, copy);
        return copy;
    }

    /** The copy that a module offers under a name, or null if it has no code for it. */
    @Nullable
    Named member(ModulePath home, Namespace<?> namespace, String name, Scope use) {
        Resolver.Found<Named> found = resolver.member(MlModule.of(home), namespace, name, use);
        return found == null ? null : copyOf(found.declared(), found.scope());
    }
}
