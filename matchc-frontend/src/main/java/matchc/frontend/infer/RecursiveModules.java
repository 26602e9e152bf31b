package matchc.frontend.infer;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.scope.Component;
import matchc.frontend.scope.Environment;
import matchc.frontend.scope.MlModule;
import matchc.frontend.scope.Namespace;
import matchc.frontend.scope.Signature;
import matchc.frontend.scope.Slot;
import matchc.frontend.scope.Substitution;
import matchc.frontend.syntax.Item;
import matchc.frontend.syntax.ModuleExpr;
import matchc.frontend.syntax.Specification;
import matchc.frontend.typed.ModuleStatement;
import matchc.frontend.typed.Statement;
import matchc.frontend.types.Definition;
import matchc.frontend.types.Equation;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;
import org.jspecify.annotations.Nullable;

/**
 * Checks {@code module rec}. The signatures are read against outlines of themselves, and then tied to one another by a
 * substitution. While a body is checked, equations say that the types of its signature are those that it defines.
 */
final class RecursiveModules {
    /** The recursive module that a body defines, and the equations that are in force for it. */
    record Anchor(MlModule declared, List<Equation> equations) {
        @Nullable
        Anchor inside(String name) {
            MlModule inner = declared.find(Namespace.MODULES, name);
            return inner == null || inner.parent() != declared ? null : new Anchor(inner, equations);
        }

        /** As in OCaml, the rest of a body knows this of new types, but not of abbreviations. */
        void noteDefinitions(List<TypeDeclaration> types) {
            types.stream()
                    .filter(type -> !(type.definition() instanceof Definition.Abbreviation))
                    .forEach(this::equate);
        }

        private void equate(TypeDeclaration defined) {
            TypeDeclaration type = declared.find(Namespace.TYPES, defined.name());
            if (type == null
                    || type.parameters().size() != defined.parameters().size()
                    || !type.generic().is(type)
                    || defined.generic().is(type)) {
                return;
            }
            if (mentions(defined.generic(), type)) {
                throw new Rejection(
                        new TypeError.CyclicAbbreviation(Objects.requireNonNull(defined.span()), defined.name()));
            }
            Equation equation = new Equation(
                    type.generic(), new Type.Constructed(defined, type.generic().arguments()));
            equation.assume();
            equations.add(equation);
        }

        private static boolean mentions(Type type, TypeDeclaration declaration) {
            return type.is(declaration)
                    || type.expanded().parts().stream().anyMatch(part -> mentions(part, declaration));
        }

        void equateAll(MlModule body) {
            for (Component component :
                    body.shape() instanceof Signature signature ? signature.visible() : List.<Component>of()) {
                Anchor inner = component.namespace() == Namespace.MODULES ? inside(component.name()) : null;
                if (inner != null) {
                    inner.equateAll((MlModule) component.meaning());
                } else if (component.namespace() == Namespace.TYPES) {
                    equate((TypeDeclaration) component.meaning());
                }
            }
        }
    }

    private final Site site;
    private final MlModule parent;
    private final Members members;

    RecursiveModules(Site site, MlModule parent, Members members) {
        this.site = site;
        this.parent = parent;
        this.members = members;
    }

    /** Adds the modules of a group to their parent, as their signatures have them. */
    List<MlModule> declare(List<Specification.DeclareModule> group) {
        Substitution knot = new Substitution();
        List<MlModule> modules = new ArrayList<>();
        Environment env = members.env();
        for (Specification.DeclareModule written : group) {
            MlModule module = parent.child(written.name().text());
            MlModule outline = read(written, members.env(), true);
            knot.pair(outline, module);
            modules.add(module);
            env = env.with(Namespace.MODULES, written.name().text(), outline);
        }
        site.file().setAmongOutlines(true);
        for (int i = 0; i < group.size(); i++) {
            knot.copy(read(group.get(i), env, false), modules.get(i));
        }
        site.file().setAmongOutlines(false);
        List<TypeDeclaration> types = new ArrayList<>();
        for (int i = 0; i < group.size(); i++) {
            members.addModule(group.get(i).name(), modules.get(i));
            collectTypes(modules.get(i), types);
        }
        TypeGroup.requireAcyclic(types, type -> true);
        TypeGroup.requireRegular(types);
        return modules;
    }

    private MlModule read(Specification.DeclareModule written, Environment env, boolean outlines) {
        MlModule model =
                MlModule.root(MlModule.nested(parent.names(), written.name().text()), parent.level(), env.library());
        return new SignatureChecker(site, env, model, outlines).check(written.type());
    }

    private static void collectTypes(MlModule module, List<TypeDeclaration> types) {
        for (Component component :
                module.shape() instanceof Signature signature ? signature.visible() : List.<Component>of()) {
            if (component.meaning() instanceof TypeDeclaration type) {
                types.add(type);
            } else if (component.meaning() instanceof MlModule inner && inner.parent() == module) {
                collectTypes(inner, types);
            }
        }
    }

    Statement define(List<Item.RecursiveModule> group) {
        List<MlModule> modules =
                declare(group.stream().map(Item.RecursiveModule::declaration).toList());
        List<ModuleStatement.RecursiveModule> defined = new ArrayList<>();
        for (int i = 0; i < group.size(); i++) {
            MlModule module = modules.get(i);
            ModuleExpr written = group.get(i).body();
            Anchor anchor = new Anchor(module, new ArrayList<>());
            List<Slot> slots = new ArrayList<>();
            try {
                MlModule body = written.accept(new ModuleChecker(
                                site.withSlots(slots, site.applicative()),
                                members.env(),
                                module.part(module.level()),
                                anchor))
                        .module();
                anchor.equateAll(body);
                site.inclusion(module).require(body, module, written.span());
                module.setImplementation(body);
                module.setKind(MlModule.Kind.RECURSIVE);
            } finally {
                anchor.equations().forEach(Equation::retract);
            }
            defined.add(new ModuleStatement.RecursiveModule(module, Slot.items(slots), written.span()));
        }
        return new ModuleStatement.DefineRecursive(defined);
    }
}
