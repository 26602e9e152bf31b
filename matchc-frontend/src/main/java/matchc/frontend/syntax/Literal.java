package matchc.frontend.syntax;

/** A constant, with its sign folded in and its escapes decoded. Booleans, unit and the empty list are constructors. */
public sealed interface Literal {
    /** The types of integers, of which all but {@code int} have a suffix. */
    enum Width {
        INT,
        INT32,
        INT64,
        NATIVEINT;

        /** How many bits one has. An {@code int} has OCaml's 63 only in an exact program. */
        public int bits(boolean exact) {
            return this == INT32 ? Integer.SIZE : this == INT && exact ? Long.SIZE - 1 : Long.SIZE;
        }
    }

    /** An integer. An {@code int32} is held with its sign extended. */
    record Int(long value, Width width) implements Literal {
        public Int(long value) {
            this(value, Width.INT);
        }
    }

    /** A {@code char}. */
    record Char(char value) implements Literal {}

    /** A {@code float}. */
    record Real(double value) implements Literal {}

    /** A {@code string}. */
    record Text(String value) implements Literal {}
}
