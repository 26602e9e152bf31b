package matchc.frontend.java;

import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.type.ArrayType;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.ast.type.Type;
import com.github.javaparser.ast.type.TypeParameter;
import com.github.javaparser.ast.type.WildcardType;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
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
    /** What a name stands for. */
    private sealed interface Meaning {}

    private record Named(JavaClass declaration) implements Meaning {}

    /** A type variable, with the scope in which its bounds are written. */
    private record Variable(TypeParameter declaration, SourceScope scope) implements Meaning {}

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
                    wildcard.getExtendedType().map(this::typeOf).orElse(JavaType.ClassType.OBJECT),
                    wildcard.getSuperType()
                            .filter(this::knows)
                            .map(this::typeOf)
                            .orElse(null));
        }
        if (!(written instanceof ClassOrInterfaceType named)) {
            return Objects.requireNonNull(JavaType.Primitive.of(written.asString()));
        }
        return meaning(named) instanceof Variable variable
                ? new JavaType.Variable(named.getNameAsString(), erasure(variable))
                : new JavaType.ClassType(require(named).name(), arguments(named));
    }

    /** The type arguments that follow the last part of a name. */
    List<JavaType> arguments(ClassOrInterfaceType written) {
        return written.getTypeArguments().stream()
                .flatMap(List::stream)
                .map(this::typeOf)
                .toList();
    }

    /** Whether every name in the type arguments can be resolved. */
    boolean knowsArguments(ClassOrInterfaceType written) {
        return written.getTypeArguments().stream().flatMap(List::stream).allMatch(this::knows);
    }

    private boolean knows(Type written) {
        return written.findAll(ClassOrInterfaceType.class, SourceScope::isWholeName).stream()
                .allMatch(named -> meaning(named) != null);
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
            throw new Rejection(unit.finder().missing(unit.span(written), written.getNameWithScope()));
        }
        return found;
    }

    /** The class that a name means, or null. */
    @Nullable
    JavaClass find(ClassOrInterfaceType written) {
        return meaning(written) instanceof Named named ? named.declaration() : null;
    }

    /** A qualifier is a class if one of its name is in scope, and otherwise a package (JLS 6.5.4). */
    private @Nullable Meaning meaning(ClassOrInterfaceType written) {
        String name = written.getNameAsString();
        ClassOrInterfaceType qualifier = written.getScope().orElse(null);
        if (qualifier == null) {
            return meaning(name);
        }
        JavaClass owner = find(qualifier);
        return named(
                owner != null
                        ? unit.finder().member(owner, name)
                        : unit.finder().findAnywhere(written.getNameWithScope().replace('.', '/')));
    }

    /**
     * The innermost declaration wins (JLS 6.4.1). In one class, javac takes a member that it declares, then a type
     * parameter, then a member that it inherits.
     */
    private @Nullable Meaning meaning(String simpleName) {
        Meaning found = variable(simpleName);
        for (SourceClass owner = enclosing; found == null && owner != null; owner = owner.outer()) {
            if (owner.declaredMember(simpleName) == null) {
                found = owner.header().variable(simpleName);
            }
            if (found == null) {
                found = named(unit.finder().member(owner, simpleName));
            }
        }
        return found != null ? found : named(unit.resolve(simpleName));
    }

    private static @Nullable Meaning named(@Nullable JavaClass declaration) {
        return declaration == null ? null : new Named(declaration);
    }

    private @Nullable Meaning variable(String simpleName) {
        for (TypeParameter parameter : variables) {
            if (parameter.getNameAsString().equals(simpleName)) {
                return new Variable(parameter, this);
            }
        }
        return null;
    }

    /** The class of the first bound, which may be reached through other variables. Those of a cycle have none. */
    private static String erasure(Variable variable) {
        Set<Variable> seen = new HashSet<>();
        Variable current = variable;
        while (seen.add(current) && current.declaration().getTypeBound().isNonEmpty()) {
            ClassOrInterfaceType bound = current.declaration().getTypeBound().get(0);
            if (!(current.scope().meaning(bound) instanceof Variable next)) {
                return current.scope().require(bound).name();
            }
            current = next;
        }
        return JavaType.ClassType.OBJECT.name();
    }
}
