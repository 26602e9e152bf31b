package matchc.frontend.syntax;

import matchc.frontend.source.Span;

/**
 * Where an expression or a pattern stands. The parser stretches it over each pair of parentheses that closes around the
 * node, since OCaml places warnings and {@code Match_failure} there. Nothing changes it once the file is parsed.
 */
public final class Extent {
    private Span span;

    private Extent(Span span) {
        this.span = span;
    }

    /** The extent of one node. No two nodes share one. */
    public static Extent of(Span span) {
        return new Extent(span);
    }

    public Span span() {
        return span;
    }

    public void widen(Span wider) {
        span = wider;
    }
}
