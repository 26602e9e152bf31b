package matchc.frontend.java;

import com.github.javaparser.ast.Modifier;
import com.github.javaparser.ast.body.AnnotationMemberDeclaration;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.CallableDeclaration;
import com.github.javaparser.ast.body.CompactConstructorDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.RecordDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.type.TypeParameter;
import java.util.ArrayList;
import java.util.List;
import matchc.frontend.java.JavaClass.Kind;
import matchc.frontend.java.JavaClass.Method;
import org.jspecify.annotations.Nullable;

/** The methods, constructors and fields that the source of a class declares, with those that javac adds. */
record SourceMembers(SourceClass owner, TypeDeclaration<?> declaration) {
    List<String> methodNames() {
        List<String> names = new ArrayList<>(owner.kind() == Kind.ENUM ? List.of("values", "valueOf") : List.of());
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

    List<Method> methods(String name) {
        List<Method> methods = new ArrayList<>();
        for (MethodDeclaration method : declaration.getMethodsByName(name)) {
            methods.add(read(method));
        }
        Method implicit = implicitMethod(name);
        if (implicit != null
                && methods.stream().noneMatch(method -> method.parameters().equals(implicit.parameters()))) {
            methods.add(implicit);
        }
        return methods;
    }

    private Method read(CallableDeclaration<?> callable) {
        SourceScope scope = new SourceScope(owner.unit(), owner, callable.getTypeParameters());
        MethodDeclaration method = callable instanceof MethodDeclaration written ? written : null;
        List<JavaType> parameters = method == null ? enclosingObject() : new ArrayList<>();
        callable.getParameters().forEach(parameter -> parameters.add(scope.typeOf(parameter)));
        return new Method(
                method == null ? JavaClass.CONSTRUCTOR : method.getNameAsString(),
                SourceClass.has(callable, Modifier.Keyword.STATIC),
                method != null && method.getBody().isEmpty() && !SourceClass.has(method, Modifier.Keyword.NATIVE),
                callable.getParameters().stream().anyMatch(Parameter::isVarArgs),
                SourceClass.accessOf(callable, owner),
                callable.getTypeParameters().stream()
                        .map(TypeParameter::getNameAsString)
                        .toList(),
                parameters,
                method == null ? JavaType.Primitive.VOID : scope.typeOf(method.getType()));
    }

    /** The method of this name that comes with an enum, a record's component or an annotation's element; or null. */
    private @Nullable Method implicitMethod(String name) {
        JavaType self = JavaType.ClassType.of(owner.name());
        if (owner.kind() == Kind.ENUM && name.equals("valueOf")) {
            return Method.plain(name, true, List.of(JavaType.ClassType.of("java/lang/String")), self);
        }
        if (owner.kind() == Kind.ENUM && name.equals("values")) {
            return Method.plain(name, true, List.of(), new JavaType.ArrayType(self));
        }
        for (BodyDeclaration<?> member : declaration.getMembers()) {
            if (member instanceof AnnotationMemberDeclaration element
                    && element.getNameAsString().equals(name)) {
                return new Method(
                        name,
                        false,
                        true,
                        false,
                        JavaClass.Access.PUBLIC,
                        List.of(),
                        List.of(),
                        owner.body().typeOf(element.getType()));
            }
        }
        return declaration instanceof RecordDeclaration record
                ? record.getParameterByName(name)
                        .map(component -> Method.plain(
                                name, false, List.of(), owner.body().typeOf(component)))
                        .orElse(null)
                : null;
    }

    /** None for an enum, whose constructors no other class can call. */
    List<Method> constructors() {
        List<Method> constructors = new ArrayList<>();
        if (owner.kind() == Kind.ENUM || owner.kind() == Kind.INTERFACE) {
            return constructors;
        }
        declaration.getConstructors().forEach(constructor -> constructors.add(read(constructor)));
        List<JavaType> parameters = enclosingObject();
        JavaClass.Access access = owner.isProtected() ? JavaClass.Access.PACKAGE : owner.access();
        boolean hasVarargs = false;
        if (declaration instanceof RecordDeclaration record) {
            owner.components().forEach(component -> parameters.add(component.type()));
            hasVarargs = record.getParameters().stream().anyMatch(Parameter::isVarArgs);
            for (CompactConstructorDeclaration compact : record.getCompactConstructors()) {
                access = SourceClass.accessOf(compact, owner);
            }
        }
        Method implicit = new Method(
                JavaClass.CONSTRUCTOR,
                false,
                false,
                hasVarargs,
                access,
                List.of(),
                parameters,
                JavaType.Primitive.VOID);
        boolean replaced = constructors.stream()
                .anyMatch(written ->
                        owner.kind() != Kind.RECORD || written.descriptor().equals(implicit.descriptor()));
        if (!replaced) {
            constructors.add(implicit);
        }
        return constructors;
    }

    private List<JavaType> enclosingObject() {
        SourceClass outer = owner.isStatic() ? null : owner.outer();
        return new ArrayList<>(outer == null ? List.of() : List.of(JavaType.ClassType.of(outer.name())));
    }

    List<String> fieldNames() {
        List<String> names = new ArrayList<>(owner.enumConstants());
        for (FieldDeclaration field : declaration.getFields()) {
            field.getVariables().forEach(variable -> names.add(variable.getNameAsString()));
        }
        return names;
    }

    JavaClass.@Nullable Field field(String name) {
        if (owner.enumConstants().contains(name)) {
            return new JavaClass.Field(true, true, JavaClass.Access.PUBLIC, JavaType.ClassType.of(owner.name()));
        }
        boolean constant = owner.kind() == Kind.INTERFACE;
        for (FieldDeclaration field : declaration.getFields()) {
            for (VariableDeclarator variable : field.getVariables()) {
                if (variable.getNameAsString().equals(name)) {
                    return new JavaClass.Field(
                            constant || SourceClass.has(field, Modifier.Keyword.STATIC),
                            constant || SourceClass.has(field, Modifier.Keyword.FINAL),
                            SourceClass.accessOf(field, owner),
                            owner.body().typeOf(variable.getType()));
                }
            }
        }
        return null;
    }
}
