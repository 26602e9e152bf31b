package matchc.frontend.syntax;

/** A constant, with its sign folded in and its escapes decoded. Booleans, unit and the empty list are constructors. */
public sealed interface Literal {
    /** An {@code int}. */
    record Int(long value) implements Literal {}

    /** A {@code char}. */
    record Char(char value) implements Literal {}

    /** A {@code float}. */
    record Real(double value) implements Literal {}

    /** A {@code string}. */
    record Text(String value) implements Literal {}
}
