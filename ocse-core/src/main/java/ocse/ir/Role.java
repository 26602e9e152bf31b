package ocse.ir;

/** What a primitive means to the optimizer, beyond its effects. */
public sealed interface Role {
    Role PLAIN = new Plain();

    /** Nothing more is known. */
    record Plain() implements Role {}

    /**
     * Compares two ordinals of one kind or, for {@code EQ} and {@code NE}, two strings. Against a constant it is the
     * same as a {@link Test.Is}. It does not describe floats, whose order is not total.
     */
    enum Comparison implements Role {
        EQ,
        NE,
        LT,
        LE,
        GT,
        GE
    }

    /** After {@code store(a, ..., v)} has succeeded, the primitive named {@code load} gives {@code v} for {@code a, ...}. */
    record StoreOf(String load) implements Role {}
}
