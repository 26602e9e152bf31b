package matchc.frontend.coverage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import matchc.frontend.diagnostic.Diagnostic;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.SyntaxTree;
import matchc.frontend.syntax.WarningSetting;
import matchc.frontend.typed.Case;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.typed.TypedModule;
import matchc.frontend.typed.TypedPattern;
import matchc.frontend.typed.TypedProgram;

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
    private final Shapes shapes = new Shapes(false);
    private final Shapes possibleShapes = new Shapes(true);
    private final List<WarningSetting> settings;
    private final List<Diagnostic> problems = new ArrayList<>();

    private Coverage(List<WarningSetting> settings) {
        this.settings = settings;
    }

    /**
     * The {@link MatchProblem}s of the user's modules, each module's in source order. The trees supply the warning
     * attributes. A false refutation among them is an error.
     */
    public static List<Diagnostic> check(TypedProgram program, List<SyntaxTree> trees) {
        List<Diagnostic> problems = new ArrayList<>();
        for (TypedModule module : program.modules()) {
            for (SyntaxTree tree : trees) {
                if (!module.library() && tree.file().equals(module.source())) {
                    problems.addAll(new Coverage(tree.warningSettings()).check(module));
                }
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
        // OCaml looks into empty types only for a lone clause or for a refutation.
        boolean mindsEmptyTypes = site.cases().size() == 1;
        for (Case clause : site.cases()) {
            mindsEmptyTypes |= clause.body() instanceof TypedExpr.Unreachable;
        }
        List<MatchCheck.Clause> clauses = new ArrayList<>();
        for (Case clause : site.cases()) {
            Optional<TypedPattern> part = exceptions ? clause.exceptionPart() : clause.valuePart();
            if (part.isPresent()) {
                TypedPattern pattern = part.get();
                Shape shape = pattern.accept(mindsEmptyTypes ? possibleShapes : shapes);
                clauses.add(
                        new MatchCheck.Clause(shape, pattern.span(), clause.guard() != null, claim(clause, pattern)));
            }
        }
        if (clauses.isEmpty() || (clauses.size() == 1 && clauses.get(0).isTrivial())) {
            return;
        }
        boolean total = !exceptions && site.kind() != Matches.Kind.HANDLERS;
        // The span of a local let starts before the binding that its attributes govern.
        Span governed = site.kind() == Matches.Kind.BINDING ? clauses.get(0).span() : site.span();
        for (MatchProblem problem : MatchCheck.run(site.span(), clauses, total)) {
            if (settings.isEmpty() || WarningFilter.allows(settings, problem, governed)) {
                problems.add(problem);
            }
        }
    }

    private static MatchCheck.Claim claim(Case clause, TypedPattern pattern) {
        if (!(clause.body() instanceof TypedExpr.Unreachable)) {
            return MatchCheck.Claim.REACHABLE;
        }
        return Shapes.isImpossible(pattern) ? MatchCheck.Claim.NONE : MatchCheck.Claim.UNREACHABLE;
    }
}
