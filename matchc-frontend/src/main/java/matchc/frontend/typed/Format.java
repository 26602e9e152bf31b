package matchc.frontend.typed;

import java.util.List;

/** A parsed format string. {@code source} is the text of the literal. */
public record Format(String source, List<Piece> pieces) {
    public Format {
        pieces = List.copyOf(pieces);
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
     * @param letter one of {@code "diuxXosScCbBfFeEgGhHat"}
     */
    public record Conversion(String flags, Size width, Size precision, char letter) implements Piece {}

    /** A width or a precision. */
    public sealed interface Size {}

    /** No width, or no precision. */
    public record Absent() implements Size {}

    /** A number in the format. */
    public record Fixed(int value) implements Size {}

    /** {@code *}: an {@code int} argument. */
    public record Star() implements Size {}
}
