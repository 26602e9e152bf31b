package matchc.frontend.infer;

import java.util.ArrayList;
import java.util.List;
import matchc.frontend.scope.Component;
import matchc.frontend.scope.Environment;
import matchc.frontend.scope.MlModule;
import matchc.frontend.scope.Namespace;
import matchc.frontend.scope.Slot;
import matchc.frontend.scope.Substitution;
import matchc.frontend.scope.UniqueNames;
import matchc.frontend.source.Span;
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
                    || mentions(defined.generic(), type)) {
                return;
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
            for (Component component : body.components()) {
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

    /** What the body of each module must have. Unlike the module itself, it names the group's modules as the body does. */
    private final List<MlModule> models = new ArrayList<>();

    RecursiveModules(Site site, MlModule parent, Members members) {
        this.site = site;
        this.parent = parent;
        this.members = members;
    }

    /** Adds the modules of a group to their parent, as their signatures have them. */
    List<MlModule> declare(List<Specification.DeclareModule> group) {
        UniqueNames unique = new UniqueNames(true);
        group.stream()
                .map(Specification.DeclareModule::name)
                .filter(name -> !name.text().equals("_"))
                .forEach(unique::module);
        boolean nested = site.file().isAmongOutlines();
        site.file().setAmongOutlines(true);
        List<MlModule> modules = tie(
                group,
                group.stream()
                        .map(written -> read(written, members.env(), true))
                        .toList());
        site.file().setAmongOutlines(nested);
        if (!nested) {
            // An outline has no variances, constraints or values, so a second reading knows more.
            modules = tie(group, modules);
        }
        for (int i = 0; i < group.size(); i++) {
            members.addModule(group.get(i).name(), modules.get(i));
        }
        return modules;
    }

    /** Reads the signatures against earlier versions of the modules, and gives modules that name one another in their place. */
    private List<MlModule> tie(List<Specification.DeclareModule> group, List<MlModule> earlier) {
        Substitution knot = new Substitution();
        Substitution loose = new Substitution();
        List<MlModule> modules = new ArrayList<>();
        Environment env = members.env();
        for (int i = 0; i < group.size(); i++) {
            modules.add(parent.child(group.get(i).name().text()));
            knot.pair(earlier.get(i), modules.get(i));
            loose.pair(earlier.get(i), modules.get(i));
            env = env.with(Namespace.MODULES, group.get(i).name().text(), earlier.get(i));
        }
        models.clear();
        for (int i = 0; i < group.size(); i++) {
            MlModule model = read(group.get(i), env, false);
            knot.copy(model, modules.get(i));
            models.add(MlModule.root(model.names(), model.level(), env.library()));
            loose.copy(model, models.get(i));
        }
        List<TypeDeclaration> types =
                modules.stream().flatMap(module -> module.allTypes().stream()).toList();
        TypeGroup.requireAcyclic(types, type -> true);
        TypeGroup.requireRegular(types);
        return modules;
    }

    private MlModule read(Specification.DeclareModule written, Environment env, boolean outlines) {
        MlModule model =
                MlModule.root(MlModule.nested(parent.names(), written.name().text()), parent.level(), env.library());
        return new SignatureChecker(site, env, model, outlines).check(written.type());
    }

    Statement define(List<Item.RecursiveModule> group) {
        List<MlModule> modules =
                declare(group.stream().map(Item.RecursiveModule::declaration).toList());
        List<MlModule> bodies = new ArrayList<>();
        List<ModuleStatement.RecursiveModule> defined = new ArrayList<>();
        for (int i = 0; i < group.size(); i++) {
            ModuleExpr written = group.get(i).body();
            List<Slot> slots = new ArrayList<>();
            bodies.add(body(written, modules.get(i), slots));
            defined.add(new ModuleStatement.RecursiveModule(modules.get(i), Slot.items(slots), written.span()));
        }
        for (int i = 0; i < group.size(); i++) {
            requireSignature(modules, bodies, i, group.get(i).body().span());
        }
        for (int i = 0; i < group.size(); i++) {
            modules.get(i).setImplementation(bodies.get(i));
            modules.get(i).setKind(MlModule.Kind.RECURSIVE);
        }
        return new ModuleStatement.DefineRecursive(defined);
    }

    private MlModule body(ModuleExpr written, MlModule module, List<Slot> slots) {
        Anchor anchor = new Anchor(module, new ArrayList<>());
        try {
            return written.accept(new ModuleChecker(
                            site.withSlots(slots, site.applicative()),
                            members.env(),
                            module.part(module.level()),
                            anchor))
                    .module();
        } finally {
            anchor.equations().forEach(Equation::retract);
        }
    }

    /** As in OCaml, this knows the types of all the bodies. Where those make a cycle, the module's own are preferred. */
    private void requireSignature(List<MlModule> modules, List<MlModule> bodies, int index, Span span) {
        List<Equation> equations = new ArrayList<>();
        try {
            for (int step = 0; step < modules.size(); step++) {
                int next = (index + step) % modules.size();
                new Anchor(modules.get(next), equations).equateAll(bodies.get(next));
            }
            site.inclusion(modules.get(index)).require(bodies.get(index), models.get(index), span);
        } finally {
            equations.forEach(Equation::retract);
        }
    }
}
