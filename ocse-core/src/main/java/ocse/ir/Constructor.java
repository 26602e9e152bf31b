package ocse.ir;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One form that the values of a data type take. A value has exactly one.
 *
 * @param name unique in the program, and what tells constructors apart
 * @param type the data type
 * @param tag the position among the type's constructors, from 0
 * @param span how many constructors the type has, or {@link #OPEN}
 * @param attributes the client's own notes, which passes never read
 */
public record Constructor(
        String name, Type type, int tag, int span, List<Field> fields, Map<String, String> attributes) {
    /** The span of a type whose values may take forms that the program does not declare. */
    public static final int OPEN = 0;

    public Constructor {
        if (tag < 0 || span < 0 || (span != OPEN && tag >= span)) {
            throw new IllegalArgumentException(name + " has tag " + tag + " among " + span + " constructors");
        }
        fields = List.copyOf(fields);
        attributes = Attributes.copy(attributes);
    }

    public boolean isOpen() {
        return span == OPEN;
    }

    /** The memory that holds one field of all the values made by this constructor. */
    public Region region(int field) {
        return new Region(name + "." + field);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Constructor constructor && name.equals(constructor.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
