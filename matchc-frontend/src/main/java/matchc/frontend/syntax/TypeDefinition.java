package matchc.frontend.syntax;

import java.util.List;
import matchc.frontend.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * {@code type ('a, 'b) name = manifest = representation}. An abbreviation has a manifest and an abstract
 * representation, and so has {@code type t = [%java "..."]}. A parameter may be named {@code _}.
 */
public record TypeDefinition(
        Span span,
        Name name,
        List<TypeParameter> parameters,
        @Nullable TypeExpr manifest,
        Representation representation,
        boolean isPrivate,
        List<Constraint> constraints,
        List<Attribute> attributes) {
    public TypeDefinition {
        parameters = List.copyOf(parameters);
        constraints = List.copyOf(constraints);
        attributes = List.copyOf(attributes);
    }

    /** What the declaration says of the type's values. */
    public sealed interface Representation {}

    /** Neither constructors nor fields. */
    public record Abstract() implements Representation {}

    /** Constructors; none in {@code type t = |}. */
    public record Variant(List<ConstructorDeclaration> constructors) implements Representation {
        public Variant {
            constructors = List.copyOf(constructors);
        }
    }

    /** The fields of a record. */
    public record Fields(List<FieldDeclaration> fields) implements Representation {
        public Fields {
            fields = List.copyOf(fields);
        }
    }

    /** {@code ..}: the constructors are added one by one. */
    public record Extensible() implements Representation {}

    /** A parameter with its marks: {@code +}, {@code -} and {@code !}. */
    public record TypeParameter(Name name, boolean covariant, boolean contravariant, boolean injective) {}

    /** {@code constraint left = right} */
    public record Constraint(Span span, TypeExpr left, TypeExpr right) {}
}
