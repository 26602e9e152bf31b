package matchc.backend.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import matchc.target.Operator;
import ocse.ir.Effects;
import ocse.ir.Primitive;
import ocse.ir.Region;
import ocse.ir.Role;
import ocse.ir.Type;
import org.jspecify.annotations.Nullable;

/**
 * An operator that only the back end's own passes make. Its primitive is named as {@code select:0,3,4:demo.Op} is.
 *
 * @param type the data type that it concerns
 * @param numbers what its kind says
 */
public record Lowered(Kind kind, List<Integer> numbers, Type type) {
    private static final Effects WRITES_SHARED = Effects.writing(new Region("shared"));

    /** What it does. */
    public enum Kind {
        /** Gives the tag of a value of a closed variant. */
        TAG("tag"),
        /** Gives the position among the numbers of the tag of a value of Java's, or -1. */
        SELECT("select"),
        /** Applies the constructor with this tag to an array of its fields. */
        CONSTRUCT_PACKED("construct.packed"),
        /** Gives the shared value with this number. */
        GET_SHARED("shared.get"),
        /** Makes its operand the shared value with this number. */
        SET_SHARED("shared.set");

        private final String word;

        Kind(String word) {
            this.word = word;
        }
    }

    public Lowered {
        numbers = List.copyOf(numbers);
    }

    public Lowered(Kind kind, int number, Type type) {
        this(kind, List.of(number), type);
    }

    /** The operator of a primitive, or null if that is none of these. */
    public static @Nullable Lowered of(Operator operator) {
        String[] parts = operator instanceof Operator.Other other ? other.name().split(":", 3) : new String[0];
        for (Kind kind : Kind.values()) {
            if (parts.length == 3 && parts[0].equals(kind.word)) {
                List<Integer> numbers = new ArrayList<>();
                for (String number : parts[1].isEmpty() ? new String[0] : parts[1].split(",", -1)) {
                    numbers.add(Integer.valueOf(number));
                }
                return new Lowered(kind, numbers, new Type(parts[2]));
            }
        }
        return null;
    }

    /** The number of a kind that has one. */
    public int number() {
        return numbers.get(0);
    }

    public Primitive primitive() {
        StringJoiner joined = new StringJoiner(",", kind.word + ":", ":" + type.name());
        for (int number : numbers) {
            joined.add(Integer.toString(number));
        }
        String name = joined.toString();
        return switch (kind) {
            case TAG, SELECT -> Primitive.of(name, 1, Type.INT, Effects.NONE);
            case CONSTRUCT_PACKED -> Primitive.of(name, 1, type, Effects.UNKNOWN);
            case GET_SHARED -> Primitive.of(name, 0, type, Effects.NONE);
            case SET_SHARED -> new Primitive(name, 1, List.of(), WRITES_SHARED, Role.PLAIN, Map.of());
        };
    }
}
