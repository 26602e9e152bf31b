package matchc.frontend.infer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.scope.Environment;
import matchc.frontend.scope.ModuleType;
import matchc.frontend.scope.NameError;
import matchc.frontend.scope.Namespace;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.Name;
import matchc.frontend.syntax.Path;
import matchc.frontend.syntax.TypeExpr;
import matchc.frontend.types.Definition;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Row;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;
import matchc.frontend.unify.Expected;
import matchc.frontend.unify.Mismatch;

/** Turns a written type into a {@link Type}. */
final class TypeReader implements TypeExpr.Visitor<Type> {
    private final Inference inference;
    private final Environment env;
    private final TypeVariables variables;

    /** The variables that have been named so far, and the aliases that hold only within this type. */
    private final Set<String> named = new HashSet<>();

    private final Map<String, Type> localAliases = new HashMap<>();

    private TypeReader(Inference inference, Environment env, TypeVariables variables) {
        this.inference = inference;
        this.env = env;
        this.variables = variables;
    }

    static Type read(Inference inference, TypeExpr written, Environment env, TypeVariables variables) {
        Type type = readUnmeasured(inference, written, env, variables);
        inference.file().budget().require(type, written.span());
        return type;
    }

    /** The types of a declaration are measured later, when it is known not to be cyclic. */
    static Type readUnmeasured(Inference inference, TypeExpr written, Environment env, TypeVariables variables) {
        return written.accept(new TypeReader(inference, env, variables));
    }

    @Override
    public Type visitAny(TypeExpr.Any type) {
        return variables.note(inference.solver().fresh(), "_", type.span());
    }

    @Override
    public Type visitVariable(TypeExpr.Variable type) {
        named.add(type.name());
        Type alias = localAliases.get(type.name());
        return alias != null ? alias : variables.get(type.name(), type.span());
    }

    @Override
    public Type visitArrow(TypeExpr.Arrow type) {
        Type parameter = type.parameter().accept(this);
        return new Type.Arrow(
                inference.label(type.label()),
                type.label().isOptional() ? Predefined.OPTION.of(parameter) : parameter,
                type.result().accept(this));
    }

    @Override
    public Type visitTuple(TypeExpr.Tuple type) {
        return new Type.Tuple(readAll(type.elements()));
    }

    @Override
    public Type visitNamed(TypeExpr.Named type) {
        TypeDeclaration declaration = inference.names().find(Namespace.TYPES, type.path(), env);
        int arity = declaration.written().size();
        List<TypeExpr> written = type.arguments();
        if (arity > 1 && written.size() == 1 && written.get(0) instanceof TypeExpr.Any) {
            written = Collections.nCopies(arity, written.get(0));
        }
        List<Type> arguments = readAll(written);
        if (arguments.size() != arity) {
            throw new Rejection(new TypeError.WrongArity(
                    type.span(), "type", type.path().text(), arity, arguments.size(), declaration.span()));
        }
        if (declaration.isConstrained()) {
            Type.Constructed use = inference.solver().freshInstance(declaration);
            List<Type> wanted =
                    use.specialize(new Type.Tuple(declaration.written())).parts();
            for (int i = 0; i < arity; i++) {
                inference.require(
                        written.get(i).span(), arguments.get(i), Expected.of(wanted.get(i)), Mismatch.Subject.TYPE);
            }
            return use;
        }
        // The name of a locally abstract type would hide its variable from the solver.
        return declaration.home() == null && declaration.definition() instanceof Definition.Abbreviation local
                ? local.meaning()
                : new Type.Constructed(declaration, arguments);
    }

    @Override
    public Type visitAlias(TypeExpr.Alias type) {
        Type aliased = type.type().accept(this);
        Name name = type.variable();
        if (!named.contains(name.text()) && variables.couldNotName(aliased)) {
            localAliases.put(name.text(), aliased);
        }
        Type variable = visitVariable(new TypeExpr.Variable(name.span(), name.text()));
        inference.require(type.span(), aliased, Expected.of(variable), Mismatch.Subject.TYPE);
        return aliased;
    }

    @Override
    public Type visitJava(TypeExpr.Java type) {
        throw TypeError.Misplaced.What.JAVA_TYPE.at(type.span());
    }

    @Override
    public Type visitVariants(TypeExpr.Variants type) {
        Row row = new Row(type.closed());
        for (TypeExpr included : type.included()) {
            Row other = included.accept(this).expanded().row();
            if (other == null || !other.isExact() || included instanceof TypeExpr.Variable) {
                throw TypeError.Misplaced.What.NOT_A_VARIANT.at(included.span());
            }
            other.tags().forEach((name, tag) -> add(row, name, tag, included.span()));
        }
        for (TypeExpr.TagType tag : type.tags()) {
            add(
                    row,
                    tag.tag().text(),
                    new Row.Tag(true, tag.constant(), readAll(tag.arguments())),
                    tag.tag().span());
        }
        if (type.required() != null) {
            Set<String> optional = new HashSet<>(row.tags().keySet());
            for (Name name : type.required()) {
                if (!row.tags().containsKey(name.text())) {
                    throw TypeError.Misplaced.What.TAG_NOT_ALLOWED.at(name.span());
                }
                optional.remove(name.text());
            }
            for (String name : optional) {
                row.put(name, Objects.requireNonNull(row.tags().get(name)).withRequired(false));
            }
        }
        for (Row.Tag tag : row.tags().values()) {
            if (tag.required() && tag.arguments().size() + (tag.constant() ? 1 : 0) > 1) {
                throw TypeError.Misplaced.What.CONJUNCTIVE_TAG.at(type.span());
            }
        }
        return variables.note(
                row.asType(inference.solver().level()),
                type.span().text().lines().findFirst().orElse(""),
                type.span());
    }

    private void add(Row row, String name, Row.Tag tag, Span span) {
        Row.Tag earlier = row.tags().get(name);
        if (earlier == null) {
            row.put(name, tag);
        } else if (earlier.constant() != tag.constant()
                || inference.solver().unify(new Type.Tuple(tag.arguments()), new Type.Tuple(earlier.arguments()))
                        != null) {
            throw TypeError.Misplaced.What.TAG_TWICE.at(span);
        }
    }

    @Override
    public Type visitPackage(TypeExpr.Packed type) {
        ModuleType moduleType = inference.names().find(Namespace.MODULE_TYPES, type.moduleType(), env);
        SortedMap<String, Type> equations = new TreeMap<>();
        for (TypeExpr.Equation equation : type.equations()) {
            Path name = equation.name();
            TypeDeclaration constrained = ModuleType.typeAt(moduleType.model(), name.text());
            if (constrained == null
                    || !(constrained.definition() instanceof Definition.Abstract)
                    || !constrained.parameters().isEmpty()) {
                throw TypeError.Misplaced.What.PACKAGE_CONSTRAINT.at(name.span());
            }
            if (equations.put(name.text(), equation.type().accept(this)) != null) {
                throw new Rejection(new NameError.Duplicate(name.span(), "type", name.text(), null));
            }
        }
        return new Type.Constructed(
                moduleType.packaged(List.copyOf(equations.keySet())), List.copyOf(equations.values()));
    }

    private List<Type> readAll(List<TypeExpr> written) {
        List<Type> types = new ArrayList<>();
        for (TypeExpr each : written) {
            types.add(each.accept(this));
        }
        return types;
    }
}
