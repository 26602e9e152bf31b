package matchc.frontend.unify;

import java.util.List;
import matchc.frontend.diagnostic.Diagnostic;
import matchc.frontend.source.Span;

/** A type that passes a limit of {@link TypeBudget}. */
public record TypeTooLarge(Span span, Limit limit) implements Diagnostic {
    /** The limit that was passed. */
    public enum Limit {
        SIZE,
        DEPTH,
        TOTAL
    }

    @Override
    public String name() {
        return "type-too-large";
    }

    @Override
    public String message() {
        return switch (limit) {
            case SIZE -> "a type here is too large: it has more than " + TypeBudget.MAX_SIZE + " parts";
            case DEPTH -> "a type here is too large: it is nested more than " + TypeBudget.MAX_DEPTH + " deep";
            case TOTAL -> "the types of this program are too large in all: the limit is reached here";
        };
    }

    @Override
    public List<String> hints() {
        String hint = "a variant or a record counts as one part, whatever it holds";
        return limit == Limit.DEPTH
                ? List.of(hint, "each parameter of a function or a format is a level")
                : List.of(hint);
    }
}
