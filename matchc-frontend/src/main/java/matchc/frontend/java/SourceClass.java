package matchc.frontend.java;

import com.github.javaparser.ast.Modifier;
import com.github.javaparser.ast.body.AnnotationDeclaration;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.body.EnumDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.RecordDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.nodeTypes.NodeWithImplements;
import com.github.javaparser.ast.nodeTypes.NodeWithModifiers;
import com.github.javaparser.ast.nodeTypes.NodeWithTypeParameters;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.ast.type.TypeParameter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import matchc.frontend.scope.Component;
import matchc.frontend.source.Span;
import matchc.frontend.types.Field;
import org.jspecify.annotations.Nullable;

/** A class as its source declares it. Bodies are never looked at, so they may name what does not exist yet. */
final class SourceClass implements JavaClass {
    private final String name;
    private final TypeDeclaration<?> declaration;
    private final @Nullable SourceClass outer;
    private final SourceUnit unit;
    private final Map<String, SourceClass> members = new LinkedHashMap<>();
    private @Nullable List<Supertype> written;
    private @Nullable List<JavaType.ClassType> supertypes;

    /** A type after {@code extends} or {@code implements}, and the internal name of its class. */
    private record Supertype(ClassOrInterfaceType type, String name) {}

    SourceClass(String name, TypeDeclaration<?> declaration, @Nullable SourceClass outer, SourceUnit unit) {
        this.name = name;
        this.declaration = declaration;
        this.outer = outer;
        this.unit = unit;
        for (BodyDeclaration<?> member : declaration.getMembers()) {
            if (member instanceof TypeDeclaration<?> type) {
                String simpleName = type.getNameAsString();
                members.putIfAbsent(simpleName, new SourceClass(name + "$" + simpleName, type, this, unit));
            }
        }
    }

    @Nullable
    SourceClass declaredMember(String simpleName) {
        return members.get(simpleName);
    }

    Collection<SourceClass> declaredMembers() {
        return members.values();
    }

    SourceUnit unit() {
        return unit;
    }

    @Nullable
    SourceClass outer() {
        return outer;
    }

    private List<TypeParameter> declaredTypeParameters() {
        return declaration instanceof NodeWithTypeParameters<?> generic ? generic.getTypeParameters() : List.of();
    }

    /** The scope of the header, where the class's own members cannot be named. */
    SourceScope header() {
        return new SourceScope(unit, outer, declaredTypeParameters());
    }

    SourceScope body() {
        return new SourceScope(unit, this, List.of());
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String simpleName() {
        return declaration.getNameAsString();
    }

    @Override
    public Kind kind() {
        if (declaration instanceof ClassOrInterfaceDeclaration type) {
            return type.isInterface() ? Kind.INTERFACE : Kind.CLASS;
        }
        if (declaration instanceof RecordDeclaration) {
            return Kind.RECORD;
        }
        return declaration instanceof EnumDeclaration ? Kind.ENUM : Kind.INTERFACE;
    }

    @Override
    public Access access() {
        return isProtected() ? Access.PUBLIC : accessOf(declaration, outer);
    }

    @Override
    public boolean isProtected() {
        return has(declaration, Modifier.Keyword.PROTECTED);
    }

    @Override
    public boolean isStatic() {
        return outer != null
                && (has(declaration, Modifier.Keyword.STATIC)
                        || kind() != Kind.CLASS
                        || outer.kind() == Kind.INTERFACE);
    }

    static Access accessOf(NodeWithModifiers<?> member, @Nullable SourceClass owner) {
        if (has(member, Modifier.Keyword.PRIVATE)) {
            return Access.PRIVATE;
        }
        boolean inInterface = owner != null && owner.kind() == Kind.INTERFACE;
        return inInterface || has(member, Modifier.Keyword.PUBLIC) ? Access.PUBLIC : Access.PACKAGE;
    }

    static boolean has(NodeWithModifiers<?> node, Modifier.Keyword keyword) {
        return node.getModifiers().stream().anyMatch(modifier -> modifier.getKeyword() == keyword);
    }

    @Override
    public boolean isAbstract() {
        return kind() == Kind.INTERFACE || has(declaration, Modifier.Keyword.ABSTRACT);
    }

    @Override
    public boolean isFinal() {
        return kind() == Kind.RECORD || has(declaration, Modifier.Keyword.FINAL);
    }

    @Override
    public Span span() {
        return unit.span(declaration.getName());
    }

    @Override
    public List<String> typeParameters() {
        return declaredTypeParameters().stream()
                .map(TypeParameter::getNameAsString)
                .toList();
    }

    /** Type arguments that cannot be found are left out, since no generated code mentions them. */
    @Override
    public List<JavaType.ClassType> supertypes() {
        if (supertypes == null) {
            List<JavaType.ClassType> resolved = new ArrayList<>(implicitSupertypes());
            for (Supertype supertype : writtenSupertypes()) {
                boolean complete = header().knowsArguments(supertype.type());
                resolved.add(new JavaType.ClassType(
                        supertype.name(), complete ? header().arguments(supertype.type()) : List.of()));
            }
            supertypes = resolved;
        }
        return supertypes;
    }

    @Override
    public List<String> supertypeNames() {
        return Stream.concat(
                        implicitSupertypes().stream().map(JavaType.ClassType::name),
                        writtenSupertypes().stream().map(Supertype::name))
                .toList();
    }

    /** Those that a class file lists though the source does not. */
    private List<JavaType.ClassType> implicitSupertypes() {
        if (declaration instanceof ClassOrInterfaceDeclaration type) {
            boolean hasSuperclass =
                    !type.isInterface() && type.getExtendedTypes().isNonEmpty();
            return hasSuperclass ? List.of() : List.of(JavaType.ClassType.OBJECT);
        }
        if (declaration instanceof AnnotationDeclaration) {
            return List.of(JavaType.ClassType.OBJECT, JavaType.ClassType.of("java/lang/annotation/Annotation"));
        }
        return List.of(
                kind() == Kind.ENUM
                        ? JavaType.ClassType.of("java/lang/Enum", JavaType.ClassType.of(name))
                        : JavaType.ClassType.of("java/lang/Record"));
    }

    /** Those that can be found. */
    private List<Supertype> writtenSupertypes() {
        if (written == null) {
            // Resolving a name looks for inherited members, which may lead back here.
            written = List.of();
            List<ClassOrInterfaceType> types = new ArrayList<>();
            if (declaration instanceof ClassOrInterfaceDeclaration type) {
                types.addAll(type.getExtendedTypes());
            }
            if (declaration instanceof NodeWithImplements<?> type) {
                types.addAll(type.getImplementedTypes());
            }
            List<Supertype> resolved = new ArrayList<>();
            for (ClassOrInterfaceType type : types) {
                JavaClass found = header().find(type);
                if (found != null) {
                    resolved.add(new Supertype(type, found.name()));
                }
            }
            written = resolved;
        }
        return written;
    }

    @Override
    public List<String> permitted() {
        List<String> permitted = new ArrayList<>();
        if (declaration instanceof ClassOrInterfaceDeclaration type && has(type, Modifier.Keyword.SEALED)) {
            for (ClassOrInterfaceType subtype : type.getPermittedTypes()) {
                permitted.add(header().require(subtype).name());
            }
            if (permitted.isEmpty()) {
                unit.topLevels().forEach(candidate -> candidate.collectSubclasses(name, permitted));
            }
        }
        return permitted;
    }

    /** Without {@code permits}, a sealed type permits its direct subtypes in the same file. */
    private void collectSubclasses(String sealed, List<String> subclasses) {
        if (supertypeNames().contains(sealed)) {
            subclasses.add(name);
        }
        declaredMembers().forEach(member -> member.collectSubclasses(sealed, subclasses));
    }

    @Override
    public List<Component> components() {
        List<Component> components = new ArrayList<>();
        if (declaration instanceof RecordDeclaration record) {
            for (Parameter parameter : record.getParameters()) {
                components.add(new Component(unit.exactName(parameter.getName()), body().typeOf(parameter)));
            }
        }
        return components;
    }

    @Override
    public boolean hasPlainAccessor(String component) {
        return declaration.getMethodsByName(component).stream()
                .noneMatch(method -> method.getParameters().isEmpty());
    }

    /** An initializer could do anything the first time that the constructor runs. */
    @Override
    public boolean hasPlainConstructor() {
        return declaration.getMembers().stream()
                .allMatch(member -> member instanceof MethodDeclaration || member instanceof TypeDeclaration<?>);
    }

    @Override
    public List<String> enumConstants() {
        return declaration instanceof EnumDeclaration type
                ? type.getEntries().stream()
                        .map(constant -> unit.exactName(constant.getName()))
                        .toList()
                : List.of();
    }

    private SourceMembers declared() {
        return new SourceMembers(this, declaration);
    }

    @Override
    public List<String> methodNames() {
        return declared().methodNames();
    }

    @Override
    public List<Method> methods(String methodName) {
        return declared().methods(methodName);
    }

    @Override
    public List<Method> constructors() {
        return declared().constructors();
    }

    @Override
    public List<String> fieldNames() {
        return declared().fieldNames();
    }

    @Override
    public @Nullable Field field(String fieldName) {
        return declared().field(fieldName);
    }
}
