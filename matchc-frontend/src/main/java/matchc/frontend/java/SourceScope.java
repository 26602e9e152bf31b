package matchc.frontend.java;

import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.type.ArrayType;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.ast.type.Type;
import com.github.javaparser.ast.type.TypeParameter;
import com.github.javaparser.ast.type.WildcardType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import matchc.frontend.diagnostic.Rejection;
import org.jspecify.annotations.Nullable;

/**
 * Resolves the types written at one place in a Java file.
 *
 * @param enclosing the innermost class whose members are in scope
 * @param variables the type parameters that are declared inside that class, around this place
 */
record SourceScope(SourceUnit unit, @Nullable SourceClass enclosing, List<TypeParameter> variables) {
    JavaType typeOf(Parameter parameter) {
        JavaType type = typeOf(parameter.getType());
        return parameter.isVarArgs() ? new JavaType.ArrayType(type) : type;
    }

    JavaType typeOf(Type written) {
        if (written instanceof ArrayType array) {
            return new JavaType.ArrayType(typeOf(array.getComponentType()));
        }
        if (written instanceof WildcardType wildcard) {
            return new JavaType.Wildcard(
                    wildcard.getExtendedType().map(this::typeOf).orElse(JavaType.ClassType.OBJECT));
        }
        if (!(written instanceof ClassOrInterfaceType named)) {
            return Objects.requireNonNull(JavaType.Primitive.of(written.asString()));
        }
        TypeParameter variable = variable(named);
        return variable != null
                ? new JavaType.Variable(variable.getNameAsString(), erasure(variable))
                : new JavaType.ClassType(
                        require(named).name(),
                        named.getTypeArguments().stream()
                                .flatMap(List::stream)
                                .map(this::typeOf)
                                .toList());
    }

    /** A supertype. One that cannot be found is left out, and so are such arguments: no generated code mentions them. */
    Optional<JavaType.ClassType> supertype(ClassOrInterfaceType written) {
        JavaClass found = find(written);
        if (found == null) {
            return Optional.empty();
        }
        boolean complete = written.getTypeArguments().stream()
                .flatMap(List::stream)
                .flatMap(argument -> argument.findAll(ClassOrInterfaceType.class, SourceScope::isWholeName).stream())
                .allMatch(named -> variable(named) != null || find(named) != null);
        return Optional.of(
                complete && typeOf(written) instanceof JavaType.ClassType type
                        ? type
                        : new JavaType.ClassType(found.name(), List.of()));
    }

    /** Whether a name is not just the qualifier of a longer one. */
    @SuppressWarnings("ReferenceEquality") // JavaParser's equals compares spellings.
    private static boolean isWholeName(ClassOrInterfaceType name) {
        return !(name.getParentNode().orElse(null) instanceof ClassOrInterfaceType parent
                && parent.getScope().orElse(null) == name);
    }

    JavaClass require(ClassOrInterfaceType written) {
        JavaClass found = find(written);
        if (found == null) {
            throw new Rejection(new JavaError.MissingClass(unit.span(written), written.getNameWithScope(), null));
        }
        return found;
    }

    private @Nullable JavaClass find(ClassOrInterfaceType written) {
        ClassFinder finder = unit.finder();
        String name = written.getNameAsString();
        if (written.getScope().isPresent()) {
            JavaClass owner = find(written.getScope().get());
            return owner != null ? finder.member(owner, name) : finder.findCanonical(written.getNameWithScope());
        }
        for (SourceClass owner = enclosing; owner != null; owner = owner.outer()) {
            JavaClass member = finder.member(owner, name);
            if (member != null) {
                return member;
            }
        }
        return unit.resolve(name);
    }

    private @Nullable TypeParameter variable(ClassOrInterfaceType written) {
        if (written.getScope().isPresent()) {
            return null;
        }
        List<TypeParameter> visible = new ArrayList<>(variables);
        for (SourceClass owner = enclosing; owner != null; owner = owner.outer()) {
            visible.addAll(owner.declaredTypeParameters());
        }
        return visible.stream()
                .filter(parameter -> parameter.getNameAsString().equals(written.getNameAsString()))
                .findFirst()
                .orElse(null);
    }

    private String erasure(TypeParameter variable) {
        Set<String> seen = new HashSet<>();
        TypeParameter current = variable;
        while (seen.add(current.getNameAsString()) && current.getTypeBound().isNonEmpty()) {
            ClassOrInterfaceType bound = current.getTypeBound().get(0);
            current = variable(bound);
            if (current == null) {
                return require(bound).name();
            }
        }
        return JavaType.ClassType.OBJECT.name();
    }
}
