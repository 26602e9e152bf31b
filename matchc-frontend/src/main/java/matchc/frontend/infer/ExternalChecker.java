package matchc.frontend.infer;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import matchc.frontend.scope.Environment;
import matchc.frontend.scope.JavaWorld;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.Attribute;
import matchc.frontend.syntax.Item;
import matchc.frontend.syntax.Name;
import matchc.frontend.syntax.TypeExpr;
import matchc.frontend.typed.Binder;
import matchc.frontend.typed.External;
import matchc.frontend.typed.Statement;
import matchc.frontend.typed.Terms;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.typed.Value;
import matchc.frontend.types.JavaMethod;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Type;
import matchc.frontend.unify.Solver;
import org.jspecify.annotations.Nullable;

/** Checks an {@code external}.
 * A user's must fit a member of a Java class or one of OCaml's primitives, or name a function of C; the library's are taken on trust.
 */
record ExternalChecker(Inference inference, Item.External item, Environment env) implements Supplier<Statement> {
    /** Takes a Java value for one of its supertypes, or an ML value for one that is represented alike. */
    static final String IDENTITY = "%identity";

    @Override
    public Statement get() {
        if (env.library() && Attribute.has(item.attributes(), "positional")) {
            inference.makeLabelsOptional();
        }
        Solver solver = inference.solver();
        solver.enter();
        Type type = inference.annotation(item.type(), env);
        solver.leave();
        solver.generalize(type);
        List<Type> parameters = new ArrayList<>();
        Type result = type;
        for (TypeExpr rest = item.type(); rest instanceof TypeExpr.Arrow arrow; rest = arrow.result()) {
            parameters.add(result.parts().get(0));
            result = result.parts().get(1);
        }
        Statement standard = env.library() ? null : standard(type, parameters, result);
        if (standard != null) {
            return standard;
        }
        Set<String> attributes = new HashSet<>();
        if (!env.library() && isPrimitive(parameters, result) && !isIdentity(parameters, result)) {
            attributes.add(External.MISSING);
        }
        for (Attribute attribute : item.attributes()) {
            attributes.add(attribute.name());
        }
        JavaMethod method = env.library() ? null : method(parameters, result);
        return new Statement.DeclareExternal(new External(
                item.name().text(),
                type,
                method == null ? parameters.size() : method.arity(),
                item.target(),
                method,
                attributes,
                item.name().span()));
    }

    /** Whether it names a primitive of OCaml's. Between Java's types, or two predefined ones, {@code %identity} must be an upcast. */
    private boolean isPrimitive(List<Type> parameters, Type result) {
        if (!item.target().equals(IDENTITY) || parameters.size() != 1) {
            return item.target().startsWith("%");
        }
        Type from = parameters.get(0).expanded();
        Type to = result.expanded();
        return !isJava(from)
                && !isJava(to)
                && (!isPredefined(from)
                        || !isPredefined(to)
                        || Type.sameShape(from, to)
                        || OcamlPrimitives.areConvertible(from, to));
    }

    private static boolean isPredefined(Type type) {
        return type instanceof Type.Constructed use && Predefined.TYPES.contains(use.declaration());
    }

    /** Whether it is {@code %identity} between ML types that may be represented alike: one is abstract, or they are of one kind. */
    private boolean isIdentity(List<Type> parameters, Type result) {
        if (!item.target().equals(IDENTITY) || parameters.size() != 1) {
            return false;
        }
        Type from = parameters.get(0).expanded();
        Type to = result.expanded();
        return isHidden(from) || isHidden(to) || Type.sameShape(from, to);
    }

    /** The definition of one of OCaml's primitives, if matchc has it at the declared type; otherwise null. */
    private @Nullable Statement standard(Type type, List<Type> parameters, Type result) {
        Name name = item.name();
        boolean converts = item.target().equals(IDENTITY)
                && parameters.size() == 1
                && isPrimitive(parameters, result)
                && OcamlPrimitives.areConvertible(parameters.get(0), result);
        for (Value value : converts
                ? List.of(inference.file().libraryValue("Obj", "magic").orElseThrow())
                : OcamlPrimitives.find(inference.file(), item.target())) {
            if (inference.file().schemes().isAsGeneral(value.type(), type)) {
                return value instanceof External external
                        ? new Statement.DeclareExternal(new External(
                                name.text(),
                                type,
                                external.arity(),
                                external.target(),
                                null,
                                external.attributes(),
                                name.span()))
                        : Terms.let(
                                Terms.binding(new Binder(name.text(), type, name.span())),
                                new TypedExpr.Variable((Binder) value, type, name.span()));
            }
        }
        TypedExpr projection =
                type instanceof Type.Arrow arrow ? OcamlPrimitives.projection(item.target(), arrow, name.span()) : null;
        return projection == null
                ? null
                : Terms.let(Terms.binding(new Binder(name.text(), type, name.span())), projection);
    }

    private static boolean isJava(Type type) {
        return (type instanceof Type.Constructed use && use.declaration().javaClass() != null)
                || type.parts().stream().anyMatch(part -> isJava(part.expanded()));
    }

    private static boolean isHidden(Type type) {
        return type instanceof Type.Variable
                || (type instanceof Type.Constructed use
                        && use.declaration().home() != null
                        && !use.declaration().offersMembers());
    }

    private @Nullable JavaMethod method(List<Type> parameters, Type result) {
        if (parameters.isEmpty() && !Locations.isPrimitive(item.target())) {
            throw TypeError.Misplaced.What.EXTERNAL_VALUE.at(item.type().span());
        }
        if (External.isNameInC(item.target()) || isPrimitive(parameters, result)) {
            return null;
        }
        JavaWorld java = inference.file().java();
        if (item.target().equals(IDENTITY)) {
            java.requireSubtype(parameters.get(0), result, item.type().span());
            return null;
        }
        return java.method(item.target(), parameters, result, targetSpan());
    }

    private Span targetSpan() {
        Span whole = item.span();
        int start = whole.text().lastIndexOf("\"" + item.target() + "\"");
        return start < 0
                ? whole
                : whole.file()
                        .span(
                                whole.start() + start,
                                whole.start() + start + item.target().length() + 2);
    }
}
