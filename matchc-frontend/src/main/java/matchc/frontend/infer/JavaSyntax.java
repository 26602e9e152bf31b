package matchc.frontend.infer;

import java.util.List;
import java.util.Set;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.java.JavaError;
import matchc.frontend.scope.Environment;
import matchc.frontend.scope.JavaWorld;
import matchc.frontend.scope.JavaWorld.Coercion;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.Expr;
import matchc.frontend.typed.External;
import matchc.frontend.typed.Terms;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.types.Boxing;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.Crossing;
import matchc.frontend.types.JavaCase;
import matchc.frontend.types.JavaMethod;
import matchc.frontend.types.JavaParts;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Type;
import matchc.frontend.unify.Expected;
import matchc.target.JavaLists;
import matchc.target.MethodName;
import org.jspecify.annotations.Nullable;

/**
 * Checks the expressions whose meaning changes where one of Java's types is expected: an array, a list for another
 * collection than {@code List}, a function for a functional interface, and a collection for one of its supertypes. Each is
 * checked at its ML type, and then passed to a method that makes Java's value.
 */
record JavaSyntax(Inference inference, Environment env) {
    /** A subtype of one of these passes for it without a coercion. */
    private static final Set<String> COLLECTIONS =
            Set.of("java/lang/Iterable", "java/util/Collection", JavaLists.CLASS, "java/util/Set", "java/util/Map");

    static boolean appliesTo(Type expected) {
        return JavaParts.classOf(expected) != null || JavaParts.arrayClass(expected) != null;
    }

    /** The types of a constructor's arguments in a value of this type; null if they are the declared ones. */
    static @Nullable List<Type> components(Inference inference, Constructor constructor, Type.Constructed type) {
        return constructor.java() instanceof JavaCase.RecordClass record
                ? inference.file().java().components(record, type)
                : null;
    }

    /** Null if the expression means what it always does. */
    @Nullable
    TypedExpr check(Expr expr, Expected expected) {
        String array = JavaParts.arrayClass(expected.type());
        Type.Constructed wanted = JavaParts.classOf(expected.type());
        if (array != null || wanted == null) {
            return array != null && expr instanceof Expr.ArrayOf ? array(expr, array, expected) : null;
        }
        JavaWorld java = inference.file().java();
        if (expr instanceof Expr.Fun || expr instanceof Expr.Function) {
            return coerced(expr, java.ofFunction(wanted, expr.span()), expected);
        }
        if (isList(expr) && !JavaLists.CLASS.equals(wanted.declaration().javaClass())) {
            return coerced(expr, java.ofList(wanted, expr.span()), expected);
        }
        boolean isNamed = expr instanceof Expr.Variable
                || expr instanceof Expr.Apply
                || expr instanceof Expr.GetField
                || expr instanceof Expr.Constraint;
        return isNamed ? adapted(inference.infer(expr, env), wanted, expected) : null;
    }

    private static boolean isList(Expr expr) {
        return expr instanceof Expr.ListOf
                || (expr instanceof Expr.Construct construct
                        && Set.of("[]", "::").contains(construct.constructor().text()));
    }

    private @Nullable TypedExpr coerced(Expr expr, @Nullable Coercion coercion, Expected expected) {
        return coercion == null
                ? null
                : call(
                        coercion.method(),
                        inference.check(expr, env, expected.part(coercion.from())),
                        expected.type(),
                        expr.span());
    }

    private TypedExpr array(Expr literal, String descriptor, Expected expected) {
        JavaParts.Element element = JavaParts.elementOf(expected.type());
        Type own = element == null ? expected.type().expanded() : Predefined.ARRAY.of(element.type());
        JavaMethod.Place place =
                new JavaMethod.Place(descriptor, Boxing.NONE, new Crossing.Array(descriptor, element == null));
        return call(
                JavaMethod.identity(place, Boxing.NONE),
                inference.check(literal, env, expected.part(own)),
                expected.type(),
                literal.span());
    }

    private TypedExpr adapted(TypedExpr value, Type.Constructed wanted, Expected expected) {
        Coercion function = value.type().expanded() instanceof Type.Arrow
                ? inference.file().java().ofFunction(wanted, value.span())
                : null;
        if (function != null) {
            inference.require(value.span(), value.type(), expected.part(function.from()));
            return call(function.method(), value, expected.type(), value.span());
        }
        TypedExpr upcast = COLLECTIONS.contains(wanted.declaration().javaClass()) ? upcast(value, expected) : null;
        if (upcast != null) {
            return upcast;
        }
        inference.require(value.span(), value.type(), expected);
        return value;
    }

    /** The value at the expected type, if that is a proper supertype of its own in Java; otherwise null. */
    @Nullable
    TypedExpr upcast(TypedExpr value, Expected expected) {
        boolean inJava = JavaParts.classOf(expected.type()) != null || JavaParts.classOf(value.type()) != null;
        Coercion coercion = inJava
                        && expected.type().expanded() instanceof Type.Constructed wanted
                        && !value.type().is(wanted.declaration())
                        && !Expected.isUnknown(value.type())
                ? inference.file().java().ofSubtype(value.type(), wanted.declaration(), value.span())
                : null;
        if (coercion == null) {
            return null;
        }
        inference.require(value.span(), coercion.to(), expected);
        return call(coercion.method(), value, expected.type(), value.span());
    }

    static TypedExpr call(JavaMethod method, TypedExpr operand, Type result, Span span) {
        return new TypedExpr.Apply(
                use(method, new Type.Arrow(operand.type(), result), span), List.of(operand), result, span);
    }

    private static TypedExpr use(JavaMethod method, Type type, Span span) {
        MethodName name = method.call().method();
        return Terms.use(
                new External(name.name(), type, method.arity(), name.toString(), method, Set.of(), span), span);
    }

    /** Whether it is {@code Array.length}, or what {@code a.(i)} or {@code a.(i) <- x} stands for. */
    static boolean isArrayAccess(TypedExpr function) {
        return function instanceof TypedExpr.Primitive primitive
                && Set.of("%array.length", "%array.get", "%array.set")
                        .contains(primitive.external().target());
    }

    /** Such a function, applied to an array that may be one of Java's such as an {@code int[]}. */
    TypedExpr accessArray(TypedExpr.Primitive standard, Expr written, Span span) {
        TypedExpr array = inference.infer(written, env);
        JavaParts.Element element = JavaParts.elementOf(array.type());
        Type.Arrow type = (Type.Arrow) standard.type().expanded();
        inference.require(
                array.span(),
                element == null ? array.type() : Predefined.ARRAY.of(element.type()),
                new Expected(type.parameter(), Expected.Reason.ARGUMENT, standard.span(), 1));
        TypedExpr function = element == null
                ? standard
                : use(
                        accessor(standard.external(), element),
                        new Type.Arrow(array.type(), type.result()),
                        standard.span());
        return new TypedExpr.Apply(
                function, List.of(array), type.result(), standard.external().arity() == 1 ? span : standard.span());
    }

    private static JavaMethod accessor(External standard, JavaParts.Element element) {
        String object = JavaMethod.OBJECT;
        return switch (standard.arity()) {
            case 1 -> JavaMethod.ofArrays("length", "I", object);
            case 2 -> element.getter();
            default -> JavaMethod.ofArrays("set", "V", object, "J", object);
        };
    }

    /** Refuses to apply a constructor for whose class ML has no way to make an object. */
    static void requireBuildable(Constructor constructor, Span span) {
        if (constructor.java() instanceof JavaCase.Thrown thrown && !thrown.hasConstructor()) {
            throw new Rejection(new JavaError.CannotBuild(
                    span,
                    thrown.className().replace('/', '.'),
                    thrown.holdsMessage()
                            ? "a `String`"
                            : constructor.arguments().isEmpty() ? "no arguments" : "this argument",
                    "let the exception carry the object at its own type, and make that with an `external`"));
        }
        boolean isList = constructor.name().equals("[]") || constructor.name().equals("::");
        if (isList
                && constructor.java() instanceof JavaCase.Container list
                && !list.className().equals(JavaLists.CLASS)) {
            throw new Rejection(new JavaError.CannotBuild(
                    span, constructor.owner().name(), "a `Collection`", "make it with an `external`"));
        }
    }
}
