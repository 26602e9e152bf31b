package matchc.frontend.syntax;

import matchc.frontend.source.Span;
import org.jspecify.annotations.Nullable;

/** One clause of a match. The body is absent in a refutation, {@code pattern -> .} */
public record Clause(
        Span span,
        Pattern pattern,
        @Nullable Expr guard,
        @Nullable Expr body) {}
