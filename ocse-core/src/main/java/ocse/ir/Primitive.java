package ocse.ir;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An operation that the client supplies. Passes know only what is declared here.
 *
 * @param name unique in the program, and what tells primitives apart
 * @param arity how many operands it takes
 * @param results the types of the values it gives: none or one
 * @param attributes the client's own notes, which passes never read
 */
public record Primitive(
        String name, int arity, List<Type> results, Effects effects, Role role, Map<String, String> attributes) {
    public Primitive {
        if (arity < 0 || results.size() > 1) {
            throw new IllegalArgumentException(name + " must take zero or more operands and give at most one value");
        }
        results = List.copyOf(results);
        attributes = Attributes.copy(attributes);
    }

    /** A primitive that gives one value. */
    public static Primitive of(String name, int arity, Type result, Effects effects) {
        return new Primitive(name, arity, List.of(result), effects, Role.PLAIN, Map.of());
    }

    /** A comparison of two ordinals of one kind or, for equality and inequality, of two strings. */
    public static Primitive comparison(String name, Role.Comparison comparison) {
        return new Primitive(name, 2, List.of(Type.BOOL), Effects.NONE, comparison, Map.of());
    }

    /** Whether a branch can test it directly: it gives a truth value, and neither writes nor raises. */
    public boolean isPredicate() {
        return results.size() == 1 && results.get(0).equals(Type.BOOL) && effects.isRemovable();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Primitive primitive && name.equals(primitive.name);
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
