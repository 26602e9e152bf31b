package matchc.frontend.syntax;

import java.util.List;
import matchc.frontend.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * {@code pattern = value}. In {@code let f x : t = e} the parameters and the result type go into the value; in
 * {@code let x : t = e} the type constrains the pattern, and the value too. Only {@code let f : 'a. t} and
 * {@code let f : type a. t} have a scheme, and then the pattern is a variable. The attributes are those of
 * {@code let[@a]}, of a trailing {@code [@@a]} and of a {@code fun[@a]} that is the value.
 */
public record Binding(Span span, Pattern pattern, @Nullable TypeScheme scheme, Expr value, List<Attribute> attributes) {
    public Binding {
        attributes = List.copyOf(attributes);
    }
}
