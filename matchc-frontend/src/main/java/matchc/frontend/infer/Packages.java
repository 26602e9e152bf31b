package matchc.frontend.infer;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.scope.Environment;
import matchc.frontend.scope.MlModule;
import matchc.frontend.scope.ModuleType;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.Feature;
import matchc.frontend.syntax.ModuleExpr;
import matchc.frontend.syntax.SyntaxError;
import matchc.frontend.typed.Statement;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.typed.TypedPattern;
import matchc.frontend.types.Definition;
import matchc.frontend.types.Type;
import matchc.frontend.unify.Expected;
import matchc.frontend.unify.Mismatch;

/** Checks the expressions and patterns that pack and unpack first-class modules. {@link Packing} writes their code. */
final class Packages {
    private final Inference inference;
    private final Span span;

    Packages(Inference inference, Span span) {
        this.inference = inference;
        this.span = span;
    }

    private Definition.Packed packageOf(Type type) {
        if (type.expanded() instanceof Type.Constructed use
                && use.declaration().definition() instanceof Definition.Packed pack) {
            return pack;
        }
        throw TypeError.Misplaced.What.UNKNOWN_PACKAGE.at(span);
    }

    private MlModule modelOf(Definition.Packed pack) {
        MlModule model = ((ModuleType) pack.moduleType()).model();
        if (model == null) {
            throw new Rejection(new SyntaxError.Unsupported(span, Feature.ABSTRACT_PACKAGES));
        }
        return model;
    }

    /** {@code (module written)}, where a package of a type is expected. */
    TypedExpr pack(ModuleExpr written, Environment env, Type type) {
        Definition.Packed pack = packageOf(type);
        List<Type> arguments = type.expanded().parts();
        List<Statement> statements = new ArrayList<>();
        inference.solver().enter();
        MlModule module = ModuleChecker.local(inference, written, env, inference.modulePath(), statements);
        inference.solver().leave();
        inference.inclusion().require(module, modelOf(pack), written.span());
        for (int i = 0; i < arguments.size(); i++) {
            Type found = Objects.requireNonNull(
                            ModuleType.typeAt(module, pack.names().get(i)))
                    .of();
            inference.require(written.span(), found, Expected.of(arguments.get(i)), Mismatch.Subject.TYPE);
        }
        return new TypedExpr.Block(
                statements, new Packing(span).pack(module, modelOf(pack), inference.module()), type, span);
    }

    /** Defines {@code target} as the module in a package of a type, and gives the pattern that binds its values. */
    TypedPattern unpack(Type type, MlModule target) {
        Definition.Packed pack = packageOf(type);
        if (Type.variables(List.of(type.expanded())).stream().anyMatch(variable -> variable.rigidName() == null)) {
            throw TypeError.Misplaced.What.PACKAGE_VARIABLES.at(span);
        }
        ((ModuleType) pack.moduleType())
                .instantiate(target, pack.names(), type.expanded().parts());
        return new Packing(span).unpack(target);
    }
}
