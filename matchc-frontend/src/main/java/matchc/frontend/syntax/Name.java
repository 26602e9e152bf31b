package matchc.frontend.syntax;

import matchc.frontend.source.Span;

/** An identifier or an operator where it is written. A type variable is named without its quote. */
public record Name(Span span, String text) {}
