package matchc.frontend.java;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import matchc.frontend.source.Span;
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
            return given.is(types.declaration(target.name(), span)) ? Quality.EXACT : Quality.GENERAL;
        }
        if (wanted instanceof JavaType.Variable variable) {
            return argumentsAs(given, variable.erasure()) != null && agree(given, wanted)
                    ? Quality.GENERAL
                    : Quality.NONE;
        }
        return agree(given, wanted) ? Quality.EXACT : Quality.NONE;
    }

    /** Whether what a method returns can be taken for a value of type {@code wanted}. Ask after the parameters. */
    boolean result(JavaType given, Type wanted) {
        if (given instanceof JavaType.ClassType use
                && MlTypes.predefined(use) == null
                && wanted.expanded() instanceof Type.Constructed target
                && target.declaration() == types.declaration(use.name(), span)) {
            return agree(target.arguments(), use.arguments());
        }
        if (given instanceof JavaType.Variable variable && !variables.containsKey(variable.name())) {
            return argumentsAs(wanted, variable.erasure()) != null;
        }
        return isSubtype(types.of(given, variables, span), wanted);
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
        String className = target.declaration().javaClass();
        List<Type> arguments = className == null || target.declaration() != types.declaration(className, span)
                ? null
                : argumentsAs(from, className);
        return arguments != null && Type.same(arguments, target.arguments());
    }

    /** The type arguments of an ML type seen as the given class, or null if it is no subtype of that class. */
    private @Nullable List<Type> argumentsAs(Type type, String className) {
        if (className.equals(JavaType.ClassType.OBJECT.name())) {
            return List.of();
        }
        if (!(type.expanded() instanceof Type.Constructed use)) {
            return null;
        }
        if (use.declaration() == types.declaration(className, span)) {
            return use.arguments();
        }
        String own = BOXES.getOrDefault(use.declaration(), use.declaration().javaClass());
        JavaClass declaration = own == null ? null : finder.find(own);
        if (declaration == null) {
            return null;
        }
        if (declaration.name().equals(className)) {
            return List.of();
        }
        Map<String, Type> arguments = new HashMap<>();
        for (String parameter : declaration.typeParameters()) {
            arguments.put(parameter, use.arguments().get(arguments.size()));
        }
        for (JavaType.ClassType supertype : finder.ancestors(declaration)) {
            if (supertype.name().equals(className)) {
                return types.of(supertype, arguments, span).parts();
            }
        }
        return null;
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
            return parameter(type, wildcard.bound()) != Quality.NONE;
        }
        if (java instanceof JavaType.ClassType use) {
            return type.is(types.declaration(use.name(), span))
                    && agree(type.expanded().parts(), use.arguments());
        }
        return Type.same(List.of(type), List.of(types.of(java, variables, span)));
    }
}
