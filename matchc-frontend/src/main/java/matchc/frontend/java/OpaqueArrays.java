package matchc.frontend.java;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import matchc.frontend.source.Span;
import matchc.frontend.types.JavaParts;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;
import org.jspecify.annotations.Nullable;

/** The types of arrays of objects, and of the components that hold them, under the opaque {@link ArrayTyping}. */
final class OpaqueArrays {
    /** The types of a record's components, in terms of the parameters of the type that it is a case of. */
    private record Components(List<Type> types, boolean holdGenericArray) {}

    private record Case(TypeDeclaration owner, String className) {}

    private final MlTypes types;
    private final Map<String, TypeDeclaration> declarations = new HashMap<>();
    private final Map<Case, Components> records = new HashMap<>();

    OpaqueArrays(MlTypes types) {
        this.types = types;
    }

    /** Whether a type is the opaque one of this array's class. */
    static boolean isOpaque(Type type, JavaType java) {
        Type.Constructed use = JavaParts.classOf(type);
        return use != null
                && java instanceof JavaType.ArrayType
                && java.descriptor().equals(use.declaration().javaClass());
    }

    /** An array of scalars has the same type under both typings. */
    TypeDeclaration declaration(JavaType.ArrayType array, Span span) {
        TypeDeclaration usual = types.array((JavaType.ArrayType) MlTypes.erasure(array), span);
        if (MlTypes.isScalar(array.element())) {
            return usual;
        }
        return declarations.computeIfAbsent(array.descriptor(), descriptor -> {
            TypeDeclaration opaque = new TypeDeclaration(usual.name(), List.of(), List.of(), span);
            opaque.setJavaClass(descriptor);
            opaque.setWhyOpaque("the library that gives it does not look into its arrays");
            return opaque;
        });
    }

    /** Takes note of a record that is a case of {@code owner}, if it holds an array. */
    void addRecord(JavaClass record, TypeDeclaration owner, Map<String, Type> variables, Span span) {
        List<JavaType> components =
                record.components().stream().map(JavaClass.Component::type).toList();
        List<JavaType> elements =
                components.stream().flatMap(OpaqueArrays::elementsIn).toList();
        if (!elements.isEmpty()) {
            records.put(
                    new Case(owner, record.name()),
                    new Components(
                            components.stream()
                                    .map(type -> of(type, variables, span))
                                    .toList(),
                            elements.stream().anyMatch(element -> !element.equals(MlTypes.erasure(element)))));
        }
    }

    /** The types of a record's components in a value of type {@code use}; null if they are the declared ones. */
    @Nullable
    List<Type> components(String className, Type.Constructed use, ArrayTyping typing) {
        Components components = records.get(new Case(use.declaration(), className));
        if (components != null && components.holdGenericArray()) {
            typing.noteGenericArray();
        }
        return components == null || !typing.isOpaque()
                ? null
                : components.types().stream().map(use::specialize).toList();
    }

    /** The element types of the arrays that a type is or has among its arguments. */
    private static Stream<JavaType> elementsIn(JavaType type) {
        if (type instanceof JavaType.ClassType use) {
            return use.arguments().stream().flatMap(OpaqueArrays::elementsIn);
        }
        if (type instanceof JavaType.Wildcard wildcard) {
            return elementsIn(wildcard.bound());
        }
        return type instanceof JavaType.ArrayType array ? Stream.of(array.element()) : Stream.empty();
    }

    private Type of(JavaType type, Map<String, Type> variables, Span span) {
        if (type instanceof JavaType.ArrayType array && !MlTypes.isScalar(array.element())) {
            return declaration(array, span).of();
        }
        if (type instanceof JavaType.Wildcard wildcard) {
            return of(wildcard.bound(), variables, span);
        }
        Type usual = types.of(type, variables, span);
        if (!(type instanceof JavaType.ClassType use)) {
            return usual;
        }
        List<Type> arguments = new ArrayList<>(usual.parts());
        for (int i = 0; i < arguments.size(); i++) {
            if (elementsIn(use.argument(i)).findAny().isPresent()) {
                arguments.set(i, of(use.argument(i), variables, span));
            }
        }
        return usual.withParts(arguments);
    }
}
