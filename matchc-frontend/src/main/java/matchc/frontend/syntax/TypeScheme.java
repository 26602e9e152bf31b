package matchc.frontend.syntax;

import java.util.List;
import matchc.frontend.source.Span;

/**
 * {@code 'a 'b. type}; or if locally abstract {@code type a b. type}, where the variables are written as type
 * constructors.
 */
public record TypeScheme(Span span, List<Name> variables, boolean locallyAbstract, TypeExpr type) {
    public TypeScheme {
        variables = List.copyOf(variables);
    }
}
