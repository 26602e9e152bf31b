package matchc.backend.layout;

import java.util.ArrayList;
import java.util.List;
import matchc.backend.jvm.JvmField;
import matchc.backend.jvm.JvmType;
import org.jspecify.annotations.Nullable;

/**
 * How the values of one constructor are laid out.
 *
 * @param type their class
 * @param base the class of the whole data type
 * @param fields for a record of Java's, its accessors
 * @param instance the static field that holds a constant constructor's only value
 */
public record Shape(
        Kind kind,
        JvmType type,
        JvmType base,
        List<JvmField> fields,
        @Nullable JvmField instance) {
    public Shape {
        fields = List.copyOf(fields);
    }

    /** The kinds of layout. */
    public enum Kind {
        /** A class with a field for each of the constructor's. */
        FIELDS,
        /** A class with one array for them, since they are more than a JVM constructor can take. */
        PACKED,
        /** The runtime's {@code Ref}, which holds scalars unboxed. */
        REF,
        /** A record or an enum constant of Java's. */
        JAVA,
        /** A subtype of Java's, whose one field is the object itself. */
        VIEW
    }

    /** The field that holds the tag, if the type is a closed variant. */
    public JvmField tag() {
        return tagIn(base);
    }

    /** The field that holds the tag in the class of a closed variant. */
    public static JvmField tagIn(JvmType base) {
        return new JvmField(base, "tag", JvmType.INT);
    }

    /** The field that holds all others, if the kind is {@link Kind#PACKED}. */
    public JvmField pack() {
        return new JvmField(type, "$fields", JvmType.OBJECTS);
    }

    public List<JvmType> constructorParameters() {
        if (kind == Kind.PACKED) {
            return List.of(JvmType.OBJECTS);
        }
        List<JvmType> types = new ArrayList<>();
        for (JvmField field : fields) {
            types.add(field.type());
        }
        return types;
    }
}
