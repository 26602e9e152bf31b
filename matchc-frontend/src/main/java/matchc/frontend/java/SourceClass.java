package matchc.frontend.java;

import com.github.javaparser.ast.Modifier;
import com.github.javaparser.ast.body.AnnotationDeclaration;
import com.github.javaparser.ast.body.AnnotationMemberDeclaration;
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
import matchc.frontend.source.Span;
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

    private SourceScope body() {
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

    private static Access accessOf(NodeWithModifiers<?> member, @Nullable SourceClass owner) {
        if (has(member, Modifier.Keyword.PRIVATE)) {
            return Access.PRIVATE;
        }
        boolean inInterface = owner != null && owner.kind() == Kind.INTERFACE;
        return inInterface || has(member, Modifier.Keyword.PUBLIC) ? Access.PUBLIC : Access.PACKAGE;
    }

    private static boolean has(NodeWithModifiers<?> node, Modifier.Keyword keyword) {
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
            return List.of(JavaType.ClassType.OBJECT, classType("java/lang/annotation/Annotation"));
        }
        return List.of(
                kind() == Kind.ENUM ? classType("java/lang/Enum", classType(name)) : classType("java/lang/Record"));
    }

    private static JavaType.ClassType classType(String name, JavaType... arguments) {
        return new JavaType.ClassType(name, List.of(arguments));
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

    @Override
    public List<String> methodNames() {
        List<String> names = new ArrayList<>(kind() == Kind.ENUM ? List.of("values", "valueOf") : List.of());
        if (declaration instanceof RecordDeclaration record) {
            record.getParameters().forEach(component -> names.add(component.getNameAsString()));
        }
        for (BodyDeclaration<?> member : declaration.getMembers()) {
            if (member instanceof MethodDeclaration method) {
                names.add(method.getNameAsString());
            } else if (member instanceof AnnotationMemberDeclaration element) {
                names.add(element.getNameAsString());
            }
        }
        return names;
    }

    @Override
    public List<Method> methods(String methodName) {
        List<Method> methods = new ArrayList<>();
        for (MethodDeclaration method : declaration.getMethodsByName(methodName)) {
            SourceScope scope = new SourceScope(unit, this, method.getTypeParameters());
            methods.add(new Method(
                    methodName,
                    has(method, Modifier.Keyword.STATIC),
                    accessOf(method, this),
                    method.getParameters().stream().map(scope::typeOf).toList(),
                    scope.typeOf(method.getType())));
        }
        Method implicit = implicitMethod(methodName);
        if (implicit != null
                && methods.stream().noneMatch(method -> method.parameters().equals(implicit.parameters()))) {
            methods.add(implicit);
        }
        return methods;
    }

    /** The method of this name that comes with an enum, a record's component or an annotation's element; or null. */
    private @Nullable Method implicitMethod(String methodName) {
        if (kind() == Kind.ENUM && methodName.equals("valueOf")) {
            return new Method(methodName, true, Access.PUBLIC, List.of(classType("java/lang/String")), classType(name));
        }
        if (kind() == Kind.ENUM && methodName.equals("values")) {
            return new Method(methodName, true, Access.PUBLIC, List.of(), new JavaType.ArrayType(classType(name)));
        }
        JavaType result = null;
        if (declaration instanceof RecordDeclaration record) {
            result = record.getParameterByName(methodName).map(body()::typeOf).orElse(null);
        }
        for (BodyDeclaration<?> member : declaration.getMembers()) {
            if (member instanceof AnnotationMemberDeclaration element
                    && element.getNameAsString().equals(methodName)) {
                result = body().typeOf(element.getType());
            }
        }
        return result == null ? null : new Method(methodName, false, Access.PUBLIC, List.of(), result);
    }
}
