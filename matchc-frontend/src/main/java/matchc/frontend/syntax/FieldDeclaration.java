package matchc.frontend.syntax;

import java.util.List;
import matchc.frontend.source.Span;

/** A field of a record type. It has quantified variables only in {@code f : 'a. t}. */
public record FieldDeclaration(Span span, Name name, boolean mutable, List<Name> quantified, TypeExpr type) {
    public FieldDeclaration {
        quantified = List.copyOf(quantified);
    }
}
