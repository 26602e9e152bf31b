package matchc.frontend.java;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.source.Span;
import matchc.frontend.types.Boxing;
import matchc.frontend.types.Definition;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;
import org.jspecify.annotations.Nullable;

/**
 * Gives Java's types their ML types. Each class has one declaration in the whole program, whether or not the program
 * has a name for it, so the order in which it declares Java's types does not matter.
 */
final class MlTypes {
    private static final Map<String, TypeDeclaration> PREDEFINED = Map.ofEntries(
            Map.entry("J", Predefined.INT),
            Map.entry("I", Predefined.INT),
            Map.entry("S", Predefined.INT),
            Map.entry("B", Predefined.INT),
            Map.entry("D", Predefined.FLOAT),
            Map.entry("F", Predefined.FLOAT),
            Map.entry("C", Predefined.CHAR),
            Map.entry("Z", Predefined.BOOL),
            Map.entry("V", Predefined.UNIT),
            Map.entry("Ljava/lang/Long;", Predefined.INT),
            Map.entry("Ljava/lang/Integer;", Predefined.INT),
            Map.entry("Ljava/lang/Short;", Predefined.INT),
            Map.entry("Ljava/lang/Byte;", Predefined.INT),
            Map.entry("Ljava/lang/Double;", Predefined.FLOAT),
            Map.entry("Ljava/lang/Float;", Predefined.FLOAT),
            Map.entry("Ljava/lang/Character;", Predefined.CHAR),
            Map.entry("Ljava/lang/Boolean;", Predefined.BOOL),
            Map.entry("Ljava/lang/String;", Predefined.STRING));

    /** The arrays that ML lays out as Java does. */
    private static final Set<String> SHARED_ARRAYS = Set.of("[J", "[D", "[C", "[Z");

    private final ClassFinder finder;
    private final Accessibility accessibility;
    private final Map<String, TypeDeclaration> declarations = new HashMap<>();

    /** Why some classes stayed opaque. That is an error only if the program declares them. */
    private final Map<TypeDeclaration, Rejection> failures = new HashMap<>();

    MlTypes(ClassFinder finder, Accessibility accessibility) {
        this.finder = finder;
        this.accessibility = accessibility;
    }

    /** The predefined ML type of a primitive, a box or {@code String}; otherwise null. */
    static @Nullable TypeDeclaration predefined(JavaType type) {
        return PREDEFINED.get(type.descriptor());
    }

    /** The ML type of a Java type. A variable that {@code variables} does not hold is erased. */
    Type of(JavaType type, Map<String, Type> variables, Span span) {
        if (type instanceof JavaType.Variable variable) {
            Type known = variables.get(variable.name());
            return known != null ? known : of(new JavaType.ClassType(variable.erasure(), List.of()), variables, span);
        }
        if (type instanceof JavaType.Wildcard wildcard) {
            return of(wildcard.bound(), variables, span);
        }
        if (type instanceof JavaType.ArrayType array) {
            return array(array, span).of().expanded();
        }
        TypeDeclaration predefined = predefined(type);
        if (predefined != null) {
            return predefined.of();
        }
        JavaType.ClassType use = (JavaType.ClassType) type;
        TypeDeclaration declaration = declaration(use.name(), span);
        List<Type> arguments = new ArrayList<>();
        for (int i = 0; i < declaration.parameters().size(); i++) {
            arguments.add(of(
                    i < use.arguments().size() ? use.arguments().get(i) : JavaType.ClassType.OBJECT, variables, span));
        }
        return new Type.Constructed(declaration, arguments);
    }

    /** What a Java type says about boxes, which {@link #of} forgets. */
    Boxing boxing(JavaType type, Span span) {
        if (type instanceof JavaType.Variable variable) {
            return new Boxing.Variable(variable.name());
        }
        if (type instanceof JavaType.Wildcard wildcard) {
            return boxing(wildcard.bound(), span);
        }
        if (!(type instanceof JavaType.ClassType use)) {
            return Boxing.NONE;
        }
        for (Boxing.Box box : Boxing.Box.values()) {
            if (use.name().equals("java/lang/" + box.simpleName())) {
                return box;
            }
        }
        return use.arguments().isEmpty()
                ? Boxing.NONE
                : new Boxing.Generic(
                        declaration(use.name(), span),
                        use.arguments().stream()
                                .map(argument -> boxing(argument, span))
                                .toList());
    }

    TypeDeclaration array(JavaType.ArrayType type, Span span) {
        TypeDeclaration known = declarations.get(type.descriptor());
        if (known == null) {
            known = new TypeDeclaration(type.display(), List.of(), List.of(), span);
            if (SHARED_ARRAYS.contains(type.descriptor())) {
                known.define(new Definition.Abbreviation(Predefined.ARRAY.of(of(type.element(), Map.of(), span))));
            } else {
                known.setJavaClass(type.descriptor());
            }
            declarations.put(type.descriptor(), known);
        }
        return known;
    }

    /** The declaration for the class with this internal name; {@code span} is the ML code that needs it. */
    TypeDeclaration declaration(String name, Span span) {
        TypeDeclaration known = declarations.getOrDefault(name, PREDEFINED.get("L" + name + ";"));
        if (known != null) {
            return known;
        }
        JavaClass java = finder.find(name);
        List<Type.Variable> parameters = new ArrayList<>();
        while (java != null && parameters.size() < java.typeParameters().size()) {
            parameters.add(new Type.Variable(Type.Variable.GENERIC));
        }
        TypeDeclaration declaration = new TypeDeclaration(JavaClass.canonicalName(name), List.of(), parameters, span);
        declarations.put(name, declaration);
        // Generated code may not even cast to a class that it cannot see.
        boolean usable = java != null && accessibility.allows(java);
        declaration.setJavaClass(usable ? name : JavaType.ClassType.OBJECT.name());
        if (java != null && usable) {
            define(declaration, java, span);
        } else {
            declaration.setWhyOpaque(
                    java == null ? "its class cannot be found" : "this program cannot access its class");
        }
        return declaration;
    }

    private void define(TypeDeclaration declaration, JavaClass java, Span span) {
        try {
            boolean sealed = !java.permitted().isEmpty();
            if ((sealed && !finder.isInJdk(java))
                    || java.kind() == JavaClass.Kind.ENUM
                    || java.kind() == JavaClass.Kind.RECORD) {
                declaration.define(new Definition.Variant(
                        new Hierarchy(finder, accessibility, this, span).constructors(java, declaration)));
            } else if (sealed) {
                declaration.setWhyOpaque(
                        "the JDK's sealed types are opaque, since their cases change between releases");
            }
        } catch (Rejection rejection) {
            failures.put(declaration, rejection);
            declaration.setWhyOpaque(Objects.requireNonNull(rejection.error()).message());
        }
    }

    /** Reports what kept a class from getting its constructors, if anything did. */
    void requireSound(TypeDeclaration declaration) {
        Rejection failure = failures.get(declaration);
        if (failure != null) {
            throw failure;
        }
    }
}
