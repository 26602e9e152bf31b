package matchc.frontend.java;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import matchc.frontend.source.Span;
import org.jspecify.annotations.Nullable;

/** The declaration of a class, an interface, a record or an enum. Its parts are resolved only when they are asked for. */
interface JavaClass {
    /** The keyword that declares it. */
    enum Kind {
        CLASS,
        INTERFACE,
        RECORD,
        ENUM
    }

    /** Who may use a class or a method. */
    enum Access {
        PUBLIC,
        PACKAGE,
        PRIVATE;

        /** Whether other classes of a package can use what has this access in {@code owner}. */
        boolean reaches(JavaClass owner, String packageName) {
            return this == PUBLIC || (this == PACKAGE && owner.packageName().equals(packageName));
        }
    }

    /** A component of a record. */
    record Component(String name, JavaType type) {}

    /** The name of each constructor. */
    String CONSTRUCTOR = "<init>";

    /** A field. */
    record Field(boolean isStatic, boolean isFinal, Access access, JavaType type) {}

    /** A method or a constructor. That of an inner class takes the enclosing object first. */
    record Method(
            String name,
            boolean isStatic,
            boolean isAbstract,
            boolean hasVarargs,
            Access access,
            List<String> typeParameters,
            List<JavaType> parameters,
            JavaType result) {
        /** One that is public and has a body, but neither varargs nor type parameters. */
        static Method plain(String name, boolean isStatic, List<JavaType> parameters, JavaType result) {
            return new Method(name, isStatic, false, false, Access.PUBLIC, List.of(), parameters, result);
        }

        Method substitute(Map<String, JavaType> replacements) {
            return new Method(
                    name,
                    isStatic,
                    isAbstract,
                    hasVarargs,
                    access,
                    typeParameters,
                    parameters.stream()
                            .map(type -> type.substitute(replacements))
                            .toList(),
                    result.substitute(replacements));
        }

        String descriptor() {
            return parameters.stream().map(JavaType::descriptor).collect(Collectors.joining("", "(", ")"))
                    + result.descriptor();
        }

        String display() {
            return result.display() + " " + name + parameterList();
        }

        String parameterList() {
            return parameters.stream().map(JavaType::display).collect(Collectors.joining(", ", "(", ")"));
        }
    }

    /** The internal name, such as {@code demo/Expr$Lit}. */
    String name();

    String simpleName();

    Kind kind();

    /** Who may use it on the JVM, which takes a protected class for a public one. */
    Access access();

    boolean isProtected();

    /** Whether it is a member of another class that needs no instance of that class. */
    boolean isStatic();

    boolean isAbstract();

    boolean isFinal();

    /** Where it is declared, if it was read from source. */
    @Nullable
    Span span();

    List<String> typeParameters();

    /** Its direct superclass and interfaces, as far as they can be found. */
    List<JavaType.ClassType> supertypes();

    /** The internal names of the {@link #supertypes}. They can be asked for while the type arguments are being resolved. */
    default List<String> supertypeNames() {
        return supertypes().stream().map(JavaType.ClassType::name).toList();
    }

    /** The internal names of the classes that it permits; none if it is not sealed. */
    List<String> permitted();

    List<Component> components();

    /** Whether the accessor of a record's component is known to do nothing but return its field. */
    boolean hasPlainAccessor(String component);

    /** Whether a record's canonical constructor is known to do nothing but store the components. */
    boolean hasPlainConstructor();

    List<String> enumConstants();

    /** The names of the methods that it declares. */
    List<String> methodNames();

    /** The methods of this name that it declares. */
    List<Method> methods(String name);

    List<Method> constructors();

    /** The names of the fields that it declares. */
    List<String> fieldNames();

    /** The field of this name that it declares, or null. */
    @Nullable
    Field field(String name);

    /** What each of its parameters stands for in a use of it. In a raw use that is {@code Object}. */
    default Map<String, JavaType> argumentsIn(JavaType.ClassType use) {
        Map<String, JavaType> arguments = new HashMap<>();
        for (String parameter : typeParameters()) {
            arguments.put(parameter, use.argument(arguments.size()));
        }
        return arguments;
    }

    /** The class as a type, with its own parameters for arguments. */
    default JavaType.ClassType generic() {
        return new JavaType.ClassType(
                name(),
                typeParameters().stream()
                        .<JavaType>map(parameter -> new JavaType.Variable(parameter, JavaType.ClassType.OBJECT.name()))
                        .toList());
    }

    /** The name as Java writes it, such as {@code demo.Expr.Lit}. */
    default String canonicalName() {
        return canonicalName(name());
    }

    static String canonicalName(String internalName) {
        return internalName.replace('/', '.').replace('$', '.');
    }

    /** The name of its package, with dots. */
    default String packageName() {
        return packageName(name());
    }

    static String packageName(String internalName) {
        return internalName
                .substring(0, Math.max(0, internalName.lastIndexOf('/')))
                .replace('/', '.');
    }
}
