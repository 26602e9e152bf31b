package matchc.frontend.infer;

import java.util.ArrayList;
import java.util.List;
import matchc.frontend.scope.Environment;
import matchc.frontend.scope.MlModule;
import matchc.frontend.scope.Namespace;
import matchc.frontend.scope.Shape;
import matchc.frontend.scope.Signature;
import matchc.frontend.scope.Slot;
import matchc.frontend.scope.Substitution;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.ModuleExpr;
import matchc.frontend.typed.Binder;
import matchc.frontend.typed.ModuleStatement;
import matchc.frontend.typed.Statement;
import matchc.frontend.typed.Terms;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.typed.TypedPattern;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.Definition;
import matchc.frontend.types.Named;
import matchc.frontend.types.TypeDeclaration;
import matchc.frontend.unify.Solver;
import org.jspecify.annotations.Nullable;

/** Checks one module expression. Unless that only names another module, it defines the target that it is given. */
final class ModuleChecker implements ModuleExpr.Visitor<ModuleChecker.Checked> {
    /** A module, and the path that decides its types if it is a name or an application of names. */
    record Checked(MlModule module, @Nullable MlModule path) {}

    private final Site site;
    private final Environment env;
    private final MlModule target;
    private final RecursiveModules.@Nullable Anchor anchor;

    ModuleChecker(Site site, Environment env, MlModule target, RecursiveModules.@Nullable Anchor anchor) {
        this.site = site;
        this.env = env;
        this.target = target;
        this.anchor = anchor;
    }

    /** Checks a module inside an expression, at the current level, and adds its statements to those of a block. */
    static MlModule local(
            Inference inference, ModuleExpr written, Environment env, List<String> path, List<Statement> statements) {
        List<Slot> slots = new ArrayList<>();
        TypeVariables outer = inference.typeVariables();
        MlModule around = inference.module();
        MlModule target = inference.localModule(path);
        MlModule module = new ModuleChecker(new Site(inference.file(), inference, slots, false), env, target, null)
                .alias(written);
        inference.setTypeVariables(outer);
        inference.setModule(around);
        for (Slot slot : slots) {
            statements.add(slot.force());
        }
        return module;
    }

    /** The module, even if that is a functor's parameter. That suits a name which no signature will show. */
    MlModule alias(ModuleExpr written) {
        return written.accept(this).module();
    }

    /** The module. A functor's parameter gets no alias, which would show all that its argument has. */
    MlModule check(ModuleExpr written) {
        MlModule module = alias(written);
        return module.isInParameter() ? describe(module) : module;
    }

    /** Makes the target a description of a module, unless it is that module. */
    MlModule describe(MlModule module) {
        if (module != target) {
            Substitution.strengthen(module, target);
            target.setImplementation(module);
        }
        return target;
    }

    private Checked part(ModuleExpr written) {
        return written.accept(new ModuleChecker(site, env, target.part(target.level()), null));
    }

    @Override
    public Checked visitNamed(ModuleExpr.Named named) {
        MlModule module = site.file().names().module(named.path(), env);
        return new Checked(module, module);
    }

    @Override
    public Checked visitStructure(ModuleExpr.Structure structure) {
        new StructureChecker(site, env, target, anchor, true)
                .check(structure.items())
                .requireNames(structure.span());
        return new Checked(target, null);
    }

    @Override
    public Checked visitConstraint(ModuleExpr.Constraint constraint) {
        MlModule module = part(constraint.module()).module();
        new SignatureChecker(site, env, target, false).check(constraint.type());
        site.inclusion(target).require(module, target, constraint.module().span());
        target.setImplementation(module);
        return new Checked(target, null);
    }

    /** The body is checked once, one level deeper, so that the parameter's types stay inside it. */
    @Override
    public Checked visitFunctor(ModuleExpr.Functor functor) {
        Inference inference = site.nextInference(target);
        Solver solver = inference.solver();
        solver.enter();
        MlModule parameter = new SignatureChecker(site, env, target, false).parameter(functor.parameter());
        MlModule result = target.result(parameter);
        List<Slot> slots = new ArrayList<>();
        Environment inner = parameter == null ? env : env.with(Namespace.MODULES, parameter.name(), parameter);
        ModuleChecker body = new ModuleChecker(site.withSlots(slots, parameter != null), inner, result, null);
        body.describe(functor.body().accept(body).module());
        solver.leave();
        for (Slot slot : slots) {
            for (Named declared : slot.force().declared()) {
                if (declared instanceof Binder binder) {
                    solver.keepMonomorphic(binder.type());
                }
            }
        }
        target.defineAsCode(new Shape.Functor(parameter, result), Slot.items(slots));
        site.add(target, new ModuleStatement.DefineFunctor(target, target.body()));
        return new Checked(target, null);
    }

    @Override
    public Checked visitApply(ModuleExpr.Apply apply) {
        // As in a call, the argument runs first.
        List<Slot> later = new ArrayList<>();
        Checked functor = apply.functor()
                .accept(new ModuleChecker(
                        site.withSlots(later, site.applicative()), env, target.part(target.level()), null));
        if (!(functor.module().shape() instanceof Shape.Functor shape)) {
            throw TypeError.Misplaced.What.NOT_A_FUNCTOR.at(apply.functor().span());
        }
        ModuleExpr written =
                apply.argument() != null ? apply.argument() : new ModuleExpr.Structure(apply.span(), List.of());
        Checked argument = part(written);
        site.slots().addAll(later);
        MlModule path = null;
        if (shape.parameter() == null) {
            if (!(written instanceof ModuleExpr.Structure structure
                    && structure.items().isEmpty())) {
                throw TypeError.Misplaced.What.GENERATIVE_ARGUMENT.at(written.span());
            }
            functor.module().instantiate(null, target);
            requireNoFreshTypes(apply.span());
        } else {
            site.inclusion(target).require(argument.module(), shape.parameter(), written.span());
            if (functor.path() != null && argument.path() != null) {
                path = functor.path().appliedTo(argument.path(), target.names());
                Substitution.strengthen(path, target);
            } else {
                functor.module().instantiate(argument.module(), target);
                if (argument.path() == null && !functor.module().isLibrary()) {
                    NamelessTypes.requireNotInferred(target, NamelessTypes.declaredBy(argument.module()), apply.span());
                }
            }
        }
        target.setApplication(new MlModule.Application(functor.module(), argument.module(), apply.span()));
        site.add(target, new ModuleStatement.ApplyFunctor(target, apply.span()));
        return new Checked(target, path);
    }

    @Override
    public Checked visitUnpack(ModuleExpr.Unpack unpack) {
        Inference inference = site.enclosing() != null ? site.enclosing() : site.nextInference(target);
        inference.setModule(target);
        TypedExpr value = inference.infer(unpack.expr(), env);
        TypedPattern pattern = new Packages(inference, unpack.span()).unpack(value.type(), target);
        requireNoFreshTypes(unpack.span());
        site.add(target, Terms.let(pattern, value));
        return new Checked(target, null);
    }

    private void requireNoFreshTypes(Span span) {
        if (site.applicative() && hasNewTypes(target)) {
            throw TypeError.Misplaced.What.FRESH_TYPES.at(span);
        }
    }

    private static boolean hasNewTypes(MlModule module) {
        if (module.shape() instanceof Signature signature) {
            return signature.visible().stream()
                    .anyMatch(each -> (each.meaning() instanceof TypeDeclaration type
                                    && !(type.definition() instanceof Definition.Abbreviation))
                            || (each.meaning() instanceof Constructor extension && extension.inlineRecord() != null)
                            || (each.meaning() instanceof MlModule inner
                                    && inner.parent() == module
                                    && hasNewTypes(inner)));
        }
        return !(module.shape() instanceof Shape.Functor functor) || hasNewTypes(functor.result());
    }
}
