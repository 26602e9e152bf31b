package matchc.frontend.coverage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import matchc.frontend.diagnostic.Diagnostic;
import matchc.frontend.source.SourceFile;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.SyntaxTree;
import matchc.frontend.syntax.WarningSetting;
import matchc.frontend.typed.Case;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.typed.TypedModule;
import matchc.frontend.typed.TypedPattern;
import matchc.frontend.typed.TypedProgram;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Type;
import org.jspecify.annotations.Nullable;

/**
 * Reports the matches that miss a value and the clauses and alternatives that no value reaches, where OCaml gives its
 * warnings 8, 11 and 12.
 *
 * <pre>
 * function Some 0 -> a | None -> b | Some (0 | 1) -> c
 * ^ non-exhaustive: Some 2                 ^ unused-alternative
 * </pre>
 *
 * Leaves undone: a guard counts as one that may fail, whatever it says.
 */
public final class Coverage {
    /** The most parts in the shapes of one match. Only wide records or ranges in thousands of clauses come near it. */
    private static final long MAX_PARTS = 5_000_000;

    private final Shapes shapes = new Shapes();
    /** Null in a file without settings, which then need not compile the filter's regular expressions. */
    private final @Nullable WarningFilter filter;

    private final List<Diagnostic> problems = new ArrayList<>();

    private Coverage(List<WarningSetting> settings) {
        this.filter = settings.isEmpty() ? null : new WarningFilter(settings);
    }

    /**
     * The {@link MatchProblem}s of the user's modules, each module's in source order. The trees supply the warning
     * attributes. A false refutation among them is an error.
     */
    public static List<Diagnostic> check(TypedProgram program, List<SyntaxTree> trees) {
        List<Diagnostic> problems = new ArrayList<>();
        Map<SourceFile, List<WarningSetting>> settings = new HashMap<>();
        for (SyntaxTree tree : trees) {
            settings.put(tree.file(), tree.warningSettings());
        }
        for (TypedModule module : program.modules()) {
            if (program.isOwn(module)) {
                problems.addAll(new Coverage(settings.getOrDefault(module.source(), List.of())).check(module));
            }
        }
        return problems;
    }

    private List<Diagnostic> check(TypedModule module) {
        for (Matches.Site site : Matches.in(module)) {
            check(site, false);
            if (site.kind() == Matches.Kind.MATCH) {
                check(site, true);
            }
        }
        if (problems.size() > 1) {
            problems.sort(Comparator.comparingInt(problem -> problem.span().start()));
        }
        return problems;
    }

    /** The value clauses and the exception clauses of a {@code match} are checked apart. */
    private void check(Matches.Site site, boolean exceptions) {
        Type matched = Predefined.EXN.of();
        List<MatchCheck.Clause> clauses = new ArrayList<>();
        long parts = 0;
        for (Case clause : site.cases()) {
            Optional<TypedPattern> part = exceptions ? clause.exceptionPart() : clause.valuePart();
            if (part.isPresent()) {
                TypedPattern pattern = part.get();
                matched = clauses.isEmpty() ? pattern.type() : matched;
                Shape shape = pattern.accept(shapes);
                clauses.add(new MatchCheck.Clause(
                        shape, pattern.span(), clause.guard() != null, clause.body() instanceof TypedExpr.Unreachable));
                parts += shape.size;
                if (parts > MAX_PARTS) {
                    report(new MatchProblem.TooComplex(site.span(), MAX_PARTS), site.span());
                    return;
                }
            }
        }
        if (clauses.isEmpty() || (clauses.size() == 1 && clauses.get(0).isTrivial())) {
            return;
        }
        boolean total = !exceptions && site.kind() != Matches.Kind.HANDLERS;
        // The span of a local let starts before the binding that its attributes govern.
        Span governed = site.kind() == Matches.Kind.BINDING ? clauses.get(0).span() : site.span();
        // OCaml seeks unused alternatives in a let only if it takes it for a match, which fails at the keyword.
        boolean plainLet = site.kind() == Matches.Kind.BINDING && site.span().equals(governed);
        Inhabitants inhabitants =
                new Inhabitants(matched, site.modulePath(), site.cases().get(0).context());
        for (MatchProblem problem : MatchCheck.run(site.span(), clauses, inhabitants, total)) {
            if (!plainLet || !(problem instanceof MatchProblem.UnusedAlternative)) {
                report(problem, governed);
            }
        }
    }

    private void report(MatchProblem problem, Span governed) {
        if (filter == null || filter.allows(problem, governed)) {
            problems.add(problem);
        }
    }
}
