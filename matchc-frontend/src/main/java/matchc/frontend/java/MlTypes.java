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
import matchc.frontend.types.JavaParts;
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

    static final String RUNTIME = "matchc/runtime/";

    /** A keyword, and so the name of no class. */
    private static final String ABOVE = "super";

    /** The runtime's classes that are predefined types of ML. */
    private static final Map<String, TypeDeclaration> IN_RUNTIME = Map.of(
            RUNTIME + "MlList",
            Predefined.LIST,
            RUNTIME + "Option",
            Predefined.OPTION,
            RUNTIME + "Unit",
            Predefined.UNIT);

    private static final Map<String, String> IN_STDLIB = Map.of("ref", RUNTIME + "Ref", "result", RUNTIME + "Result");

    /** The arrays that ML lays out as Java does. */
    static final Set<String> SHARED_ARRAYS = Set.of("[J", "[D", "[C", "[Z");

    private final ClassFinder finder;
    private final Accessibility accessibility;
    private final Map<String, TypeDeclaration> declarations = new HashMap<>();

    /** Why some classes stayed opaque. That is an error only if the program declares them. */
    private final Map<TypeDeclaration, Rejection> failures = new HashMap<>();

    private final OpaqueArrays opaqueArrays = new OpaqueArrays(this);

    MlTypes(ClassFinder finder, Accessibility accessibility) {
        this.finder = finder;
        this.accessibility = accessibility;
    }

    OpaqueArrays opaqueArrays() {
        return opaqueArrays;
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
            Type element = of(array.element(), variables, span);
            JavaType.ArrayType erased = (JavaType.ArrayType) erasure(array);
            if (array.element() instanceof JavaType.Variable
                    || !Type.same(List.of(element), List.of(of(erased.element(), Map.of(), span)))) {
                return Predefined.ARRAY.of(element);
            }
            Type named = array(erased, span).of();
            return SHARED_ARRAYS.contains(array.descriptor()) ? named.expanded() : named;
        }
        TypeDeclaration predefined = predefined(type);
        if (predefined != null) {
            return predefined.of();
        }
        JavaType.ClassType use = (JavaType.ClassType) type;
        TypeDeclaration declaration = declaration(use.name(), span);
        List<Type> arguments = new ArrayList<>();
        for (int i = 0; i < declaration.parameters().size(); i++) {
            Type argument = of(use.argument(i), variables, span);
            arguments.add(
                    use.argument(i) instanceof JavaType.Wildcard wildcard
                                    && wildcard.lower() != null
                                    && new Inheritance(finder).function(use) != null
                            ? above(of(wildcard.lower(), variables, span), span)
                            : argument);
        }
        return isTuple(use) ? new Type.Tuple(arguments) : new Type.Constructed(declaration, arguments);
    }

    /** {@code ? super lower} is {@code Object}, under a name that keeps the bound for a function that is to stand there. */
    private Type above(Type lower, Span span) {
        TypeDeclaration above = declarations.get(ABOVE);
        if (above == null) {
            above = new TypeDeclaration(ABOVE, List.of(), List.of(new Type.Variable(Type.Variable.GENERIC)), span);
            above.define(new Definition.Abbreviation(of(JavaType.ClassType.OBJECT, Map.of(), span)));
            declarations.put(ABOVE, above);
        }
        return above.of(lower);
    }

    /** The bound of a type argument that Java writes with {@code ? super}, and any other as it is. */
    Type lowerBound(Type argument) {
        return argument.resolved() instanceof Type.Constructed use && use.declaration() == declarations.get(ABOVE)
                ? use.arguments().get(0)
                : argument;
    }

    static JavaType erasure(JavaType type) {
        if (type instanceof JavaType.ArrayType array) {
            return new JavaType.ArrayType(erasure(array.element()));
        }
        if (type instanceof JavaType.Variable variable) {
            return JavaType.ClassType.of(variable.erasure());
        }
        return type instanceof JavaType.ClassType use ? JavaType.ClassType.of(use.name()) : type;
    }

    private static boolean isTuple(JavaType.ClassType use) {
        return use.name().startsWith(RUNTIME + "Tuple");
    }

    /** The arguments of an ML type whose values have exactly this class; otherwise null. */
    @Nullable
    List<Type> argumentsOf(Type type, String className, Span span) {
        Type meaning = type.expanded();
        if (meaning instanceof Type.Constructed use && use.declaration() == declaration(className, span)) {
            return use.arguments();
        }
        if (meaning instanceof Type.Arrow) {
            return className.equals(RUNTIME + "Closure") ? List.of() : null;
        }
        String own = meaning instanceof Type.Tuple tuple
                ? RUNTIME + "Tuple" + tuple.elements().size()
                : meaning instanceof Type.Constructed use
                                && use.declaration().modulePath().equals(List.of(Predefined.STDLIB))
                        ? IN_STDLIB.get(use.declaration().name())
                        : null;
        return className.equals(own) ? meaning.parts() : null;
    }

    /** The parameters of a class, each named by its position, as those of its ML type are in a {@link Boxing}. */
    static Map<String, Boxing> positions(JavaClass owner) {
        Map<String, Boxing> positions = new HashMap<>();
        for (String parameter : owner.typeParameters()) {
            positions.put(parameter, new Boxing.Variable(Integer.toString(positions.size())));
        }
        return positions;
    }

    /** What the parameters of a class stand for in a use of its ML type. */
    static Map<String, Type> variables(JavaClass owner, Type.Constructed use) {
        Map<String, Type> variables = new HashMap<>();
        for (String parameter : owner.typeParameters()) {
            variables.put(parameter, use.arguments().get(variables.size()));
        }
        return variables;
    }

    /** The class that a type stands for, if it is one of Java's that the program can use; otherwise null. */
    @Nullable
    JavaClass classOf(TypeDeclaration type) {
        String name = type.javaClass();
        return name != null && declarations.get(name) == type ? finder.find(name) : null;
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
        List<Boxing> arguments =
                use.arguments().stream().map(argument -> boxing(argument, span)).toList();
        if (arguments.isEmpty()) {
            return Boxing.NONE;
        }
        return isTuple(use)
                ? new Boxing.Tuple(arguments)
                : new Boxing.Generic(declaration(use.name(), span), arguments);
    }

    /** An array of objects is one of ML's. Its declaration keeps the class, for the signatures that Java sees. */
    TypeDeclaration array(JavaType.ArrayType type, Span span) {
        TypeDeclaration known = declarations.get(type.descriptor());
        if (known == null) {
            known = new TypeDeclaration(type.display(), List.of(), List.of(), span);
            declarations.put(type.descriptor(), known);
            Type element = of(type.element(), Map.of(), span);
            boolean shared = SHARED_ARRAYS.contains(type.descriptor());
            if (!shared) {
                known.setJavaClass(type.descriptor());
            }
            if (shared || !isScalar(type.element())) {
                known.define(new Definition.Abbreviation(Predefined.ARRAY.of(element)));
            } else {
                known.javaParts()
                        .setElement(
                                new JavaParts.Element(element, type.element().descriptor()));
                known.setWhyOpaque("it is an array");
            }
        }
        return known;
    }

    /** Whether a type is a primitive or a box. */
    static boolean isScalar(JavaType type) {
        TypeDeclaration predefined = type instanceof JavaType.Variable ? null : predefined(type);
        return predefined != null && predefined != Predefined.STRING;
    }

    /** The declaration for the class with this internal name; {@code span} is the ML code that needs it. */
    TypeDeclaration declaration(String name, Span span) {
        TypeDeclaration known =
                declarations.getOrDefault(name, IN_RUNTIME.getOrDefault(name, PREDEFINED.get("L" + name + ";")));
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
        declaration.javaParts().setSyntax(new ContainerSyntax(finder, this, java, declaration, span).constructors());
        if (java.permitted().isEmpty() && java.kind() != JavaClass.Kind.ENUM && java.kind() != JavaClass.Kind.RECORD) {
            return;
        }
        try {
            new Hierarchy(finder, accessibility, this, span).define(java, declaration);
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

    /** Adds the cases that a program lists. They replace those of a sealed type that could not be read. */
    void addCases(JavaClass root, List<JavaClass> cases, Span span) {
        TypeDeclaration declaration = declaration(root.name(), span);
        failures.remove(declaration);
        new Hierarchy(finder, accessibility, this, span).add(root, declaration, cases);
    }
}
