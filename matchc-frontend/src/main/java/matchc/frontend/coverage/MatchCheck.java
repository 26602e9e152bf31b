package matchc.frontend.coverage;

import java.util.ArrayList;
import java.util.List;
import matchc.frontend.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Checks the clauses of one match, from first to last. A clause is unused if the unguarded clauses before it match all
 * its values. An alternative is unused if those and the alternatives to its left do, with the rest of its clause kept.
 */
final class MatchCheck {
    /** Steps that any match may take, which is a fraction of a second. */
    private static final long BASE_BUDGET = 2_000_000;

    /** Further steps for each clause, so that a match is never given up for its length alone. */
    private static final long BUDGET_PER_CLAUSE = 2_000;

    /** And for each part of a pattern, so that the same holds for one long or-pattern. */
    private static final long BUDGET_PER_PART = 10;

    /** A clause, which if it is a {@code refutation} claims that no value reaches it. */
    record Clause(Shape shape, Span span, boolean guarded, boolean refutation) {
        /** Whether this clause alone makes a faultless match, as a variable does. */
        boolean isTrivial() {
            return shape.isAny() && !guarded && !refutation;
        }
    }

    /** The rest of a clause around one of its parts, from the inside out. */
    private record Hole(Shape parent, int index, @Nullable Hole outer) {}

    private final List<Clause> clauses;
    private final long budget;
    private final Inhabitants inhabitants;
    private final Trie unguarded = new Trie();

    /** The unguarded clauses so far, then the alternatives so far of each or-pattern that is being checked. */
    private final List<Trie> earlier = new ArrayList<>(List.of(unguarded));

    private final List<MatchProblem> problems = new ArrayList<>();
    private @Nullable Span catchAll;
    private boolean exhausted;

    private MatchCheck(List<Clause> clauses, Inhabitants inhabitants) {
        this.inhabitants = inhabitants;
        this.clauses = clauses;
        long steps = BASE_BUDGET;
        for (Clause clause : clauses) {
            steps += BUDGET_PER_CLAUSE + BUDGET_PER_PART * clause.shape.size;
        }
        this.budget = steps;
    }

    /** The problems of the match at {@code span}. Handlers need not be {@code total}. */
    static List<MatchProblem> run(Span span, List<Clause> clauses, Inhabitants inhabitants, boolean total) {
        MatchCheck check = new MatchCheck(clauses, inhabitants);
        check.findUnused();
        if (total) {
            check.findMissing(span);
        }
        if (check.exhausted) {
            check.problems.add(0, new MatchProblem.TooComplex(span, check.budget));
        }
        return check.problems;
    }

    private void findUnused() {
        Search search = new Search(budget);
        for (Clause clause : clauses) {
            try {
                if (!exhausted) {
                    check(clause, search);
                }
            } catch (Search.Exhausted outOfSteps) {
                exhausted = true;
            }
            if (!clause.guarded) {
                unguarded.add(clause.shape);
                catchAll = catchAll == null && clause.shape.isAny() ? clause.span : catchAll;
            }
        }
    }

    private void check(Clause clause, Search search) throws Search.Exhausted {
        if (clause.refutation) {
            Shape reaching = example(search, clause.shape, Inhabitants.DEPTH);
            if (reaching != null) {
                problems.add(new MatchProblem.FalseRefutation(clause.span, ShapePrinter.print(reaching)));
            }
        } else if (search.isUseful(earlier, clause.shape)) {
            checkOrPatterns(clause.shape, null, search);
        } else {
            problems.add(new MatchProblem.UnusedClause(clause.span, catchAll));
        }
    }

    private void checkOrPatterns(Shape shape, @Nullable Hole hole, Search search) throws Search.Exhausted {
        if (!shape.written.isEmpty()) {
            checkAlternatives(shape, hole, search);
        } else if (shape.hasOrPattern) {
            for (int index = 0; index < shape.parts.size(); index++) {
                checkOrPatterns(shape.parts.get(index), new Hole(shape, index, hole), search);
            }
        }
    }

    private void checkAlternatives(Shape choice, @Nullable Hole hole, Search search) throws Search.Exhausted {
        Trie toTheLeft = new Trie();
        earlier.add(toTheLeft);
        boolean anyUsed = false;
        for (int index = 0; index < choice.parts.size(); index++) {
            Shape alternative = choice.parts.get(index);
            Shape clause = filled(hole, alternative, search);
            if (search.isUseful(earlier, clause)) {
                if (!anyUsed && index > 0) {
                    // OCaml reads a | b | c as (a | b) | c, and so reports the leading ones together.
                    problems.add(new MatchProblem.UnusedAlternative(
                            choice.written.get(0).to(choice.written.get(index - 1))));
                }
                anyUsed = true;
                checkOrPatterns(alternative, hole, search);
            } else if (anyUsed) {
                problems.add(new MatchProblem.UnusedAlternative(choice.written.get(index)));
            }
            if (index + 1 < choice.parts.size()) {
                search.spend(toTheLeft.add(clause));
            }
        }
        earlier.remove(earlier.size() - 1);
    }

    /** A value of a shape that no unguarded clause so far matches. An example that the types rule out becomes one more clause. */
    private @Nullable Shape example(Search search, Shape shape, int depth) throws Search.Exhausted {
        Trie impossible = new Trie();
        while (true) {
            Shape example = search.example(List.of(unguarded, impossible), shape);
            if (example == null || isPossible(example, depth, search)) {
                return example;
            }
            search.spend(impossible.add(widened(example, null, depth, search)));
        }
    }

    private boolean isPossible(Shape shape, int depth, Search search) throws Search.Exhausted {
        boolean possible = inhabitants.isPossible(shape, depth);
        search.spend(inhabitants.steps());
        return possible;
    }

    /** A part of an impossible shape, with a wildcard for whatever that does not depend on. */
    private Shape widened(Shape part, @Nullable Hole hole, int depth, Search search) throws Search.Exhausted {
        if (part.isAny() || (hole != null && !isPossible(filled(hole, Shape.ANY, search), depth, search))) {
            return Shape.ANY;
        }
        Shape wider = part;
        for (int index = 0; part.head != null && index < part.parts.size(); index++) {
            wider = wider.withPart(index, widened(part.parts.get(index), new Hole(wider, index, hole), depth, search));
        }
        return wider;
    }

    private static Shape filled(@Nullable Hole hole, Shape part, Search search) throws Search.Exhausted {
        Shape whole = part;
        for (Hole around = hole; around != null; around = around.outer) {
            search.spend(around.parent.parts.size());
            whole = around.parent.withPart(around.index, whole);
        }
        return whole;
    }

    private void findMissing(Span span) {
        try {
            // OCaml looks into the types of wildcards only for a lone clause or for a refutation.
            Shape missing = example(new Search(budget), Shape.ANY, clauses.size() == 1 ? Inhabitants.DEPTH : 0);
            if (missing != null) {
                boolean guardMayMatch = false;
                for (Clause clause : clauses) {
                    guardMayMatch |= clause.guarded && clause.shape.overlaps(missing);
                }
                problems.add(0, new MatchProblem.NonExhaustive(span, ShapePrinter.print(missing), guardMayMatch));
            }
        } catch (Search.Exhausted outOfSteps) {
            exhausted = true;
        }
    }
}
