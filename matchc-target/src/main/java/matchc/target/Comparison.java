package matchc.target;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import ocse.ir.Effects;
import ocse.ir.Primitive;
import ocse.ir.Region;
import ocse.ir.Role;
import ocse.ir.Type;
import org.jspecify.annotations.Nullable;

/** Tells whether a relation holds between two values. */
public record Comparison(Domain domain, Role.Comparison relation) implements Intrinsic {
    /** Those of a structural comparison, which raises when it meets a function. */
    public static final Effects STRUCTURAL_EFFECTS = Effects.reading(Region.ALL).and(Effects.MAY_RAISE);

    /** Physical equality. */
    public static final Comparison SAME = new Comparison(Domain.IDENTITY, Role.Comparison.EQ);

    private static final Map<String, Comparison> BY_NAME = byName();

    /** What is compared. */
    public enum Domain {
        /** Two ints, chars or bools. */
        ORDINAL,
        STRING,
        /** Two floats, as IEEE 754 has it. */
        FLOAT,
        /** Any two values of one type, by their contents, in which a {@code char[]} is {@code bytes}. */
        STRUCTURE,
        /** The same, but a {@code char[]} is a {@code char array} unless the runtime has it marked. */
        GENERIC,
        /** Any two values of one type: objects by identity, and scalars by value. */
        IDENTITY
    }

    public Comparison {
        if (domain == Domain.IDENTITY && relation != Role.Comparison.EQ) {
            throw new IllegalArgumentException("identity is only tested for equality");
        }
    }

    private static Map<String, Comparison> byName() {
        Map<String, Comparison> byName = new HashMap<>();
        for (Domain domain : Domain.values()) {
            for (Role.Comparison relation : Role.Comparison.values()) {
                Comparison comparison = domain == Domain.IDENTITY ? SAME : new Comparison(domain, relation);
                byName.put(comparison.name(), comparison);
            }
        }
        return Map.copyOf(byName);
    }

    static @Nullable Comparison named(String name) {
        return BY_NAME.get(name);
    }

    /** Whether the relation is "equal" or "not equal", and needs no order. */
    public boolean isEquality() {
        return relation == Role.Comparison.EQ || relation == Role.Comparison.NE;
    }

    private String name() {
        String word = relation.name().toLowerCase(Locale.ROOT);
        return switch (domain) {
            case ORDINAL -> word;
            case STRING -> "string." + word;
            case FLOAT -> "float." + word;
            case STRUCTURE -> "poly." + word;
            case GENERIC -> "generic." + word;
            case IDENTITY -> "same";
        };
    }

    /** Where the passes can reason about the comparison, the primitive has its role. */
    @Override
    public Primitive primitive() {
        if (domain == Domain.ORDINAL || (domain == Domain.STRING && isEquality())) {
            return Primitive.comparison(name(), relation);
        }
        boolean structural = domain == Domain.STRUCTURE || domain == Domain.GENERIC;
        return Primitive.of(name(), 2, Type.BOOL, structural ? STRUCTURAL_EFFECTS : Effects.NONE);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.comparison(this);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Comparison that && domain == that.domain && relation == that.relation;
    }

    @Override
    public int hashCode() {
        return 31 * domain.name().hashCode() + relation.name().hashCode();
    }
}
