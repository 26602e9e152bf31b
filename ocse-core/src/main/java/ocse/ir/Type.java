package ocse.ir;

import org.jspecify.annotations.Nullable;

/**
 * A client's annotation on a variable, a field or a result. Passes keep it and never check it. All they know is that
 * values of the scalar types have no identity.
 */
public record Type(String name) {
    public static final Type ANY = new Type("any");
    public static final Type INT = new Type("int");
    public static final Type BOOL = new Type("bool");
    public static final Type CHAR = new Type("char");
    public static final Type FLOAT = new Type("float");
    public static final Type UNIT = new Type("unit");
    public static final Type STRING = new Type("string");

    /** Whether two equal values of this type cannot be told apart. */
    public boolean isScalar() {
        return equals(INT) || equals(BOOL) || equals(CHAR) || equals(FLOAT) || equals(UNIT);
    }

    /** The most precise annotation that is true of values of either type. */
    public Type join(Type other) {
        return equals(other) ? this : ANY;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Type type && name.equals(type.name);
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
