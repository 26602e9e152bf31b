package matchc.frontend.coverage;

import java.util.List;
import matchc.frontend.diagnostic.Diagnostic;
import matchc.frontend.source.Span;
import org.jspecify.annotations.Nullable;

/** What {@link Coverage} finds. All but a false refutation are warnings. */
public sealed interface MatchProblem extends Diagnostic {
    @Override
    default Severity severity() {
        return Severity.WARNING;
    }

    /**
     * OCaml's warning 8.
     *
     * @param missing a pattern, all of whose values no unguarded clause matches
     * @param guardMayMatch whether a clause with a guard matches some of those values
     */
    record NonExhaustive(Span span, String missing, boolean guardMayMatch) implements MatchProblem {
        @Override
        public String name() {
            return "non-exhaustive";
        }

        @Override
        public String message() {
            return "this match is not exhaustive: `" + missing + "` is not matched";
        }

        @Override
        public List<String> notes() {
            return guardMayMatch ? List.of("a clause with a guard may match it, but a guard can be false") : List.of();
        }

        @Override
        public List<String> hints() {
            return List.of("add a clause for it; a value that no clause matches raises `Match_failure`");
        }
    }

    /**
     * OCaml's warning 11.
     *
     * @param catchAll an earlier pattern that matches every value by itself, if there is one
     */
    record UnusedClause(Span span, @Nullable Span catchAll) implements MatchProblem {
        @Override
        public List<Label> labels() {
            return catchAll == null ? List.of() : List.of(new Label(catchAll, "this matches every value"));
        }

        @Override
        public List<String> hints() {
            return catchAll != null && catchAll.text().matches("[a-z][\\w']*")
                    ? List.of("a name in a pattern is a new variable; compare with an existing value in a `when` guard")
                    : List.of();
        }

        @Override
        public String name() {
            return "unused-clause";
        }

        @Override
        public String message() {
            return "this clause is never used";
        }

        @Override
        public String caption() {
            return "earlier clauses match all of these values";
        }
    }

    /** OCaml's warning 12. */
    record UnusedAlternative(Span span) implements MatchProblem {
        @Override
        public String name() {
            return "unused-alternative";
        }

        @Override
        public String message() {
            return "this alternative of an or-pattern is never used";
        }

        @Override
        public String caption() {
            return "earlier patterns match all of these values";
        }
    }

    /** The check ran out of steps. What it reported up to then is right, but there may be more. */
    record TooComplex(Span span, long steps) implements MatchProblem {
        @Override
        public String name() {
            return "match-too-complex";
        }

        @Override
        public String message() {
            return "the check for missing values and unused clauses stopped at its budget of " + steps + " steps";
        }

        @Override
        public List<String> notes() {
            return List.of("the match is compiled as usual; only warnings about it may be missing");
        }
    }

    /** A clause {@code pattern -> .} that a value can reach. */
    record FalseRefutation(Span span, String reaching) implements MatchProblem {
        @Override
        public Severity severity() {
            return Severity.ERROR;
        }

        @Override
        public String name() {
            return "false-refutation";
        }

        @Override
        public String message() {
            return "this clause is said to be impossible, but `" + reaching + "` reaches it";
        }
    }
}
