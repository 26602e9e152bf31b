package matchc.frontend.expand;

import java.util.List;
import matchc.frontend.source.Span;
import matchc.frontend.stored.Exported;
import matchc.target.Linkage;
import ocse.ir.Program;

/**
 * The naive program, and where its matches come from, and what it takes from libraries and offers as one.
 *
 * @param matches the {@code match}, {@code function} and {@code try} expressions of the user's files
 */
public record Expansion(Program program, List<MatchSite> matches, Linkage linkage, Exported exported) {
    public Expansion {
        matches = List.copyOf(matches);
    }

    /**
     * One match in the source.
     *
     * @param function the name of the IR function that holds its code
     */
    public record MatchSite(String function, Span span, List<Clause> clauses) {
        public MatchSite {
            clauses = List.copyOf(clauses);
        }
    }

    /** One clause. The position of each cont that it gives lies in the span of its pattern, its guard or its body. */
    public record Clause(Span whole, Span pattern, Span body) {}
}
