package matchc.frontend.scope;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import matchc.frontend.typed.Binder;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.TypeDeclaration;
import org.jspecify.annotations.Nullable;

/**
 * The names in scope at one point. It is persistent, and {@code open} adds a layer instead of copying the module.
 *
 * @param library whether the code at this point belongs to the library and so sees the library's private names
 */
public record Environment(
        Bindings own, @Nullable MlModule opened, @Nullable Environment outer, boolean library) {
    /** A lookup may pass every layer, so beyond this many an opened module is copied after all. */
    private static final int MAX_LAYERS = 32;

    /** The predefined types, constructors and exceptions. */
    public static Environment predefined(boolean library) {
        Bindings bindings = Bindings.EMPTY;
        for (TypeDeclaration type : Predefined.TYPES) {
            bindings = bindings.with(Namespace.TYPES, type.name(), type);
            for (Constructor constructor : type.constructors()) {
                bindings = bindings.with(Namespace.CONSTRUCTORS, constructor.name(), constructor);
            }
        }
        for (Constructor exception : Predefined.EXCEPTIONS) {
            bindings = bindings.with(Namespace.CONSTRUCTORS, exception.name(), exception);
        }
        return new Environment(bindings, null, null, library);
    }

    public <T> Environment with(Namespace<T> namespace, String name, T meaning) {
        return new Environment(own.with(namespace, name, meaning), opened, outer, library);
    }

    public Environment with(Component component) {
        return new Environment(component.addTo(own), opened, outer, library);
    }

    public Environment withValues(Collection<Binder> binders) {
        Environment grown = this;
        for (Binder binder : binders) {
            grown = grown.with(Namespace.VALUES, binder.name(), new ValueEntry.Checked(binder));
        }
        return grown;
    }

    public Environment open(MlModule module) {
        int layers = 0;
        for (Environment layer = this; layer != null; layer = layer.outer) {
            layers++;
        }
        return layers < MAX_LAYERS
                ? new Environment(Bindings.EMPTY, module, this, library)
                : new Environment(copy(module, own), opened, outer, library);
    }

    /** Adds all that this code can see of a module to some bindings. */
    private Bindings copy(MlModule module, Bindings bindings) {
        if (bindings == Bindings.EMPTY && (library || !module.isLibrary())) {
            return module.bindings();
        }
        Bindings grown = bindings;
        for (Bindings.Entry entry : module.bindings().entries()) {
            if (sees(module, entry.name())) {
                grown = grown.with(entry);
            }
        }
        return grown;
    }

    /** The names that can follow {@code M.} here. */
    Environment inside(MlModule module) {
        return new Environment(Bindings.EMPTY, module, null, library);
    }

    /** The latest meaning of a name, or null. A constructor that yields its name counts only if no other has it. */
    public <T> @Nullable T find(Namespace<T> namespace, String name) {
        for (Environment layer = this; layer != null; layer = layer.outer) {
            Bindings.Entry entry = layer.own.find(namespace, name);
            if (entry == null) {
                entry = layer.findOpened(namespace, name);
            }
            if (entry != null) {
                T latest = namespace.cast(entry.meaning());
                return yieldsName(latest)
                        ? findAll(namespace, name).stream()
                                .filter(meaning -> !yieldsName(meaning))
                                .findFirst()
                                .orElse(latest)
                        : latest;
            }
        }
        return null;
    }

    private static boolean yieldsName(Object meaning) {
        return meaning instanceof Constructor constructor && constructor.yieldsName();
    }

    /** Whether the code has opened {@code Stdlib} itself, and no module has been given this name since. */
    boolean reopensStdlibOver(String module) {
        for (Environment layer = this; layer.opened != null && layer.outer != null; layer = layer.outer) {
            if (layer.own.find(Namespace.MODULES, module) != null
                    || layer.findOpened(Namespace.MODULES, module) != null) {
                return false;
            }
            if (layer.opened.isStdlib()) {
                return layer.outer.outer != null;
            }
        }
        return false;
    }

    /** Every meaning of a name, the latest first. */
    <T> List<T> findAll(Namespace<T> namespace, String name) {
        List<T> meanings = new ArrayList<>();
        for (Environment layer = this; layer != null; layer = layer.outer) {
            addMeanings(namespace, layer.own.find(namespace, name), meanings);
            addMeanings(namespace, layer.findOpened(namespace, name), meanings);
        }
        return meanings;
    }

    /** How many meanings a name has. */
    int count(Namespace<?> namespace, String name) {
        int count = 0;
        for (Environment layer = this; layer != null; layer = layer.outer) {
            Bindings.Entry defined = layer.own.find(namespace, name);
            Bindings.Entry brought = layer.findOpened(namespace, name);
            count += (defined == null ? 0 : defined.count()) + (brought == null ? 0 : brought.count());
        }
        return count;
    }

    private static <T> void addMeanings(Namespace<T> namespace, Bindings.@Nullable Entry latest, List<T> meanings) {
        for (Bindings.Entry entry = latest; entry != null; entry = entry.shadowed()) {
            meanings.add(namespace.cast(entry.meaning()));
        }
    }

    private Bindings.@Nullable Entry findOpened(Namespace<?> namespace, String name) {
        return opened != null && sees(opened, name) ? opened.bindings().find(namespace, name) : null;
    }

    private boolean sees(MlModule module, String name) {
        return library || !module.hidesFromUsers(name);
    }

    /** All the names of one kind that are in scope. */
    List<String> names(Namespace<?> namespace) {
        List<String> names = new ArrayList<>();
        for (Environment layer = this; layer != null; layer = layer.outer) {
            for (Bindings.Entry entry : layer.own.entries()) {
                if (entry.namespace() == namespace) {
                    names.add(entry.name());
                }
            }
            MlModule module = layer.opened;
            if (module != null) {
                for (Bindings.Entry entry : module.bindings().entries()) {
                    if (entry.namespace() == namespace && sees(module, entry.name())) {
                        names.add(entry.name());
                    }
                }
            }
        }
        return names;
    }
}
