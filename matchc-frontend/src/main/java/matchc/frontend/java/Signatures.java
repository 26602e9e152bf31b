package matchc.frontend.java;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.signature.SignatureReader;
import org.objectweb.asm.signature.SignatureVisitor;

/** Turns the generic signatures and the descriptors of a class file into types. */
final class Signatures {
    /**
     * The signature of a class or a method.
     *
     * @param types the supertypes of the class, or the parameters and then the result of the method
     */
    record Declaration(List<String> typeParameters, List<JavaType> types) {}

    private Signatures() {}

    static JavaType readType(String signature, Map<String, JavaType> variables) {
        List<JavaType> result = new ArrayList<>();
        new SignatureReader(signature).acceptType(new TypeBuilder(variables, result::add));
        return result.get(0);
    }

    /** Reads the signature of a class or a method, and adds the type parameters that it declares to {@code variables}. */
    static Declaration read(String signature, Map<String, JavaType> variables) {
        List<JavaType> types = new ArrayList<>();
        DeclarationReader reader = new DeclarationReader(types);
        new SignatureReader(signature).accept(reader);
        Map<String, JavaType> declared = new LinkedHashMap<>();
        for (String parameter : reader.bounds.keySet()) {
            declared.put(parameter, new JavaType.Variable(parameter, erasure(parameter, reader.bounds, variables)));
        }
        variables.putAll(declared);
        return new Declaration(
                List.copyOf(declared.keySet()),
                types.stream().map(type -> type.substitute(variables)).toList());
    }

    /** A bound may be another parameter, even a later one, or a variable from further out. */
    private static String erasure(String parameter, Map<String, List<JavaType>> bounds, Map<String, JavaType> outer) {
        String name = parameter;
        for (int steps = 0; steps <= bounds.size() && bounds.containsKey(name); steps++) {
            JavaType bound = bounds.get(name).get(0);
            if (bound instanceof JavaType.ClassType type) {
                return type.name();
            }
            name = bound.display();
        }
        return outer.get(name) instanceof JavaType.Variable variable
                ? variable.erasure()
                : JavaType.ClassType.OBJECT.name();
    }

    private static final class DeclarationReader extends SignatureVisitor {
        private final List<JavaType> types;
        private final Map<String, List<JavaType>> bounds = new LinkedHashMap<>();
        private List<JavaType> currentBounds = new ArrayList<>();

        DeclarationReader(List<JavaType> types) {
            super(Opcodes.ASM9);
            this.types = types;
        }

        private static SignatureVisitor into(List<JavaType> list) {
            return new TypeBuilder(Map.of(), list::add);
        }

        @Override
        public void visitFormalTypeParameter(String name) {
            currentBounds = new ArrayList<>();
            bounds.put(name, currentBounds);
        }

        @Override
        public SignatureVisitor visitClassBound() {
            return into(currentBounds);
        }

        @Override
        public SignatureVisitor visitInterfaceBound() {
            return into(currentBounds);
        }

        @Override
        public SignatureVisitor visitSuperclass() {
            return into(types);
        }

        @Override
        public SignatureVisitor visitInterface() {
            return into(types);
        }

        @Override
        public SignatureVisitor visitParameterType() {
            return into(types);
        }

        @Override
        public SignatureVisitor visitReturnType() {
            return into(types);
        }

        @Override
        public SignatureVisitor visitExceptionType() {
            return into(new ArrayList<>());
        }
    }

    private static final class TypeBuilder extends SignatureVisitor {
        private final Map<String, JavaType> variables;
        private final Consumer<JavaType> done;
        private final List<JavaType> arguments = new ArrayList<>();
        private String className = "";

        TypeBuilder(Map<String, JavaType> variables, Consumer<JavaType> done) {
            super(Opcodes.ASM9);
            this.variables = variables;
            this.done = done;
        }

        @Override
        public void visitBaseType(char descriptor) {
            done.accept(Objects.requireNonNull(JavaType.Primitive.of(String.valueOf(descriptor))));
        }

        @Override
        public void visitTypeVariable(String name) {
            done.accept(variables.getOrDefault(name, new JavaType.Variable(name, JavaType.ClassType.OBJECT.name())));
        }

        @Override
        public SignatureVisitor visitArrayType() {
            return new TypeBuilder(variables, element -> done.accept(new JavaType.ArrayType(element)));
        }

        @Override
        public void visitClassType(String name) {
            className = name;
        }

        @Override
        public void visitInnerClassType(String name) {
            className += "$" + name;
            arguments.clear();
        }

        @Override
        public void visitTypeArgument() {
            arguments.add(new JavaType.Wildcard(JavaType.ClassType.OBJECT, null));
        }

        @Override
        public SignatureVisitor visitTypeArgument(char wildcard) {
            return new TypeBuilder(
                    variables,
                    type -> arguments.add(
                            wildcard == INSTANCEOF
                                    ? type
                                    : wildcard == EXTENDS
                                            ? new JavaType.Wildcard(type, null)
                                            : new JavaType.Wildcard(JavaType.ClassType.OBJECT, type)));
        }

        @Override
        public void visitEnd() {
            done.accept(new JavaType.ClassType(className, List.copyOf(arguments)));
        }
    }
}
