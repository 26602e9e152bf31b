package ocse;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import ocse.analysis.CommonArguments.Analysis;
import ocse.cse.Extension;
import ocse.cse.OnlineCse;
import ocse.dce.EliminateDeadCode;
import ocse.dispatch.LowerSwitches;
import ocse.ir.Cont;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.Program;
import ocse.ir.Term;
import ocse.prepare.calls.Contify;
import ocse.prepare.calls.Inline;
import ocse.prepare.calls.LoopTailCalls;
import ocse.prepare.values.CommonArg;
import ocse.prepare.values.ReplaceScalars;
import ocse.prepare.values.ThreadJumps;
import ocse.split.SplitJoins;
import ocse.switches.FormSwitches;
import ocse.switches.MergeArms;
import ocse.switches.Tabulate;

/** Every pass, by name. {@code docs/passes.md} describes them. */
public final class Passes {
    /** How many times its tests {@code split-joins} lets a function have, unless told otherwise. */
    public static final double DEFAULT_SPLIT_BUDGET = SplitJoins.DEFAULT_GROWTH;

    static final Pass CLASSIC_CSE = cse("classic-cse", "CSE from facts computed beforehand (figure 11)", Set.of());
    static final Pass BRANCH_CSE = cse(
            "branch-cse", "classic CSE that also folds branches (figures 13 to 15)", Set.of(Extension.BRANCH_FOLDING));
    static final Pass ONLINE_CSE = cse(
            "online-cse",
            "turn chains of tests into decision trees (figures 18 to 22)",
            EnumSet.allOf(Extension.class));
    static final Pass SIMPLIFY =
            cseWithout("simplify", "online CSE that forwards no edge, so chains keep their shape", Extension.CONTEXT);
    static final Pass THREAD_JUMPS =
            new Pass("thread-jumps", "take edges past joins that only pass on or test a value", ThreadJumps::run);
    static final Pass SPLIT_JOINS = splitJoins(DEFAULT_SPLIT_BUDGET);
    static final Pass FORM_SWITCHES =
            new Pass("form-switches", "turn chains of tests on one variable into switches", FormSwitches::run);
    static final Pass MERGE_ARMS =
            new Pass("merge-arms", "share the code of arms that differ only in constants", MergeArms::run);
    static final Pass TABULATE = new Pass("tabulate", "turn switches that yield constants into tables", Tabulate::run);

    static final Pass TAIL_CALLS =
            new Pass("tail-calls", "turn self and mutual tail calls into jumps", LoopTailCalls::run);
    static final Pass CONTIFY =
            new Pass("contify", "move a function that returns to one place into its caller", Contify::run);
    static final Pass INLINE = new Pass("inline", "copy small functions into their callers", Inline::run);
    static final Pass COMMON_ARG = commonArg("common-arg", Analysis.DOMINATOR);
    static final Pass SCALAR_REPLACE =
            new Pass("scalar-replace", "turn allocations that do not escape into variables", ReplaceScalars::run);
    static final Pass DCE = new Pass("dce", "remove what is never used", EliminateDeadCode::run);

    static final Pass DIRECT_CALLS =
            new Pass("direct-calls", "simplify and dce for the functions that make closures", Passes::directCalls);

    private static final List<Pass> ALL = List.of(
            TAIL_CALLS,
            CONTIFY,
            INLINE,
            COMMON_ARG,
            commonArg("common-arg-syntactic", Analysis.SYNTACTIC),
            commonArg("common-arg-fixpoint", Analysis.FIXPOINT),
            SCALAR_REPLACE,
            DCE,
            CLASSIC_CSE,
            BRANCH_CSE,
            ONLINE_CSE,
            cseWithout("online-cse-no-context", "online CSE without context-sensitive folding", Extension.CONTEXT),
            cseWithout("online-cse-no-recalculation", "online CSE without recalculation", Extension.RECALCULATION),
            cseWithout("online-cse-no-elision", "online CSE without eager elision", Extension.ELISION),
            cseWithout("online-cse-no-constants", "online CSE exactly as the paper has it", Extension.CONSTANTS),
            SIMPLIFY,
            DIRECT_CALLS,
            THREAD_JUMPS,
            SPLIT_JOINS,
            FORM_SWITCHES,
            MERGE_ARMS,
            TABULATE,
            new Pass("lower-switches", "write switches out as compares, searches and jump tables", LowerSwitches::run));

    private Passes() {}

    public static List<Pass> all() {
        return ALL;
    }

    public static Optional<Pass> named(String name) {
        return ALL.stream().filter(pass -> pass.name().equals(name)).findFirst();
    }

    /** The pass {@code split-joins}, under which a function may come to have {@code budget} times its tests. */
    public static Pass splitJoins(double budget) {
        if (Double.isNaN(budget) || budget < 0) {
            throw new IllegalArgumentException("the budget for splitting must be 0 or more, not " + budget);
        }
        return new Pass(
                "split-joins",
                "copy loads and tests so that joins forget nothing",
                program -> SplitJoins.run(program, budget));
    }

    private static Program directCalls(Program program) {
        Set<Extension> extensions = EnumSet.complementOf(EnumSet.of(Extension.CONTEXT));
        return EliminateDeadCode.run(OnlineCse.run(program, extensions, Passes::makesClosure), Passes::makesClosure);
    }

    private static boolean makesClosure(Function function) {
        for (Cont cont : function.conts().values()) {
            if (cont.term() instanceof Term.Continue step && step.expr() instanceof Expr.Closure) {
                return true;
            }
        }
        return false;
    }

    private static Pass commonArg(String name, Analysis analysis) {
        String summary = "drop parameters that always get one value, by the "
                + analysis.name().toLowerCase(Locale.ROOT) + " analysis";
        return new Pass(name, summary, program -> CommonArg.run(program, analysis));
    }

    private static Pass cseWithout(String name, String summary, Extension extension) {
        return cse(name, summary, EnumSet.complementOf(EnumSet.of(extension)));
    }

    private static Pass cse(String name, String summary, Set<Extension> extensions) {
        return new Pass(name, summary, program -> OnlineCse.run(program, extensions));
    }
}
