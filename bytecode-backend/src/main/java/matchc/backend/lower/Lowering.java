package matchc.backend.lower;

import java.util.ArrayList;
import java.util.List;
import ocse.Pass;
import ocse.Pipeline;
import ocse.switches.FuseSwitches;
import ocse.switches.Tabulate;

/** The back end's own passes, which bring a program into the form that the emitter takes. They follow all others. */
public final class Lowering {
    private static final Pass TABULATE_ESCAPES = new Pass(
            "tabulate-escapes", "make tables of switches where a few arms yield no constant", Tabulate::runWithEscapes);
    private static final Pass FUSE_SWITCHES =
            new Pass("fuse-switches", "turn a nest of switches into a lookup and one jump", FuseSwitches::run);
    private static final Pass SHARE_VALUES = new Pass("share-values", "build constant data once", ShareValues::run);
    private static final Pass NUMBER_JAVA_CASES = new Pass(
            "number-java-cases", "look Java's records and enum constants up in a hash table", NumberJavaCases::run);
    private static final Pass SPECIALIZE_FUNCTIONS = new Pass(
            "specialize-functions",
            "copy a higher-order function for each function it is given",
            SpecializeFunctions::run);
    private static final Pass KEEP_BOXES =
            new Pass("keep-boxes", "let a closure pass on the boxes of its numbers", KeepBoxes::run);
    private static final Pass INDEX_TAILS =
            new Pass("index-tails", "walk one of Java's lists by an index, not by its tails", IndexTails::run);
    private static final Pass RETURN_FAILURES = new Pass(
            "return-failures", "raise by returning, where a handler uses exceptions for control", ReturnFailures::run);
    private static final Pass PACK_ARGUMENTS =
            new Pass("pack-arguments", "pass in an array what no method can take", PackArguments::run);

    /** Those that the emitter can do without. */
    public static final List<Pass> OPTIONAL = List.of(
            TABULATE_ESCAPES,
            FUSE_SWITCHES,
            SHARE_VALUES,
            NUMBER_JAVA_CASES,
            SPECIALIZE_FUNCTIONS,
            KEEP_BOXES,
            INDEX_TAILS,
            heapRecursion(true, HeapRecursion.LIMIT),
            RETURN_FAILURES,
            bounceTailCalls(true, 1));

    private Lowering() {}

    public static Pipeline of(boolean optimizes, boolean makesTables) {
        List<Pass> passes = new ArrayList<>();
        if (makesTables) {
            passes.add(TABULATE_ESCAPES);
            passes.add(FUSE_SWITCHES);
        }
        passes.add(NUMBER_JAVA_CASES);
        if (optimizes) {
            passes.add(SPECIALIZE_FUNCTIONS);
            passes.add(KEEP_BOXES);
            passes.add(INDEX_TAILS);
        }
        passes.add(heapRecursion(optimizes, HeapRecursion.LIMIT));
        if (optimizes) {
            passes.add(RETURN_FAILURES);
            passes.add(SHARE_VALUES); // it shares constant failures too
        }
        passes.add(bounceTailCalls(optimizes, 1)); // after the two that make variants, whose tail calls it must see
        passes.add(PACK_ARGUMENTS); // last, since the others would not see through its arrays
        return Pipeline.of(passes);
    }

    /** Takes the depth from which frames go to the heap. */
    public static Pass heapRecursion(boolean optimizes, int limit) {
        return new Pass(
                "heap-recursion",
                "keep the frames of deep linear recursion on the heap",
                program -> HeapRecursion.run(program, optimizes, limit));
    }

    /** Takes what each tail call counts for. */
    public static Pass bounceTailCalls(boolean optimizes, int increment) {
        return new Pass(
                "bounce-tail-calls",
                "make tail calls through closures take bounded stack",
                program -> BounceTailCalls.run(program, optimizes, increment));
    }
}
