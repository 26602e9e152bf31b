package matchc.frontend.java;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import matchc.frontend.source.Span;
import matchc.frontend.types.JavaParts;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;
import org.jspecify.annotations.Nullable;

/** How well the ML types of an {@code external} fit one Java method. It remembers what the method's variables stand for. */
final class Fit {
    /** From the best fit to none. */
    enum Quality {
        /** The Java type is how ML holds the value: {@code long} for {@code int}. */
        EXACT,
        /** The value is narrowed, widened or boxed. */
        CONVERTED,
        /** The value is taken for a supertype, or for a type variable. */
        GENERAL,
        /** The value is copied, or wrapped in an interface. */
        COPIED,
        /** The same, into a less obvious form. */
        COPIED_LOOSELY,
        NONE
    }

    /** The descriptors of the types that need no conversion. */
    private static final Set<String> NATURAL = Set.of("J", "D", "C", "Z", "V", "Ljava/lang/String;");

    /** The classes of ML's values when they are objects. */
    private static final Map<TypeDeclaration, String> BOXES = Map.of(
            Predefined.INT, "java/lang/Long",
            Predefined.FLOAT, "java/lang/Double",
            Predefined.CHAR, "java/lang/Character",
            Predefined.BOOL, "java/lang/Boolean",
            Predefined.STRING, "java/lang/String",
            Predefined.EXN, "java/lang/Throwable");

    private final ClassFinder finder;
    private final MlTypes types;
    private final Span span;
    private final Map<String, Type> variables = new HashMap<>();

    Fit(ClassFinder finder, MlTypes types, Span span) {
        this.finder = finder;
        this.types = types;
        this.span = span;
    }

    /** Answers a question, and forgets what it has made of the variables if the answer is no. */
    boolean attempt(BooleanSupplier question) {
        Map<String, Type> before = new HashMap<>(variables);
        boolean answer = question.getAsBoolean();
        if (!answer) {
            variables.clear();
            variables.putAll(before);
        }
        return answer;
    }

    /** A variable that stands for one of Java's classes as that class, and a wildcard as its bound. */
    JavaType resolved(JavaType type) {
        if (type instanceof JavaType.Wildcard wildcard) {
            return resolved(wildcard.bound());
        }
        Type meaning = type instanceof JavaType.Variable variable ? variables.get(variable.name()) : null;
        Type.Constructed use = meaning == null ? null : JavaParts.classOf(meaning);
        JavaClass java = use == null ? null : types.classOf(use.declaration());
        if (use == null || java == null) {
            return type;
        }
        List<JavaType> arguments = new ArrayList<>();
        for (Type argument : use.arguments()) {
            String name = "?" + variables.size();
            variables.put(name, argument);
            arguments.add(new JavaType.Variable(name, JavaType.ClassType.OBJECT.name()));
        }
        return new JavaType.ClassType(java.name(), arguments);
    }

    /** How a value of type {@code given} fits a parameter. */
    Quality parameter(Type given, JavaType wanted) {
        TypeDeclaration predefined = wanted instanceof JavaType.Variable ? null : MlTypes.predefined(wanted);
        if (predefined != null) {
            return scalar(given, wanted, predefined);
        }
        if (wanted instanceof JavaType.ClassType target) {
            List<Type> arguments = argumentsAs(given, target.name());
            if (arguments == null || !agree(arguments, target.arguments())) {
                return Quality.NONE;
            }
            return types.argumentsOf(given, target.name(), span) != null ? Quality.EXACT : Quality.GENERAL;
        }
        if (wanted instanceof JavaType.Variable variable) {
            Type earlier = variables.get(variable.name());
            boolean fits = earlier != null
                    ? isSubtype(given, earlier)
                    : argumentsAs(given, variable.erasure()) != null && agree(given, wanted);
            return fits ? Quality.GENERAL : Quality.NONE;
        }
        if (wanted instanceof JavaType.ArrayType array && isArrayOfObjects(given, array)) {
            return parameter(given.expanded().parts().get(0), array.element());
        }
        if (wanted instanceof JavaType.Wildcard wildcard) {
            return parameter(given, wildcard.bound());
        }
        return agree(given, wanted) ? Quality.EXACT : Quality.NONE;
    }

    /** Whether the elements decide if one of ML's arrays is one of Java's. */
    private static boolean isArrayOfObjects(Type type, JavaType.ArrayType array) {
        return type.is(Predefined.ARRAY)
                && !MlTypes.isScalar(array.element())
                && !array.descriptor().equals(JavaParts.arrayClass(type));
    }

    /** Whether what Java gives can be taken for a value of type {@code wanted}. Ask after the parameters. */
    boolean result(JavaType given, Type wanted) {
        if (given instanceof JavaType.ClassType use && MlTypes.predefined(use) == null) {
            Type.Constructed target = JavaParts.classOf(wanted);
            JavaClass java = target == null ? null : types.classOf(target.declaration());
            JavaType.ClassType seen = java == null ? use : finder.seenAs(use, java.name());
            List<Type> arguments = seen == null ? null : types.argumentsOf(wanted, seen.name(), span);
            if (seen != null && arguments != null) {
                return agree(arguments, seen.arguments());
            }
        }
        if (given instanceof JavaType.Variable variable && !variables.containsKey(variable.name())) {
            return argumentsAs(wanted, variable.erasure()) != null && agree(wanted, given);
        }
        if (given instanceof JavaType.ArrayType array
                && wanted.is(Predefined.ARRAY)
                && !MlTypes.isScalar(array.element())) {
            return !isArrayOfObjects(wanted, array)
                    || result(array.element(), wanted.expanded().parts().get(0));
        }
        if (given instanceof JavaType.Wildcard wildcard) {
            return result(wildcard.bound(), wanted);
        }
        return OpaqueArrays.isOpaque(wanted, given) || isSubtype(types.of(given, variables, span), wanted);
    }

    private static Quality scalar(Type given, JavaType wanted, TypeDeclaration predefined) {
        if (!given.is(predefined)) {
            return Quality.NONE;
        }
        return NATURAL.contains(wanted.descriptor()) ? Quality.EXACT : Quality.CONVERTED;
    }

    boolean isSubtype(Type from, Type to) {
        if (Type.same(List.of(from), List.of(to))) {
            return true;
        }
        if (!(to.expanded() instanceof Type.Constructed target) || from.is(Predefined.UNIT)) {
            return false;
        }
        if (to.is(Predefined.EXN)) {
            return argumentsAs(from, "java/lang/Throwable") != null;
        }
        String className = target.declaration().javaClass();
        List<Type> arguments = className == null || target.declaration() != types.declaration(className, span)
                ? null
                : argumentsAs(from, className);
        return arguments != null && Type.same(arguments, target.arguments());
    }

    /** The type arguments of an ML type seen as the given class, or null if it is no subtype of that class. */
    @Nullable
    List<Type> argumentsAs(Type type, String className) {
        if (className.equals(JavaType.ClassType.OBJECT.name())) {
            return List.of();
        }
        List<Type> exact = types.argumentsOf(type, className, span);
        if (exact != null || !(type.expanded() instanceof Type.Constructed use)) {
            return exact;
        }
        String own = BOXES.getOrDefault(use.declaration(), use.declaration().javaClass());
        JavaClass declaration = own == null ? null : finder.find(own);
        if (declaration == null) {
            return null;
        }
        JavaType.ClassType supertype = finder.seenAs(declaration.generic(), className);
        return supertype == null
                ? null
                : types.of(supertype, MlTypes.variables(declaration, use), span).parts();
    }

    /** Whether a type may be the argument {@code ? super lower}. It is refused only if both are known. */
    private boolean isAbove(Type type, @Nullable JavaType lower) {
        return lower == null
                || type.expanded() instanceof Type.Variable
                || (lower instanceof JavaType.Variable variable && !variables.containsKey(variable.name()))
                || result(lower, type);
    }

    /** A raw type agrees with any arguments. */
    private boolean agree(List<Type> arguments, List<JavaType> javaArguments) {
        for (int i = 0; i < Math.min(arguments.size(), javaArguments.size()); i++) {
            if (!agree(arguments.get(i), javaArguments.get(i))) {
                return false;
            }
        }
        return true;
    }

    /** Whether an ML type is the type argument {@code java}. */
    private boolean agree(Type type, JavaType java) {
        if (java instanceof JavaType.Variable variable) {
            Type earlier = variables.putIfAbsent(variable.name(), type);
            return earlier == null || Type.same(List.of(earlier), List.of(type));
        }
        if (java instanceof JavaType.Wildcard wildcard) {
            return parameter(type, wildcard.bound()) != Quality.NONE && isAbove(type, wildcard.lower());
        }
        if (java instanceof JavaType.ClassType use) {
            List<Type> arguments = types.argumentsOf(type, use.name(), span);
            return arguments != null && agree(arguments, use.arguments());
        }
        if (java instanceof JavaType.ArrayType array
                && type.is(Predefined.ARRAY)
                && !MlTypes.isScalar(array.element())) {
            return !isArrayOfObjects(type, array)
                    || agree(type.expanded().parts().get(0), array.element());
        }
        return OpaqueArrays.isOpaque(type, java) || Type.same(List.of(type), List.of(types.of(java, variables, span)));
    }
}
