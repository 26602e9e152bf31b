package matchc.frontend.inclusion;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import matchc.frontend.scope.Component;
import matchc.frontend.scope.MlModule;
import matchc.frontend.scope.ModuleType;
import matchc.frontend.scope.Shape;
import matchc.frontend.types.Definition;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;
import matchc.frontend.unify.Solver;
import org.jspecify.annotations.Nullable;

/**
 * Compares the types of first-class modules by their signatures. A coercion changes nothing at run time, so it may forget
 * types and their definitions, but no value.
 */
record PackageTypes(Schemes schemes) implements Solver.PackageRelation {
    @Override
    public boolean relate(Solver solver, Type.Constructed found, Type.Constructed expected, boolean subtype) {
        Set<String> paths = new TreeSet<>(packageOf(expected).names());
        paths.addAll(subtype ? List.of() : packageOf(found).names());
        for (String path : paths) {
            Type one = typeAt(found, path);
            Type other = typeAt(expected, path);
            if (one == null || other == null || solver.unify(one, other) != null) {
                return false;
            }
        }
        boolean alike = packageOf(found).names().equals(packageOf(expected).names());
        MlModule one = instance(found, alike);
        MlModule other = instance(expected, alike);
        Inclusion inclusion = new Inclusion(schemes, List.of());
        return subtype
                ? inclusion.holds(one, other) && haveSameValues(one, other)
                : inclusion.areEquivalent(one, other);
    }

    private static Definition.Packed packageOf(Type.Constructed type) {
        return (Definition.Packed) type.declaration().definition();
    }

    /** What a package type or its module type says that a type is, or null. */
    private static @Nullable Type typeAt(Type.Constructed type, String path) {
        int index = packageOf(type).names().indexOf(path);
        if (index >= 0) {
            return type.arguments().get(index);
        }
        TypeDeclaration declared =
                ModuleType.typeAt(((ModuleType) packageOf(type).moduleType()).model(), path);
        return declared != null
                        && declared.parameters().isEmpty()
                        && declared.definition() instanceof Definition.Abbreviation known
                ? known.meaning()
                : null;
    }

    /** A module of a package type, in which the types that it constrains may be left {@code unconstrained}. */
    private static MlModule instance(Type.Constructed type, boolean unconstrained) {
        MlModule module = MlModule.root(List.of(packageOf(type).moduleType().name()), 0, false);
        ((ModuleType) packageOf(type).moduleType())
                .instantiate(module, unconstrained ? List.of() : packageOf(type).names(), type.arguments());
        return module;
    }

    /** Whether a module that has the type of another has no more to it at run time. */
    private static boolean haveSameValues(MlModule one, MlModule other) {
        if (one.shape() instanceof Shape.Functor these && other.shape() instanceof Shape.Functor those) {
            return haveSameValues(these.result(), those.result())
                    && (these.parameter() == null
                            || those.parameter() == null
                            || haveSameValues(those.parameter(), these.parameter()));
        }
        for (Component component : one.components()) {
            Object twin = other.find(component.namespace(), component.name());
            if (twin == null
                    ? component.hasValue()
                    : (twin instanceof MlModule inner && !haveSameValues((MlModule) component.meaning(), inner))) {
                return false;
            }
        }
        return true;
    }
}
