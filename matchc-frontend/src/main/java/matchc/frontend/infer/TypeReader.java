package matchc.frontend.infer;

import java.util.ArrayList;
import java.util.List;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.scope.Environment;
import matchc.frontend.scope.NameError;
import matchc.frontend.scope.Namespace;
import matchc.frontend.syntax.Name;
import matchc.frontend.syntax.TypeExpr;
import matchc.frontend.types.Definition;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;
import matchc.frontend.unify.Expected;
import matchc.frontend.unify.Mismatch;

/** Turns a written type into a {@link Type}. */
final class TypeReader implements TypeExpr.Visitor<Type> {
    private final Inference inference;
    private final Environment env;
    private final TypeVariables variables;

    private TypeReader(Inference inference, Environment env, TypeVariables variables) {
        this.inference = inference;
        this.env = env;
        this.variables = variables;
    }

    static Type read(Inference inference, TypeExpr written, Environment env, TypeVariables variables) {
        Type type = written.accept(new TypeReader(inference, env, variables));
        if (!variables.isClosed()) {
            // The types of a declaration are measured later, when it is known not to be cyclic.
            inference.file().budget().require(type, written.span());
        }
        return type;
    }

    @Override
    public Type visitAny(TypeExpr.Any type) {
        if (variables.isClosed()) {
            throw new Rejection(new NameError.UnboundTypeVariable(type.span(), "_"));
        }
        return inference.solver().fresh();
    }

    @Override
    public Type visitVariable(TypeExpr.Variable type) {
        return variables.get(type.name(), type.span());
    }

    @Override
    public Type visitArrow(TypeExpr.Arrow type) {
        return new Type.Arrow(type.parameter().accept(this), type.result().accept(this));
    }

    @Override
    public Type visitTuple(TypeExpr.Tuple type) {
        return new Type.Tuple(readAll(type.elements()));
    }

    @Override
    public Type visitNamed(TypeExpr.Named type) {
        TypeDeclaration declaration = inference.names().find(Namespace.TYPES, type.path(), env);
        int arity = declaration.parameters().size();
        List<Type> arguments = readAll(type.arguments());
        if (arity > 1 && arguments.size() == 1 && type.arguments().get(0) instanceof TypeExpr.Any) {
            arguments = inference.solver().fresh(arity);
        }
        if (arguments.size() != arity) {
            throw new Rejection(new TypeError.WrongArity(
                    type.span(), "type", type.path().text(), arity, arguments.size(), declaration.span()));
        }
        Type.Constructed use = new Type.Constructed(declaration, arguments);
        // A local abbreviation may stand for a type with variables in it, which its name would hide from the solver.
        if (inference.solver().isLocal(declaration)
                && declaration.definition() instanceof Definition.Abbreviation local) {
            inference.file().budget().require(use, type.span());
            return use.specialize(local.meaning());
        }
        return use;
    }

    @Override
    public Type visitAlias(TypeExpr.Alias type) {
        if (variables.isClosed()) {
            throw new Rejection(new TypeError.Misplaced(type.span(), TypeError.Misplaced.What.ALIAS_IN_DECLARATION));
        }
        Type aliased = type.type().accept(this);
        Name name = type.variable();
        inference.require(
                type.span(), aliased, Expected.of(variables.get(name.text(), name.span())), Mismatch.Subject.TYPE);
        return aliased;
    }

    @Override
    public Type visitJava(TypeExpr.Java type) {
        throw new Rejection(new TypeError.Misplaced(type.span(), TypeError.Misplaced.What.JAVA_TYPE));
    }

    private List<Type> readAll(List<TypeExpr> written) {
        List<Type> types = new ArrayList<>();
        for (TypeExpr each : written) {
            types.add(each.accept(this));
        }
        return types;
    }
}
