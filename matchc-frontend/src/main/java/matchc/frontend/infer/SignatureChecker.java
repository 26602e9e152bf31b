package matchc.frontend.infer;

import java.util.ArrayList;
import java.util.List;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.scope.Component;
import matchc.frontend.scope.Environment;
import matchc.frontend.scope.MlModule;
import matchc.frontend.scope.ModuleType;
import matchc.frontend.scope.NameError;
import matchc.frontend.scope.Names;
import matchc.frontend.scope.Namespace;
import matchc.frontend.scope.Shape;
import matchc.frontend.scope.Signature;
import matchc.frontend.scope.Substitution;
import matchc.frontend.syntax.FunctorParameter;
import matchc.frontend.syntax.Item;
import matchc.frontend.syntax.ModuleExpr;
import matchc.frontend.syntax.ModuleTypeExpr;
import matchc.frontend.syntax.Name;
import matchc.frontend.syntax.Path;
import matchc.frontend.syntax.WithConstraint;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.TypeDeclaration;
import org.jspecify.annotations.Nullable;

/** Checks one module type, and defines the target that it is given as a model of it. */
final class SignatureChecker implements ModuleTypeExpr.Visitor<MlModule> {
    private final Site site;
    private final Environment env;
    private final MlModule target;

    /** Whether to find only the names of the types and modules, which the signatures of recursive modules need first. */
    private final boolean outlines;

    SignatureChecker(Site site, Environment env, MlModule target, boolean outlines) {
        this.site = site;
        this.env = env;
        this.target = target;
        this.outlines = outlines;
    }

    MlModule check(ModuleTypeExpr written) {
        return written.accept(this);
    }

    /** A new module type of {@code home}. One of the library is read when it is first needed. */
    static ModuleType moduleType(
            Site site, Environment env, MlModule home, Item.DefineModuleType item, boolean outlines) {
        ModuleTypeExpr written = item.definition();
        String name = item.name().text();
        if (written == null) {
            return new ModuleType(name, home, null, item.name().span());
        }
        MlModule model = home.child(name);
        SignatureChecker checker = new SignatureChecker(site, env, model, outlines);
        if (site.defers(home)) {
            model.defineLater(() -> checker.check(written).shape());
        } else {
            checker.check(written);
        }
        return new ModuleType(name, home, model, item.name().span());
    }

    /** The parameter of the target, which is a functor; null if it is generative. */
    @Nullable
    MlModule parameter(FunctorParameter written) {
        return written.type() == null
                ? null
                : new SignatureChecker(
                                site, env, target.parameter(written.name().text()), outlines)
                        .check(written.type());
    }

    @Override
    public MlModule visitNamed(ModuleTypeExpr.Named type) {
        site.file().names().find(Namespace.MODULE_TYPES, type.path(), env).instantiate(target);
        return target;
    }

    @Override
    public MlModule visitSignature(ModuleTypeExpr.Signature type) {
        new SpecificationChecker(site, env, target, outlines).check(type.specifications());
        return target;
    }

    @Override
    public MlModule visitFunctor(ModuleTypeExpr.Functor type) {
        MlModule parameter = parameter(type.parameter());
        Environment inner = parameter == null ? env : env.with(Namespace.MODULES, parameter.name(), parameter);
        target.define(new Shape.Functor(
                parameter,
                new SignatureChecker(site, inner, target.part(target.level()), outlines).check(type.result())));
        return target;
    }

    @Override
    public MlModule visitTypeOf(ModuleTypeExpr.TypeOf type) {
        MlModule module = type.module()
                .accept(new ModuleChecker(site.withSlots(new ArrayList<>(), false), env, scratch(), null))
                .module();
        if (type.module() instanceof ModuleExpr.Named named && isAlias(named.path(), module)) {
            Substitution.strengthen(module, target);
            return target;
        }
        Substitution substitution = new Substitution();
        if (module.shape() instanceof Signature signature) {
            signature.visible().stream()
                    .filter(each -> module.hidesFromUsers(each.name()))
                    .forEach(substitution::remove);
        }
        substitution.copy(module, target);
        return target;
    }

    /** The type of an alias keeps the types of the module. In OCaml the names of the library's modules are aliases too. */
    private boolean isAlias(Path path, MlModule module) {
        return (module.isFile() && (path.isQualified() || (module.isLibrary() && !env.library())))
                || !("." + Predefined.STDLIB + "." + String.join(".", module.names())).endsWith("." + path.text());
    }

    /** A module that is only copied from, and that nothing will mention. */
    private MlModule scratch() {
        return MlModule.root(target.names(), target.level(), env.library());
    }

    /** Each constraint makes a copy of the model in which one component is replaced. */
    @Override
    public MlModule visitWith(ModuleTypeExpr.With type) {
        if (outlines) {
            return check(type.base());
        }
        MlModule model = new SignatureChecker(site, env, scratch(), false).check(type.base());
        for (int i = 0; i < type.constraints().size(); i++) {
            MlModule next = i == type.constraints().size() - 1 ? target : scratch();
            model = type.constraints().get(i).accept(new Constrained(model, next));
        }
        return target;
    }

    private final class Constrained implements WithConstraint.Visitor<MlModule> {
        private final MlModule model;
        private final MlModule copy;
        private final Substitution substitution = new Substitution();

        Constrained(MlModule model, MlModule copy) {
            this.model = model;
            this.copy = copy;
            substitution.copy(model, copy);
        }

        /** The module of the model that declares what a path names. */
        private MlModule owner(Path path) {
            MlModule owner = model;
            for (Name name : path.modules()) {
                owner = member(owner, Namespace.MODULES, name, false);
            }
            return owner;
        }

        private <T> T member(MlModule owner, Namespace<T> namespace, Name name, boolean removes) {
            Component component = Names.requireStructure(owner, name.span()).find(namespace, name.text());
            if (component == null) {
                throw new Rejection(new NameError.NotInSignature(name.span(), namespace.noun(), name.text()));
            }
            if (removes) {
                substitution.remove(component);
            }
            return namespace.cast(component.meaning());
        }

        @Override
        public MlModule visitOfType(WithConstraint.OfType constraint) {
            MlModule owner = owner(constraint.path());
            TypeDeclaration old =
                    member(owner, Namespace.TYPES, constraint.path().last(), constraint.removes());
            Item.Types group = new Item.Types(constraint.span(), false, List.of(constraint.definition()));
            TypeDeclaration type = new DeclarationChecker(site.file(), substitution.module(owner))
                    .types(group, env)
                    .get(0);
            type.setRepeatsMembers(old.offersMembers());
            if (old.offersMembers()) {
                type.setPrivate(old.isPrivate());
            }
            substitution.pair(old, type);
            site.inclusion(target).require(type, old, substitution, constraint.span());
            return copy;
        }

        @Override
        public MlModule visitOfModule(WithConstraint.OfModule constraint) {
            MlModule owner = owner(constraint.path());
            MlModule old = member(owner, Namespace.MODULES, constraint.path().last(), constraint.removes());
            MlModule module = site.file().names().module(constraint.module(), env);
            MlModule replacement = module;
            if (!constraint.removes()) {
                replacement = substitution
                        .module(owner)
                        .child(constraint.path().last().text());
                Substitution.strengthen(module, replacement);
            }
            site.inclusion(target).require(module, old, constraint.span());
            substitution.pair(old, replacement);
            return copy;
        }

        @Override
        public MlModule visitOfModuleType(WithConstraint.OfModuleType constraint) {
            MlModule owner = owner(constraint.path());
            Name name = constraint.path().last();
            ModuleType old = member(owner, Namespace.MODULE_TYPES, name, constraint.removes());
            ModuleType type = moduleType(
                    site,
                    env,
                    substitution.module(owner),
                    new Item.DefineModuleType(constraint.span(), name, constraint.type()),
                    false);
            site.inclusion(target).require(type, old, constraint.span());
            substitution.pair(old, type);
            return copy;
        }
    }
}
