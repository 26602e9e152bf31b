package ocse;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import ocse.analysis.CommonArguments.Analysis;
import ocse.analysis.References;
import ocse.cse.Extension;
import ocse.cse.OnlineCse;
import ocse.cse.Variant;
import ocse.dce.EliminateDeadCode;
import ocse.dispatch.LowerSwitches;
import ocse.ir.Function;
import ocse.ir.Program;
import ocse.prepare.calls.Contify;
import ocse.prepare.calls.Inline;
import ocse.prepare.calls.LoopTailCalls;
import ocse.prepare.values.CommonArg;
import ocse.prepare.values.ReplaceScalars;
import ocse.prepare.values.ThreadJumps;
import ocse.switches.FormSwitches;
import ocse.switches.MergeArms;
import ocse.switches.Tabulate;

/** Every pass, by name. {@code docs/passes.md} describes them. */
public final class Passes {
    /** How many times its tests splitting lets a function have, unless told otherwise. */
    public static final double DEFAULT_SPLIT_BUDGET = Variant.DEFAULT_SPLIT_BUDGET;

    private static final String SPLITTING = "split-joins";

    /** The extensions of {@code online-cse} that can be left out of it. */
    private static final Map<String, Extension> EXTENSIONS = Map.of(
            "context",
            Extension.CONTEXT,
            "recalculation",
            Extension.RECALCULATION,
            "elision",
            Extension.ELISION,
            "constants",
            Extension.CONSTANTS,
            SPLITTING,
            Extension.SPLITTING);

    static final Pass CLASSIC_CSE =
            new Pass("classic-cse", "CSE from facts computed beforehand (figure 11)", Variant.CLASSIC);
    static final Pass BRANCH_CSE = new Pass(
            "branch-cse",
            "classic CSE that also folds branches (figures 13 to 15)",
            new Variant(Set.of(Extension.BRANCH_FOLDING), 0));
    static final Pass ONLINE_CSE = onlineCse(Variant.ONLINE);
    static final Pass ONLINE_CSE_WITH_SPLITTING = onlineCse(Variant.SPLITTING);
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
                SPLITTING,
                "online CSE that copies loads and tests so that joins forget nothing",
                new Variant(Variant.SPLITTING.extensions(), budget));
    }

    /** The names under which {@link Pipeline#without} leaves an extension out of {@code online-cse}. */
    public static List<String> extensions() {
        return EXTENSIONS.keySet().stream().sorted().toList();
    }

    /** A pass without the extension of a name, if it is {@code online-cse}. Any other stays as it is. */
    static Pass withoutExtension(Pass pass, String name) {
        Extension extension = EXTENSIONS.get(name);
        return extension != null && pass.name().equals(ONLINE_CSE.name()) && pass.rewrite() instanceof Variant variant
                ? onlineCse(variant.without(extension))
                : pass;
    }

    /** What becomes of a pass when another replaces its namesakes. Splitting is replaced inside {@code online-cse}. */
    static List<Pass> replace(Pass pass, Pass replacement) {
        if (pass.name().equals(replacement.name())) {
            return List.of(replacement);
        }
        if (!replacement.name().equals(SPLITTING)
                || !(pass.rewrite() instanceof Variant variant && variant.has(Extension.SPLITTING))) {
            return List.of(pass);
        }
        return replacement.rewrite() instanceof Variant other
                ? List.of(onlineCse(new Variant(variant.extensions(), other.splitBudget())))
                : List.of(replacement, withoutExtension(pass, SPLITTING));
    }

    private static Pass onlineCse(Variant variant) {
        return new Pass("online-cse", "turn chains of tests into decision trees (figures 18 to 22)", variant);
    }

    private static Program directCalls(Program program) {
        Program simplified = OnlineCse.run(program, Variant.ONLINE.without(Extension.CONTEXT), Passes::makesClosure);
        return EliminateDeadCode.run(simplified, Passes::makesClosure);
    }

    private static boolean makesClosure(Function function) {
        return !References.of(function).closedOver().isEmpty();
    }

    private static Pass commonArg(String name, Analysis analysis) {
        String summary = "drop parameters that always get one value, by the "
                + analysis.name().toLowerCase(Locale.ROOT) + " analysis";
        return new Pass(name, summary, program -> CommonArg.run(program, analysis));
    }

    private static Pass cseWithout(String name, String summary, Extension extension) {
        return new Pass(name, summary, Variant.ONLINE.without(extension));
    }
}
