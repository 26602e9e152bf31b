package matchc.backend.layout;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import matchc.backend.jvm.Code;
import matchc.backend.jvm.JvmType;
import matchc.backend.jvm.Method;
import matchc.target.Attribute;
import matchc.target.GenericType;
import matchc.target.Representation;
import ocse.ir.DataType;
import ocse.ir.Type;
import org.jspecify.annotations.Nullable;

/**
 * Turns {@link GenericType}s into the generic signatures that Java's compiler reads. A signature always erases to the
 * descriptor beside it. One that does not fit in a constant is left out, so that the type is raw.
 */
public final class Generics {
    /** A class with more type parameters is left raw. Nobody would write its arguments in Java. */
    private static final int MAX_VARIABLES = 400;

    private static final JvmType NUMBER = JvmType.ofClass("java/lang/Number");

    private final Layouts layouts;
    private final Set<String> variables = new LinkedHashSet<>();

    private Generics(Layouts layouts) {
        this.layouts = layouts;
    }

    /**
     * The signature of a static method, or null if it would say no more than the descriptor.
     *
     * @param attributes those of its function or its global
     */
    public static @Nullable String ofMethod(Layouts layouts, Method method, Map<String, String> attributes) {
        return ofMethod(layouts, method, Attribute.GENERIC.in(attributes, List.of()), Map.of());
    }

    /** The same, given the types of the parameters and the result, and the interfaces that stand for some functions. */
    public static @Nullable String ofMethod(
            Layouts layouts, Method method, List<GenericType> types, Map<Integer, LambdaType> lambdas) {
        int parameters = method.parameters().size();
        if (types.size() != parameters + 1) {
            return null;
        }
        Generics writer = new Generics(layouts);
        StringBuilder signature = new StringBuilder("(");
        for (int index = 0; index < parameters; index++) {
            JvmType parameter = method.parameters().get(index);
            LambdaType lambda = lambdas.get(index);
            signature.append(
                    parameter.isVoid()
                            ? ""
                            : lambda != null
                                    ? writer.signature(lambda)
                                    : writer.erasingTo(parameter, types.get(index), true));
        }
        signature.append(')').append(writer.erasingTo(method.result(), types.get(parameters), false));
        String whole = declaration(writer.variables) + signature;
        return whole.equals(method.descriptor()) || whole.length() > Code.MAX_STRING_CHARS ? null : whole;
    }

    /** The type of a field with these attributes, in a class with the given variables. */
    public static String ofField(
            Layouts layouts, JvmType erased, Map<String, String> attributes, List<String> variables) {
        List<GenericType> types = Attribute.GENERIC.in(attributes);
        if (types == null) {
            return erased.descriptor();
        }
        Generics writer = new Generics(layouts);
        String signature = writer.erasingTo(erased, types.get(0), false);
        boolean usable = variables.containsAll(writer.variables) && signature.length() < Code.MAX_STRING_CHARS;
        return usable ? signature : erased.descriptor();
    }

    /** The names in Java of a data type's parameters, or none if they are too many to declare. */
    public static List<String> variablesOf(DataType type) {
        List<String> parameters = Attribute.PARAMETERS.in(type.attributes(), List.of());
        List<String> names = new ArrayList<>();
        for (String parameter : parameters.size() > MAX_VARIABLES ? List.<String>of() : parameters) {
            names.add(variable(parameter));
        }
        return names;
    }

    /** The signature of a class with these variables, which it passes on to its parent if that is generic too. */
    public static @Nullable String ofClass(List<String> variables, JvmType parent, boolean genericParent) {
        if (variables.isEmpty()) {
            return null;
        }
        return declaration(variables) + (genericParent ? applied(parent, variables) : parent.descriptor());
    }

    /** The signature of a static method without parameters that gives a class at any type arguments. */
    public static String ofFactory(List<String> variables, JvmType type) {
        return declaration(variables) + "()" + applied(type, variables);
    }

    private static String applied(JvmType type, List<String> variables) {
        return "L" + type.name() + "<T" + String.join(";T", variables) + ";>;";
    }

    private static String declaration(Collection<String> variables) {
        String bound = ":" + JvmType.OBJECT.descriptor();
        return variables.isEmpty() ? "" : "<" + String.join(bound, variables) + bound + ">";
    }

    /** Java writes its variables with a capital. One that has a capital in ML too is marked, to stay distinct. */
    private static String variable(String name) {
        char first = name.charAt(0);
        return (Character.isUpperCase(first) ? "$" : "")
                + Character.toUpperCase(first)
                + name.substring(1).replace('\'', '$');
    }

    /** The signature of a type if it erases to the given one, and otherwise the descriptor of that. */
    private String erasingTo(JvmType erased, GenericType type, boolean isParameter) {
        JvmType erasure =
                type instanceof GenericType.Applied applied ? layouts.typeOf(applied.annotation()) : JvmType.OBJECT;
        return erased.isReference() && erasure.equals(erased) ? signature(type, isParameter) : erased.descriptor();
    }

    private String signature(LambdaType lambda) {
        StringBuilder arguments = new StringBuilder();
        for (GenericType parameter : lambda.typedParameters()) {
            arguments.append('-').append(signature(parameter, false));
        }
        if (lambda.method().result().isReference()) {
            LambdaType rest = lambda.rest();
            arguments.append('+').append(rest != null ? signature(rest) : signature(lambda.result(), false));
        }
        return "L" + lambda.method().owner().name() + (arguments.isEmpty() ? "" : "<" + arguments + ">") + ";";
    }

    private String signature(GenericType type, boolean isParameter) {
        if (type instanceof GenericType.Variable variable) {
            variables.add(variable(variable.name()));
            return "T" + variable(variable.name()) + ";";
        }
        GenericType.Applied applied = (GenericType.Applied) type;
        boolean lenient = isParameter && Representation.of(applied.annotation()) instanceof Representation.JavaClass;
        StringBuilder arguments = new StringBuilder();
        for (GenericType argument : LambdaType.isFunction(applied) ? List.<GenericType>of() : applied.arguments()) {
            arguments.append(lenient ? upperBound(argument) : signature(argument, false));
        }
        JvmType stored = layouts.storedTypeOf(applied.annotation());
        JvmType boxed = stored.isPrimitive() ? Boxes.of(stored) : stored;
        boolean generic = !arguments.isEmpty() && layouts.isGeneric(applied.annotation());
        return generic ? "L" + boxed.name() + "<" + arguments + ">;" : boxed.descriptor();
    }

    /**
     * An argument of an opaque class of Java's, in a parameter. ML knows no subtypes, and reads any of Java's boxes as its
     * number, so an {@code expr jlist} may be given a {@code List<Lit>} and an {@code int jlist} a {@code List<Integer>}.
     */
    private String upperBound(GenericType argument) {
        if (!(argument instanceof GenericType.Applied applied)) {
            return signature(argument, false);
        }
        Type type = applied.annotation();
        if (type.equals(Type.INT) || type.equals(Type.FLOAT)) {
            return "+" + NUMBER.descriptor();
        }
        boolean hasNoSubtypes = type.isScalar() || type.equals(Type.STRING);
        return (hasNoSubtypes ? "" : "+") + signature(argument, true);
    }
}
