package matchc.frontend.typed;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import matchc.frontend.source.Span;
import matchc.frontend.types.Equation;
import org.jspecify.annotations.Nullable;

/**
 * A clause of a {@code match}, a {@code function} or a {@code try}.
 *
 * @param context the equations that the clauses around it have put in force
 */
public record Case(TypedPattern pattern, @Nullable TypedExpr guard, TypedExpr body, Span span, List<Equation> context) {
    public Case(TypedPattern pattern, @Nullable TypedExpr guard, TypedExpr body, Span span) {
        this(pattern, guard, body, span, List.of());
    }

    /** The alternatives that match a value; empty for {@code exception p}. */
    public Optional<TypedPattern> valuePart() {
        return part(false);
    }

    /** The alternatives written {@code exception p}, without that keyword. A clause can have both parts. */
    public Optional<TypedPattern> exceptionPart() {
        return part(true);
    }

    private Optional<TypedPattern> part(boolean raised) {
        List<TypedPattern> all = pattern instanceof TypedPattern.Or or ? or.alternatives() : List.of(pattern);
        List<TypedPattern> kept = new ArrayList<>();
        for (TypedPattern alternative : all) {
            if (alternative instanceof TypedPattern.Raised handler) {
                if (raised) {
                    kept.add(handler.exception());
                }
            } else if (!raised) {
                kept.add(alternative);
            }
        }
        return switch (kept.size()) {
            case 0 -> Optional.empty();
            case 1 -> Optional.of(kept.get(0));
            default -> Optional.of(new TypedPattern.Or(kept, kept.get(0).type(), pattern.span()));
        };
    }
}
