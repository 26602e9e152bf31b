package matchc.frontend.infer;

import java.util.ArrayList;
import java.util.List;
import matchc.frontend.scope.Component;
import matchc.frontend.scope.Environment;
import matchc.frontend.scope.MlModule;
import matchc.frontend.scope.ModuleType;
import matchc.frontend.scope.Names;
import matchc.frontend.scope.Namespace;
import matchc.frontend.scope.Signature;
import matchc.frontend.scope.Substitution;
import matchc.frontend.scope.UniqueNames;
import matchc.frontend.scope.ValueEntry;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.Name;
import matchc.frontend.syntax.TypeDefinition;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.TypeDeclaration;

/** The components that a structure or a signature has so far, and the environment of its next item. */
final class Members {
    private final MlModule module;
    private final Signature signature = new Signature();
    private final UniqueNames unique;
    private final List<TypeDeclaration> nameless = new ArrayList<>(0);
    private Environment env;

    Members(MlModule module, Environment env, boolean namesAreUnique) {
        this.module = module;
        this.env = env;
        this.unique = new UniqueNames(namesAreUnique);
    }

    Signature signature() {
        return signature;
    }

    Environment env() {
        return env;
    }

    /** Brings a name into scope without offering it. */
    void bind(Component component) {
        env = env.with(component);
    }

    /** Refuses the finished module at {@code span} if its values need a type that has lost its name. */
    void requireNames(Span span) {
        if (module.kind() == MlModule.Kind.CODE) {
            NamelessTypes.requireNotInferred(module, nameless, span);
        } else {
            NamelessTypes.requireUnused(module, nameless, span);
        }
    }

    void add(Component component) {
        offer(component);
        bind(component);
    }

    private void offer(Component component) {
        Component hidden =
                component.namespace() == Namespace.TYPES ? signature.find(Namespace.TYPES, component.name()) : null;
        if (hidden != null && hidden.meaning() instanceof TypeDeclaration type && NamelessTypes.isNew(type)) {
            nameless.add(type);
        }
        signature.add(component);
    }

    void addValue(String name, ValueEntry value) {
        add(Component.of(Namespace.VALUES, name, value));
    }

    /** Where two types of a group share a name of a constructor or a field, OCaml prefers the first here and the last outside. */
    void addTypes(List<TypeDefinition> written, List<TypeDeclaration> types) {
        for (TypeDefinition type : written) {
            unique.type(type.name());
        }
        List<Component> components = types.stream()
                .map(type -> Component.of(Namespace.TYPES, type.name(), type))
                .toList();
        components.forEach(this::offer);
        for (int i = components.size() - 1; i >= 0; i--) {
            bind(components.get(i));
        }
    }

    void addExtension(Name name, Constructor extension) {
        unique.exception(name);
        add(Component.of(Namespace.CONSTRUCTORS, name.text(), extension));
    }

    void addModule(Name name, MlModule inner) {
        if (!name.text().equals("_")) {
            unique.module(name);
            if (inner.parent() == module && inner.name().equals(name.text())) {
                inner.setSpan(name.span());
            }
            add(Component.of(Namespace.MODULES, name.text(), inner));
        }
    }

    void addModuleType(Name name, ModuleType type) {
        unique.moduleType(name);
        add(Component.of(Namespace.MODULE_TYPES, name.text(), type));
    }

    void open(MlModule opened, Span span) {
        Names.requireStructure(opened, span);
        if (opened.parent() == module && opened.name().isEmpty()) {
            nameless.addAll(NamelessTypes.declaredBy(opened));
        }
        env = env.open(opened);
    }

    /** Includes a module in a structure. The rest of it names the other module's own types, which are equal to the new. */
    void includeModule(MlModule included, Span span) {
        Signature components = Names.requireStructure(included, span);
        unique.include(included, span);
        if (included.parent() == module && included.name().isEmpty()) {
            included.setIncluded();
        }
        for (Component component : components.visible()) {
            if (env.library() || !included.hidesFromUsers(component.name())) {
                signature.add(component.includedIn(module));
            }
        }
        env = env.open(included);
    }

    /** {@code include} in a signature, which comes to declare the types of the model as its own. */
    void includeModel(MlModule model, Span span) {
        Signature components = Names.requireStructure(model, span);
        unique.include(model, span);
        new Substitution().copyComponents(model, components, module).forEach(this::add);
    }
}
