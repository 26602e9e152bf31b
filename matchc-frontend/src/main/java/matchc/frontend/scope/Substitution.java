package matchc.frontend.scope;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.Definition;
import matchc.frontend.types.Field;
import matchc.frontend.types.ModulePath;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;
import matchc.frontend.types.TypeMapping;
import org.jspecify.annotations.Nullable;

/**
 * Replaces modules by others, and with them the types, module types and modules that they declare. A module is either
 * paired with one that exists, whose components are found by name, or copied, which gives new components.
 *
 * <p>Copies are made on demand, so a large signature costs only what is used of it, and recursive ones need no order.
 */
public final class Substitution extends TypeMapping {
    private final Map<MlModule, MlModule> modules = new HashMap<>();
    private final Set<MlModule> copied = new HashSet<>();
    private final Map<TypeDeclaration, TypeDeclaration> types = new HashMap<>();
    private final Map<ModuleType, ModuleType> moduleTypes = new HashMap<>();
    private final Set<Component> removed = new HashSet<>();

    /** The copied modules whose copies keep their types. */
    private final Set<MlModule> strengthened = new HashSet<>(0);

    /** The definitions of module types, whose types stay abstract even inside a module that is strengthened. */
    private final Set<MlModule> models = new HashSet<>(0);

    /**
     * Defines {@code target} as a copy of {@code module} in which each abstract type is equal to the original. Leroy's "Manifest
     * types, modules, and separate compilation" calls that strengthening.
     */
    public static void strengthen(MlModule module, MlModule target) {
        Substitution substitution = new Substitution();
        substitution.strengthened.add(module);
        substitution.copy(module, target);
    }

    public void pair(MlModule module, MlModule replacement) {
        modules.put(module, replacement);
    }

    public void pair(TypeDeclaration type, TypeDeclaration replacement) {
        types.put(type, replacement);
    }

    public void pair(ModuleType type, ModuleType replacement) {
        moduleTypes.put(type, replacement);
    }

    /** Leaves a component out of the copy of its module. */
    public void remove(Component component) {
        removed.add(component);
    }

    /** Defines {@code target} as a copy of {@code module}. */
    public void copy(MlModule module, MlModule target) {
        modules.put(module, target);
        copied.add(module);
        target.setSource(module);
        target.defineLater(() -> define(module, target));
    }

    /** Copies of the components of a signature, for a module that includes them among its own. */
    public List<Component> copyComponents(MlModule module, Signature signature, MlModule target) {
        modules.put(module, target);
        copied.add(module);
        List<Component> components = new ArrayList<>();
        for (Component component : signature.visible()) {
            if (!removed.contains(component)
                    && !(strengthened.contains(module) && module.hidesFromUsers(component.name()))) {
                components.add(
                        new Component(component.namespace(), component.name(), () -> meaning(component, target)));
            }
        }
        return components;
    }

    private void define(MlModule module, MlModule target) {
        Shape shape = module.shape();
        if (shape instanceof Signature signature) {
            Signature copy = new Signature();
            copyComponents(module, signature, target).forEach(copy::add);
            target.define(copy);
        } else if (shape instanceof Shape.Functor functor) {
            MlModule parameter = functor.parameter() == null ? null : module(functor.parameter());
            if (parameter != null && strengthened.contains(module)) {
                MlModule result = target.part(target.level());
                strengthen(module.appliedTo(parameter, module.names()), result);
                target.define(new Shape.Functor(parameter, result));
            } else {
                target.define(new Shape.Functor(parameter, module(functor.result())));
            }
        } else {
            moduleType(((Shape.Opaque) shape).type()).instantiate(target);
            target.shape();
        }
    }

    private Object meaning(Component component, MlModule target) {
        Object meaning = component.meaning();
        if (meaning instanceof ValueEntry value) {
            return new ValueEntry.Member(component.name(), target, value, this);
        } else if (meaning instanceof Constructor extension) {
            return standIn(component.name(), extension, type(extension.owner()), target, this);
        } else if (meaning instanceof TypeDeclaration type) {
            return type(type);
        }
        return meaning instanceof ModuleType type ? moduleType(type) : module((MlModule) meaning);
    }

    /** The extension constructor of a name that a module is said to have. */
    static Constructor standIn(
            String name, Constructor model, TypeDeclaration owner, MlModule home, TypeMapping mapping) {
        TypeDeclaration extended =
                owner.generic().unabbreviated() instanceof Type.Constructed use ? use.declaration() : owner;
        Constructor copy = model.copy(name, extended, home, model.span(), mapping);
        copy.setHome(home);
        return copy;
    }

    public MlModule module(MlModule module) {
        MlModule image = modules.get(module);
        if (image == null) {
            image = imageOf(module);
            modules.put(module, image);
        }
        return image;
    }

    private MlModule imageOf(MlModule module) {
        MlModule.Application path = module.path();
        if (path != null) {
            return module(path.functor()).appliedTo(module(Objects.requireNonNull(path.argument())), module.names());
        }
        MlModule parent = module.parent();
        while (parent != null
                && parent.includer() != null
                && parent.includer().find(Namespace.MODULES, module.name()) == module) {
            parent = parent.includer();
        }
        if (parent == null || module(parent) == parent) {
            return module;
        }
        MlModule found = paired(parent, Namespace.MODULES, module.name(), module);
        if (found != null) {
            return found;
        }
        if (strengthened.contains(parent) && parent.shape() instanceof Signature && !models.contains(module)) {
            strengthened.add(module);
        }
        MlModule copy = module(parent).childLike(module);
        copy(module, copy);
        return copy;
    }

    /** The namesake of a visible component in the module with which its own is paired; otherwise null. */
    private <T> @Nullable T paired(MlModule home, Namespace<T> namespace, String name, T meaning) {
        return copied.contains(home) || !meaning.equals(home.find(namespace, name))
                ? null
                : module(home).find(namespace, name);
    }

    public ModuleType moduleType(ModuleType type) {
        ModuleType image = moduleTypes.get(type);
        if (image == null) {
            MlModule home = module(type.home());
            image = home == type.home() ? type : paired(type.home(), Namespace.MODULE_TYPES, type.name(), type);
            if (image == null && type.model() == null && strengthened.contains(type.home())) {
                image = type.aliasIn(home);
            } else if (image == null) {
                MlModule model = type.model();
                if (model != null) {
                    models.add(model);
                }
                image = new ModuleType(type.name(), home, model == null ? null : module(model), type.span());
            }
            moduleTypes.put(type, image);
        }
        return image;
    }

    public TypeDeclaration type(TypeDeclaration type) {
        TypeDeclaration known = types.get(type);
        ModulePath path = type.home();
        if (known != null || path == null) {
            return known != null ? known : type;
        }
        if (type.definition() instanceof Definition.Packed pack) {
            return moduleType((ModuleType) pack.moduleType()).packaged(pack.names());
        }
        MlModule home = MlModule.of(path);

        // What a module includes from one without a name is its own, so in a copy the two are one type.
        TypeDeclaration offered =
                home.includer() == null ? null : home.includer().find(Namespace.TYPES, type.name());
        if (offered != null && offered.source() == type && type(offered) != offered) {
            return type(offered);
        }
        if (module(home) == home) {
            return type;
        }
        TypeDeclaration found = paired(home, Namespace.TYPES, type.name(), type);
        if (found != null && found.parameters().size() == type.parameters().size()) {
            return found;
        }
        if (strengthened.contains(home) && !(original(type).definition() instanceof Definition.Abbreviation)) {
            TypeDeclaration alias = type.aliasIn(module(home));
            types.put(type, alias);
            return alias;
        }
        TypeDeclaration copy = original(type).copyInto(module(home), this);
        types.put(type, copy);
        copy.define(definition(original(type), copy, module(home)));
        return copy;
    }

    /** For a type that a module has by including one without a name, the declaration there; otherwise the type itself. */
    private static TypeDeclaration original(TypeDeclaration type) {
        TypeDeclaration source = type.source();
        return source != null && source.home() instanceof MlModule home && home.includer() == type.home()
                ? original(source)
                : type;
    }

    private Definition definition(TypeDeclaration type, TypeDeclaration copy, MlModule home) {
        Definition definition = type.definition();
        if (definition instanceof Definition.Abbreviation abbreviation) {
            return new Definition.Abbreviation(apply(abbreviation.meaning()));
        } else if (definition instanceof Definition.PrivateAbbreviation abbreviation) {
            return new Definition.PrivateAbbreviation(apply(abbreviation.meaning()));
        } else if (definition instanceof Definition.Fields) {
            return new Definition.Fields(Field.copies(type.fields(), copy, this), null);
        } else if (definition instanceof Definition.Variant) {
            return new Definition.Variant(type.constructors().stream()
                    .map(each -> each.copy(each.name(), copy, home, each.span(), this))
                    .toList());
        }
        return definition;
    }

    @Override
    protected Type variable(Type.Variable variable) {
        return variable.row() != null && variable.isGeneric()
                ? renew(variable, Type.Variable.GENERIC)
                : super.variable(variable);
    }

    @Override
    protected Type constructed(Type.Constructed use, List<Type> arguments) {
        return new Type.Constructed(type(use.declaration()), arguments);
    }
}
