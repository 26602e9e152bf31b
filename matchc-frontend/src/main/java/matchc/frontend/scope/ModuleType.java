package matchc.frontend.scope;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
