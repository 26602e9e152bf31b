package ocse.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A type and its constructors in the order of their tags. A tuple or a record has one constructor.
 *
 * @param attributes the client's own notes, which passes never read
 */
public record DataType(Type type, List<Constructor> constructors, Map<String, String> attributes) {
    public DataType {
        constructors = List.copyOf(constructors);
        attributes = Attributes.copy(attributes);
    }

    public static Builder named(String name) {
        return new Builder(new Type(name));
    }

    public boolean isOpen() {
        return !constructors.isEmpty() && constructors.get(0).isOpen();
    }

    public Constructor constructor(String name) {
        for (Constructor constructor : constructors) {
            if (constructor.name().equals(name)) {
                return constructor;
            }
        }
        throw new IllegalArgumentException(type + " has no constructor " + name);
    }

    /** Collects constructors and gives them their tags. */
    public static final class Builder {
        private final Type type;
        private final List<Constructor> declared = new ArrayList<>();

        private Builder(Type type) {
            this.type = type;
        }

        public Builder constructor(String name, Field... fields) {
            return constructor(name, List.of(fields), Map.of());
        }

        public Builder constructor(String name, List<Field> fields, Map<String, String> attributes) {
            declared.add(new Constructor(name, type, declared.size(), Constructor.OPEN, fields, attributes));
            return this;
        }

        /** The type whose values all have one of the constructors given so far. */
        public DataType closed() {
            List<Constructor> constructors = new ArrayList<>();
            for (Constructor c : declared) {
                constructors.add(new Constructor(c.name(), type, c.tag(), declared.size(), c.fields(), c.attributes()));
            }
            return new DataType(type, constructors, Map.of());
        }

        /** The type whose values may also have none of them. */
        public DataType open() {
            return new DataType(type, declared, Map.of());
        }
    }
}
