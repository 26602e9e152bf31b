package matchc.frontend.types;

import java.util.ArrayList;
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

    /** Fields like these for another record, with their types mapped. */
    public static List<Field> copies(List<Field> fields, TypeDeclaration owner, TypeMapping mapping) {
        List<Field> copies = new ArrayList<>();
        for (Field field : fields) {
            List<Type.Variable> universals = new ArrayList<>();
            for (Type universal : mapping.apply(field.universals)) {
                if (universal instanceof Type.Variable variable) {
                    universals.add(variable);
                }
            }
            copies.add(new Field(
                    field.name, owner, field.index, field.mutable, mapping.apply(field.type), universals, field.span));
        }
        return copies;
    }
}
