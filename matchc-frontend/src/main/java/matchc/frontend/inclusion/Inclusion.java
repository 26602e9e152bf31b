package matchc.frontend.inclusion;

import java.util.ArrayList;
import java.util.List;
import matchc.frontend.diagnostic.Diagnostic;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.diagnostic.Wording;
import matchc.frontend.scope.Component;
import matchc.frontend.scope.MlModule;
import matchc.frontend.scope.ModuleType;
import matchc.frontend.scope.Namespace;
import matchc.frontend.scope.Shape;
import matchc.frontend.scope.Signature;
import matchc.frontend.scope.Substitution;
import matchc.frontend.scope.ValueEntry;
import matchc.frontend.source.Span;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;
import matchc.frontend.types.TypePrinter;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a module has the type of a model. The model is paired with the module, so that each abstract type in
 * it stands for the module's type of that name, and then each of its components must be matched by a namesake.
 */
public final class Inclusion {
    private static final String SPECIFIED = "the signature declares it here";
    private static final String DEFINED = "the module defines it here";

    /** The first thing that differs. */
    private record Difference(String item, String problem, List<Diagnostic.Label> labels) {
        String sentence() {
            return (item.isEmpty() ? "the module" : "the " + item) + " " + problem;
        }
    }

    private final Schemes schemes;
    private final List<String> modulePath;

    /** A check whose messages are for a reader inside the given modules. */
    public Inclusion(Schemes schemes, List<String> modulePath) {
        this.schemes = schemes;
        this.modulePath = modulePath;
    }

    /** Refuses the module at {@code span} unless it has the type of the model. */
    public void require(MlModule actual, MlModule model, Span span) {
        reject(compare(actual, model, ""), span);
    }

    /** Refuses the {@code with} constraint at {@code span} unless a type meets the specification that it replaces. */
    public void require(TypeDeclaration actual, TypeDeclaration wanted, Substitution substitution, Span span) {
        reject(types(actual, wanted, substitution, "type `" + wanted.name() + "`"), span);
    }

    /** The same for a module type. */
    public void require(ModuleType actual, ModuleType wanted, Span span) {
        reject(moduleTypes(actual, wanted, new Substitution(), "module type `" + wanted.name() + "`"), span);
    }

    private static void reject(@Nullable Difference difference, Span span) {
        if (difference != null) {
            throw new Rejection(
                    new SignatureMismatch(span, difference.item(), difference.problem(), difference.labels()));
        }
    }

    boolean holds(MlModule actual, MlModule model) {
        return compare(actual, model, "") == null;
    }

    boolean areEquivalent(MlModule one, MlModule other) {
        return holds(one, other) && holds(other, one) && haveSameOrder(one, other);
    }

    private @Nullable Difference compare(MlModule actual, MlModule model, String prefix) {
        Substitution substitution = new Substitution();
        substitution.pair(model, actual);
        return compare(actual, model, substitution, prefix);
    }

    private @Nullable Difference compare(MlModule actual, MlModule model, Substitution substitution, String prefix) {
        if (model.shape() instanceof Shape.Opaque opaque) {
            ModuleType type = substitution.moduleType(opaque.type());
            MlModule known = type.model();
            if (known != null) {
                return compare(actual, known, prefix);
            }
            return actual.shape() instanceof Shape.Opaque other && other.type() == type
                    ? null
                    : ofModule(prefix, "should have the abstract type `" + type.name() + "`");
        }
        if (model.shape() instanceof Shape.Functor functor) {
            return functors(actual, functor, substitution, prefix);
        }
        if (!(actual.shape() instanceof Signature signature)) {
            return ofModule(prefix, "should be a structure");
        }
        // Types and modules come first, since an error in one would otherwise be blamed on a value that mentions it.
        for (boolean values : List.of(false, true)) {
            for (Component wanted : ((Signature) model.shape()).visible()) {
                if ((wanted.namespace() == Namespace.VALUES) == values && !model.hidesFromUsers(wanted.name())) {
                    Difference difference = components(signature, wanted, model, substitution, prefix);
                    if (difference != null) {
                        return difference;
                    }
                }
            }
        }
        return null;
    }

    private static Difference ofModule(String prefix, String problem) {
        return new Difference(
                prefix.isEmpty() ? "" : "module `" + prefix.substring(0, prefix.length() - 1) + "`",
                problem,
                List.of());
    }

    /** A functor may ask less of its argument than the signature says, and must give at least as much. */
    private @Nullable Difference functors(
            MlModule actual, Shape.Functor wanted, Substitution substitution, String prefix) {
        if (!(actual.shape() instanceof Shape.Functor functor)) {
            return ofModule(prefix, "should be a functor");
        }
        if (functor.parameter() == null || wanted.parameter() == null) {
            return functor.parameter() == wanted.parameter()
                    ? compare(functor.result(), substitution.module(wanted.result()), prefix)
                    : ofModule(
                            prefix, wanted.parameter() == null ? "should take `()`" : "should take a module, not `()`");
        }
        MlModule argument = substitution.module(wanted.parameter());
        Difference inParameter = compare(argument, functor.parameter(), "");
        if (inParameter != null) {
            Difference whole = ofModule(prefix, "asks too much of its argument, where " + inParameter.sentence());
            return new Difference(whole.item(), whole.problem(), inParameter.labels());
        }
        return compare(actual.appliedTo(argument, actual.names()), substitution.module(wanted.result()), prefix);
    }

    private @Nullable Difference components(
            Signature signature, Component wanted, MlModule model, Substitution substitution, String prefix) {
        Component actual = signature.find(wanted.namespace(), wanted.name());
        String item =
                (wanted.namespace() == Namespace.CONSTRUCTORS
                                ? "exception or extension"
                                : wanted.namespace().noun()) + " `" + prefix + wanted.name() + "`";
        Object specified = wanted.meaning();
        if (actual == null) {
            List<String> others = model.components().stream()
                    .filter(each -> each != wanted
                            && !model.hidesFromUsers(each.name())
                            && signature.find(each.namespace(), each.name()) == null)
                    .map(each -> prefix + each.name())
                    .toList();
            return differs(
                    item,
                    "is missing"
                            + (others.isEmpty()
                                    ? ""
                                    : (others.size() == 1 ? ", and so is " : ", and so are ")
                                            + Wording.listed(others, "and")),
                    null,
                    specified);
        }
        Object found = actual.meaning();
        if (specified instanceof ValueEntry value) {
            return values((ValueEntry) found, value, substitution, item);
        }
        if (specified instanceof TypeDeclaration type) {
            return types((TypeDeclaration) found, type, substitution, item);
        }
        if (specified instanceof ModuleType type) {
            return moduleTypes((ModuleType) found, type, substitution, item);
        }
        if (specified instanceof Constructor extension) {
            if (((Constructor) found).isPrivate() && !extension.isPrivate()) {
                return differs(item, "is private, but should be public", found, specified);
            }
            String problem = declarations(substitution).difference((Constructor) found, extension);
            return problem == null ? null : differs(item, problem, found, specified);
        }
        MlModule module = (MlModule) specified;
        if (module.parent() == model && module.name().equals(wanted.name())) {
            return compare((MlModule) found, module, substitution, prefix + wanted.name() + ".");
        }
        MlModule alias = substitution.module(module);
        if (alias == found) {
            return null;
        }
        // A part of a module that has no name cannot be meant as an alias: it came from `include` under `module type
        // of`.
        return isInside(module, model)
                ? compare((MlModule) found, alias, prefix + wanted.name() + ".")
                : differs(item, "should be an alias of `" + String.join(".", alias.names()) + "`", null, null);
    }

    private static boolean isInside(MlModule module, MlModule outer) {
        MlModule parent = module.parent();
        return parent != null && (parent == outer ? !module.isMember() : isInside(parent, outer));
    }

    private @Nullable Difference values(ValueEntry actual, ValueEntry wanted, Substitution substitution, String item) {
        Type type = substitution.apply(wanted.value().type());
        if (!schemes.isAsGeneral(actual.value().type(), type)) {
            boolean weak = Type.variables(List.of(actual.value().type())).stream()
                    .anyMatch(variable -> !variable.isGeneric() && variable.rigidName() == null);
            return differs(
                    item,
                    "has type `"
                            + new TypePrinter(modulePath).print(actual.value().type())
                            + (weak ? "`, which is not polymorphic" : "`") + ", but should have type `"
                            + new TypePrinter(modulePath).print(type) + "`",
                    actual,
                    wanted);
        }
        String primitive = wanted.primitive();
        return primitive == null || primitive.equals(actual.primitive()) || actual.isStandard() || wanted.isStandard()
                ? null
                : differs(item, "should be the `external` \"" + primitive + "\"", actual, wanted);
    }

    private Declarations declarations(Substitution substitution) {
        return new Declarations(schemes, substitution, new TypePrinter(modulePath));
    }

    private @Nullable Difference types(
            TypeDeclaration actual, TypeDeclaration wanted, Substitution substitution, String item) {
        String problem = declarations(substitution).difference(actual, wanted);
        return problem == null ? null : differs(item, problem, actual, wanted);
    }

    private @Nullable Difference moduleTypes(
            ModuleType actual, ModuleType wanted, Substitution substitution, String item) {
        MlModule model = wanted.model();
        if (model == null) {
            return null;
        }
        MlModule instance = MlModule.root(modulePath, 0, false);
        actual.instantiate(instance);
        Difference inner = compare(instance, substitution.module(model), "");
        String side = inner != null ? "the module's" : "the signature's";
        inner = inner != null ? inner : compare(substitution.module(model), instance, "");
        return inner != null
                ? differs(item, "has another definition: in " + side + ", " + inner.sentence(), actual, wanted)
                : haveSameOrder(instance, model)
                        ? null
                        : differs(item, "has its values in another order", actual, wanted);
    }

    /** Whether two models that include each other list their values, constructors and modules in one order. */
    private static boolean haveSameOrder(MlModule one, MlModule other) {
        if (one.shape() instanceof Shape.Functor these && other.shape() instanceof Shape.Functor those) {
            return haveSameOrder(these.result(), those.result())
                    && (these.parameter() == null
                            || those.parameter() == null
                            || haveSameOrder(these.parameter(), those.parameter()));
        }
        List<Component> these =
                one.components().stream().filter(Component::hasValue).toList();
        List<Component> those =
                other.components().stream().filter(Component::hasValue).toList();
        for (int i = 0; i < Math.min(these.size(), those.size()) && !one.isLibrary() && !other.isLibrary(); i++) {
            if (!these.get(i).name().equals(those.get(i).name())
                    || (these.get(i).meaning() instanceof MlModule inner
                            && inner.parent() == one
                            && those.get(i).meaning() instanceof MlModule twin
                            && !haveSameOrder(inner, twin))) {
                return false;
            }
        }
        return true;
    }

    private static Difference differs(String item, String problem, @Nullable Object actual, @Nullable Object wanted) {
        List<Diagnostic.Label> labels = new ArrayList<>();
        Span specified = placeOf(wanted);
        Span defined = placeOf(actual);
        if (specified != null) {
            labels.add(new Diagnostic.Label(specified, SPECIFIED));
        }
        if (defined != null) {
            labels.add(new Diagnostic.Label(defined, DEFINED));
        }
        return new Difference(item, problem, labels);
    }

    private static @Nullable Span placeOf(@Nullable Object meaning) {
        if (meaning instanceof ValueEntry value) {
            return value.value().span();
        } else if (meaning instanceof TypeDeclaration type) {
            return type.span();
        } else if (meaning instanceof Constructor constructor) {
            return constructor.span();
        } else if (meaning instanceof MlModule module) {
            return module.span();
        }
        return meaning instanceof ModuleType type ? type.span() : null;
    }
}
