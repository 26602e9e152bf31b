package matchc.frontend.scope;

import matchc.frontend.types.Constructor;
import matchc.frontend.types.TypeDeclaration;
import matchc.frontend.types.TypeMapping;

/**
 * Describes a module under another identity, with each type equal to the original's. Leroy's "Manifest types, modules,
 * and separate compilation" calls that strengthening.
 */
public final class Strengthening {
    private static final TypeMapping UNCHANGED = new TypeMapping() {};

    private Strengthening() {}

    /** Defines {@code target} as having the components of {@code original}, and the same types. */
    public static void define(MlModule original, MlModule target) {
        target.defineLater(() -> target.define(shape(original, target)));
    }

    private static Shape shape(MlModule original, MlModule target) {
        if (original.shape() instanceof Signature signature) {
            Signature same = new Signature();
            for (Component component : signature.visible()) {
                if (!original.hidesFromUsers(component.name())) {
                    same.add(new Component(component.namespace(), component.name(), () -> meaning(component, target)));
                }
            }
            return same;
        }
        if (original.shape() instanceof Shape.Functor functor) {
            MlModule result = target.part(target.level());
            if (functor.parameter() == null) {
                original.instantiate(null, result);
                return new Shape.Functor(null, result);
            }
            MlModule parameter = target.childLike(functor.parameter());
            new Substitution().copy(functor.parameter(), parameter);
            define(original.appliedTo(parameter, original.names()), result);
            return new Shape.Functor(parameter, result);
        }
        return original.shape();
    }

    private static Object meaning(Component component, MlModule target) {
        Object meaning = component.meaning();
        if (meaning instanceof ValueEntry value) {
            return new ValueEntry.Member(component.name(), target, value, UNCHANGED);
        } else if (meaning instanceof Constructor extension) {
            return Substitution.standIn(component.name(), extension, extension.owner(), target, UNCHANGED);
        } else if (meaning instanceof TypeDeclaration type) {
            return type.aliasIn(target);
        } else if (meaning instanceof ModuleType type) {
            return type.aliasIn(target);
        }
        MlModule inner = target.child(component.name());
        define((MlModule) meaning, inner);
        return inner;
    }

    /** The component that {@code include} adds to a structure for one of another. Values and modules stay themselves. */
    public static Component included(Component component, MlModule target) {
        Object meaning = component.meaning();
        if (meaning instanceof MlModule module && module.isInParameter()) {
            MlModule same = (MlModule) meaning(component, target);
            same.setImplementation(module);
            return Component.of(Namespace.MODULES, component.name(), same);
        }
        return meaning instanceof TypeDeclaration || meaning instanceof ModuleType
                ? new Component(component.namespace(), component.name(), () -> meaning(component, target))
                : component;
    }
}
