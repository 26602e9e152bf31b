package matchc.frontend.syntax;

import java.util.List;
import matchc.frontend.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * {@code type ('a, 'b) name = manifest = definition}. An abbreviation has a manifest and an abstract definition, and so
 * has {@code type t = [%java "..."]}. A parameter may be named {@code _}; variance marks are dropped.
 */
public record TypeDeclaration(
        Span span,
        Name name,
        List<Name> parameters,
        @Nullable TypeExpr manifest,
        Definition definition,
        boolean isPrivate,
        List<Attribute> attributes) {
    public TypeDeclaration {
        parameters = List.copyOf(parameters);
        attributes = List.copyOf(attributes);
    }

    /** What the declaration says of the type's values. */
    public sealed interface Definition {}

    /** Neither constructors nor fields. */
    public record Abstract() implements Definition {}

    /** Constructors; none in {@code type t = |}. */
    public record Variant(List<ConstructorDeclaration> constructors) implements Definition {
        public Variant {
            constructors = List.copyOf(constructors);
        }
    }

    /** The fields of a record. */
    public record Fields(List<FieldDeclaration> fields) implements Definition {
        public Fields {
            fields = List.copyOf(fields);
        }
    }
}
