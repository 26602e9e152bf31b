package matchc.frontend.typed;

import java.util.List;
import matchc.frontend.syntax.Literal;

/** A parsed format string. {@code source} is the text of the literal. */
public record Format(String source, List<Piece> pieces) {
    public Format {
        pieces = List.copyOf(pieces);
    }

    /** Whether it has only text, flushes and the conversions that {@code Printf} prints from their own arguments. */
    public boolean isPlain() {
        for (Piece piece : pieces) {
            if (piece instanceof Ignored
                    || piece instanceof Nested
                    || (piece instanceof Conversion conversion && "[rN".indexOf(conversion.letter()) >= 0)) {
                return false;
            }
        }
        return true;
    }

    /** A part of a format. */
    public sealed interface Piece {}

    /** Text to print as it is; {@code %%} has become {@code %}. */
    public record Text(String text) implements Piece {}

    /** {@code %!}. */
    public record Flush() implements Piece {}

    /**
     * A conversion. Its arguments are the width if that is {@code *}, the precision if that is {@code *}, and then the
     * value: two of them for {@code %a}.
     *
     * @param flags some of {@code "-0+ #"}, as written
     * @param letter one of {@code "diuxXosScCbBfFeEgGhHatr["}, or {@code N} for any of the counters of {@code Scanf}
     * @param integer the type of the value, if the letter is that of an integer
     */
    public record Conversion(String flags, Size width, Size precision, char letter, Literal.Width integer)
            implements Piece {}

    /** A format as an argument: <code>%{ %}</code>, or if its own arguments follow it, {@code %( %)}. */
    public record Nested(Format type, boolean substitutes) implements Piece {}

    /** A piece with the flag {@code _}, whose value {@code Scanf} drops. */
    public record Ignored(Piece piece) implements Piece {}

    /** A width or a precision. */
    public sealed interface Size {}

    /** No width, or no precision. */
    public record Absent() implements Size {}

    /** A number in the format. */
    public record Fixed(int value) implements Size {}

    /** {@code *}: an {@code int} argument. */
    public record Star() implements Size {}
}
