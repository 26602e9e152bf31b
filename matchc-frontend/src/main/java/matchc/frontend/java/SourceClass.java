package matchc.frontend.java;

import com.github.javaparser.ast.Modifier;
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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import matchc.frontend.source.Span;
import org.jspecify.annotations.Nullable;

/** A class as its source declares it. Bodies are never looked at, so they may name what does not exist yet. */
final class SourceClass implements JavaClass {
    private final String name;
    private final TypeDeclaration<?> declaration;
    private final @Nullable SourceClass outer;
    private final SourceUnit unit;
    private final Map<String, SourceClass> members = new LinkedHashMap<>();
    private @Nullable List<JavaType.ClassType> supertypes;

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

    @Nullable
    SourceClass outer() {
        return outer;
    }

    List<TypeParameter> declaredTypeParameters() {
        return declaration instanceof NodeWithTypeParameters<?> generic ? generic.getTypeParameters() : List.of();
    }

    /** The scope of the header, where the class's own members cannot be named. */
    private SourceScope header() {
        return new SourceScope(unit, outer, declaredTypeParameters());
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
        // The JVM makes a protected class public.
        return has(declaration, Modifier.Keyword.PROTECTED) ? Access.PUBLIC : accessOf(declaration, outer);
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

    @Override
    public List<JavaType.ClassType> supertypes() {
        if (supertypes == null) {
            // Resolving a name looks for inherited members, which may lead back here.
            supertypes = List.of();
            List<ClassOrInterfaceType> written = new ArrayList<>();
            if (declaration instanceof ClassOrInterfaceDeclaration type) {
                written.addAll(type.getExtendedTypes());
            }
            if (declaration instanceof NodeWithImplements<?> type) {
                written.addAll(type.getImplementedTypes());
            }
            List<JavaType.ClassType> resolved = new ArrayList<>();
            written.forEach(type -> header().supertype(type).ifPresent(resolved::add));
            if (kind() == Kind.RECORD || kind() == Kind.ENUM) {
                resolved.add(
                        new JavaType.ClassType(kind() == Kind.ENUM ? "java/lang/Enum" : "java/lang/Record", List.of()));
            }
            supertypes = resolved;
        }
        return supertypes;
    }

    @Override
    public List<String> permitted() {
        List<String> permitted = new ArrayList<>();
        if (declaration instanceof ClassOrInterfaceDeclaration type && has(type, Modifier.Keyword.SEALED)) {
            for (ClassOrInterfaceType written : type.getPermittedTypes()) {
                permitted.add(header().require(written).name());
            }
            if (permitted.isEmpty()) {
                unit.topLevels().forEach(candidate -> candidate.collectSubclasses(name, permitted));
            }
        }
        return permitted;
    }

    /** Without {@code permits}, a sealed type permits its direct subtypes in the same file. */
    private void collectSubclasses(String sealed, List<String> subclasses) {
        if (supertypes().stream().anyMatch(supertype -> supertype.name().equals(sealed))) {
            subclasses.add(name);
        }
        members.values().forEach(member -> member.collectSubclasses(sealed, subclasses));
    }

    @Override
    public List<Component> components() {
        List<Component> components = new ArrayList<>();
        if (declaration instanceof RecordDeclaration record) {
            SourceScope scope = new SourceScope(unit, this, List.of());
            for (Parameter parameter : record.getParameters()) {
                components.add(new Component(unit.exactName(parameter.getName()), scope.typeOf(parameter)));
            }
        }
        return components;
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
        return declaration.getMethods().stream()
                .map(MethodDeclaration::getNameAsString)
                .toList();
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
        if (kind() == Kind.ENUM) {
            JavaType self = new JavaType.ClassType(name, List.of());
            JavaType string = new JavaType.ClassType("java/lang/String", List.of());
            switch (methodName) {
                case "valueOf" -> methods.add(new Method(methodName, true, Access.PUBLIC, List.of(string), self));
                case "values" ->
                    methods.add(new Method(methodName, true, Access.PUBLIC, List.of(), new JavaType.ArrayType(self)));
                default -> {}
            }
        }
        return methods;
    }
}
