package matchc.frontend.syntax;

import matchc.frontend.source.Span;
import org.jspecify.annotations.Nullable;

/** A parameter of a function. Only an optional one can have a {@code fallback}, as in {@code ?(step = 1)}. */
public record Parameter(
        Span span,
        ArgumentLabel label,
        Pattern pattern,
        @Nullable Expr fallback) {
    public static Parameter of(Pattern pattern) {
        return new Parameter(pattern.span(), ArgumentLabel.NONE, pattern, null);
    }
}
