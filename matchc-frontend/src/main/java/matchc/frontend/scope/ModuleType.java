package matchc.frontend.scope;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import matchc.frontend.source.Span;
import matchc.frontend.types.Definition;
import matchc.frontend.types.Named;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;
import org.jspecify.annotations.Nullable;

/** {@code module type S}, equal only to itself. Its definition is a model module, of which each use makes a copy. */
public final class ModuleType implements Named {
    private final String name;
    private final MlModule home;
    private final @Nullable MlModule model;
    private final Span span;
    private final Map<List<String>, TypeDeclaration> packages = new HashMap<>();

    /** A module type, which is abstract if it has no model. */
    public ModuleType(String name, MlModule home, @Nullable MlModule model, Span span) {
        this.name = name;
        this.home = home;
        this.model = model;
        this.span = span;
    }

    @Override
    public String name() {
        return name;
    }

    MlModule home() {
        return home;
    }

    public @Nullable MlModule model() {
        return model;
    }

    public Span span() {
        return span;
    }

    /** Gives a new module this type, with abstract types of its own. */
    public void instantiate(MlModule target) {
        if (model == null) {
            target.define(new Shape.Opaque(this));
        } else {
            new Substitution().copy(model, target);
        }
    }

    /** The same, with some of those types given. Each path is one that {@link #typeAt} finds. */
    public void instantiate(MlModule target, List<String> paths, List<Type> types) {
        if (model == null) {
            instantiate(target);
            return;
        }
        Substitution substitution = new Substitution();
        substitution.copy(model, target);
        for (int i = 0; i < paths.size(); i++) {
            TypeDeclaration hidden = Objects.requireNonNull(typeAt(model, paths.get(i)));
            TypeDeclaration known = hidden.copyInto(
                    substitution.module(MlModule.of(Objects.requireNonNull(hidden.home()))), substitution);
            known.define(new Definition.Abbreviation(types.get(i)));
            substitution.pair(hidden, known);
        }
    }

    /** The type at a path such as {@code M.t} in a module, or null. */
    public static @Nullable TypeDeclaration typeAt(@Nullable MlModule module, String path) {
        int dot = path.indexOf('.');
        if (module == null) {
            return null;
        }
        return dot < 0
                ? module.find(Namespace.TYPES, path)
                : typeAt(module.find(Namespace.MODULES, path.substring(0, dot)), path.substring(dot + 1));
    }

    /** Another name for this module type, in a module. */
    public ModuleType aliasIn(MlModule module) {
        MlModule same = module.child(name);
        instantiate(same);
        return new ModuleType(name, module, same, span);
    }

    /** The type of first-class modules of this type, with one parameter for each of some sorted paths of its types. */
    public TypeDeclaration packaged(List<String> names) {
        TypeDeclaration type = packages.get(names);
        if (type == null) {
            type = new TypeDeclaration(
                    name,
                    home.names(),
                    names.stream()
                            .map(unused -> new Type.Variable(Type.Variable.GENERIC))
                            .toList(),
                    span);
            type.setHome(home);
            type.define(new Definition.Packed(this, names));
            packages.put(names, type);
        }
        return type;
    }
}
