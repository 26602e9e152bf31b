package matchc.frontend.syntax;

import java.util.List;
import matchc.frontend.source.Span;

/** A constructor of a variant or an exception. It has arguments, or the fields of an inline record, or neither. */
public record ConstructorDeclaration(
        Span span, Name name, List<TypeExpr> arguments, List<FieldDeclaration> inlineRecord) {
    public ConstructorDeclaration {
        arguments = List.copyOf(arguments);
        inlineRecord = List.copyOf(inlineRecord);
    }
}
