package matchc.frontend.types;

import java.util.List;
import matchc.frontend.source.Span;

/**
 * A field of a record or of an inline record.
 *
 * @param index the position in the declaration, from 0
 * @param type the declared type, which mentions the parameters of {@code owner}
 * @param universals the variables of a polymorphic field, {@code id : 'a. 'a -> 'a}
 */
public record Field(
        String name,
        TypeDeclaration owner,
        int index,
        boolean mutable,
        Type type,
        List<Type.Variable> universals,
        Span span)
        implements Named {
    public Field {
        universals = List.copyOf(universals);
    }
}
