package matchc.frontend.java;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import matchc.frontend.scope.Component;
import matchc.frontend.source.Span;
import matchc.frontend.types.Field;
import matchc.target.Access;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.RecordComponentVisitor;

/** A class as its class file declares it. */
final class CompiledClass implements JavaClass {
    /** Where a class file holds its major version. */
    private static final int VERSION_OFFSET = 6;

    private String name = "";
    private String simpleName = "";
    private int flags;
    private List<String> typeParameters = List.of();

    /** The type variables in scope: its own, and those of the classes around it. */
    private final Map<String, JavaType> variables = new LinkedHashMap<>();

    private final List<JavaType.ClassType> supertypes = new ArrayList<>();
    private final List<String> permitted = new ArrayList<>();
    private final List<Component> components = new ArrayList<>();
    private final Set<String> plainAccessors = new HashSet<>();
    private final List<String> enumConstants = new ArrayList<>();
    private final List<Method> methods = new ArrayList<>();
    private final List<Method> constructors = new ArrayList<>();
    private final Map<String, Field> fields = new LinkedHashMap<>();

    private CompiledClass() {}

    /** The declaration in a class file, or null if the bytes are none. It is nested in {@code outer}, if any. */
    static @Nullable CompiledClass read(byte[] bytes, @Nullable JavaClass outer) {
        CompiledClass declaration = new CompiledClass();
        if (outer instanceof CompiledClass enclosing) {
            declaration.variables.putAll(enclosing.variables);
        }
        try {
            // ASM refuses versions newer than itself, though declarations are written alike in all of them.
            bytes[VERSION_OFFSET] = 0;
            bytes[VERSION_OFFSET + 1] = Opcodes.V17;
            new ClassReader(bytes).accept(declaration.new Reader(), ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
            return declaration;
        } catch (RuntimeException damaged) {
            return null;
        }
    }

    private final class Reader extends ClassVisitor {
        Reader() {
            super(Opcodes.ASM9);
        }

        @Override
        public void visit(
                int version,
                int access,
                String internalName,
                @Nullable String signature,
                @Nullable String superName,
                String[] interfaces) {
            name = internalName;
            simpleName = name.substring(name.lastIndexOf('/') + 1);
            flags = access;
            if (signature != null) {
                Signatures.Declaration header = Signatures.read(signature, variables);
                typeParameters = header.typeParameters();
                for (JavaType supertype : header.types()) {
                    supertypes.add((JavaType.ClassType) supertype);
                }
                return;
            }
            if (superName != null) {
                supertypes.add(new JavaType.ClassType(superName, List.of()));
            }
            for (String implemented : interfaces) {
                supertypes.add(new JavaType.ClassType(implemented, List.of()));
            }
        }

        @Override
        public void visitInnerClass(String inner, @Nullable String outer, @Nullable String innerName, int access) {
            if (inner.equals(name) && innerName != null) {
                simpleName = innerName;
                flags |= access & (Opcodes.ACC_PRIVATE | Opcodes.ACC_PROTECTED | Opcodes.ACC_STATIC);
            }
        }

        @Override
        public void visitPermittedSubclass(String subclass) {
            permitted.add(subclass);
        }

        @Override
        public @Nullable RecordComponentVisitor visitRecordComponent(
                String component, String descriptor, @Nullable String signature) {
            components.add(new Component(
                    component, Signatures.readType(signature == null ? descriptor : signature, variables)));
            return null;
        }

        @Override
        public @Nullable FieldVisitor visitField(
                int access, String field, String descriptor, @Nullable String signature, @Nullable Object value) {
            if ((access & Opcodes.ACC_ENUM) != 0) {
                enumConstants.add(field);
            }
            if ((access & Opcodes.ACC_SYNTHETIC) == 0) {
                fields.put(
                        field,
                        new Field(
                                (access & Opcodes.ACC_STATIC) != 0,
                                (access & Opcodes.ACC_FINAL) != 0,
                                accessOf(access),
                                Signatures.readType(signature == null ? descriptor : signature, variables)));
            }
            return null;
        }

        @Override
        public @Nullable MethodVisitor visitMethod(
                int access, String method, String descriptor, @Nullable String signature, String @Nullable [] thrown) {
            if ((access & Opcodes.ACC_SYNTHETIC) == 0 && !method.equals("<clinit>")) {
                (method.equals(CONSTRUCTOR) ? constructors : methods)
                        .add(method(access, method, descriptor, signature));
            }
            boolean isAccessor = (access & Opcodes.ACC_SYNTHETIC) == 0
                    && descriptor.startsWith("()")
                    && components.stream()
                            .anyMatch(component -> component.name().equals(method));
            return isAccessor ? new PlainAccessor(() -> plainAccessors.add(method)) : null;
        }
    }

    private Method method(int access, String method, String descriptor, @Nullable String signature) {
        Signatures.Declaration header =
                Signatures.read(signature == null ? descriptor : signature, new LinkedHashMap<>(variables));
        List<JavaType> types = new ArrayList<>(header.types());
        if (method.equals(CONSTRUCTOR)) {
            // A signature leaves out the parameters that javac adds.
            List<JavaType> erased =
                    Signatures.read(descriptor, new LinkedHashMap<>()).types();
            types.addAll(0, erased.subList(0, Math.max(0, erased.size() - types.size())));
        }
        JavaType result = types.remove(types.size() - 1);
        return new Method(
                method,
                (access & Opcodes.ACC_STATIC) != 0,
                (access & Opcodes.ACC_ABSTRACT) != 0,
                (access & Opcodes.ACC_VARARGS) != 0,
                accessOf(access),
                header.typeParameters(),
                types,
                result);
    }

    private static Access accessOf(int flags) {
        if ((flags & Opcodes.ACC_PRIVATE) != 0) {
            return Access.PRIVATE;
        }
        return (flags & Opcodes.ACC_PUBLIC) != 0 ? Access.PUBLIC : Access.PACKAGE;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String simpleName() {
        return simpleName;
    }

    @Override
    public Kind kind() {
        if ((flags & Opcodes.ACC_ENUM) != 0) {
            return Kind.ENUM;
        }
        if ((flags & Opcodes.ACC_RECORD) != 0) {
            return Kind.RECORD;
        }
        return (flags & Opcodes.ACC_INTERFACE) != 0 ? Kind.INTERFACE : Kind.CLASS;
    }

    @Override
    public Access access() {
        return accessOf(flags);
    }

    @Override
    public boolean isProtected() {
        return (flags & Opcodes.ACC_PROTECTED) != 0;
    }

    @Override
    public boolean isStatic() {
        return (flags & Opcodes.ACC_STATIC) != 0;
    }

    @Override
    public boolean isAbstract() {
        return (flags & Opcodes.ACC_ABSTRACT) != 0;
    }

    @Override
    public boolean isFinal() {
        return (flags & Opcodes.ACC_FINAL) != 0;
    }

    @Override
    public @Nullable Span span() {
        return null;
    }

    @Override
    public List<String> typeParameters() {
        return typeParameters;
    }

    @Override
    public List<JavaType.ClassType> supertypes() {
        return supertypes;
    }

    @Override
    public List<String> permitted() {
        return permitted;
    }

    @Override
    public List<Component> components() {
        return components;
    }

    @Override
    public boolean hasPlainAccessor(String component) {
        return plainAccessors.contains(component);
    }

    @Override
    public boolean hasPlainConstructor() {
        return false;
    }

    @Override
    public List<String> enumConstants() {
        return enumConstants;
    }

    @Override
    public List<String> methodNames() {
        return methods.stream().map(Method::name).toList();
    }

    @Override
    public List<Method> methods(String methodName) {
        return methods.stream()
                .filter(method -> method.name().equals(methodName))
                .toList();
    }

    @Override
    public List<Method> constructors() {
        return constructors;
    }

    @Override
    public List<String> fieldNames() {
        return List.copyOf(fields.keySet());
    }

    @Override
    public @Nullable Field field(String fieldName) {
        return fields.get(fieldName);
    }
}
