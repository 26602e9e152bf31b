package ocse.ir;

import java.util.Map;

/**
 * A slot of a constructor.
 *
 * @param attributes the client's own notes, which passes never read
 */
public record Field(String name, Type type, boolean mutable, Map<String, String> attributes) {
    public Field {
        attributes = Attributes.copy(attributes);
    }

    public Field(String name, Type type, boolean mutable) {
        this(name, type, mutable, Map.of());
    }
}
