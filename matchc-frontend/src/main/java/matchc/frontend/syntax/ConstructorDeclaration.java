package matchc.frontend.syntax;

import java.util.List;
import matchc.frontend.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A constructor of a variant or an exception. It has arguments, or the fields of an inline record, or neither.
 *
 * @param result the type that it builds, if it is written as in a GADT: {@code Int : int -> int t}
 * @param original the constructor that it renames, as in {@code exception E = M.F}
 */
public record ConstructorDeclaration(
        Span span,
        Name name,
        List<TypeExpr> arguments,
        List<FieldDeclaration> inlineRecord,
        @Nullable TypeExpr result,
        @Nullable Path original) {
    public ConstructorDeclaration {
        arguments = List.copyOf(arguments);
        inlineRecord = List.copyOf(inlineRecord);
    }
}
