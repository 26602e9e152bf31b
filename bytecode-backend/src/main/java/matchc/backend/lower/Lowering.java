package matchc.backend.lower;

import java.util.ArrayList;
import java.util.List;
import ocse.Pass;
import ocse.Pipeline;
import ocse.switches.Tabulate;

/** The back end's own passes, which bring a program into the form that the emitter takes. They follow all others. */
public final class Lowering {
    private static final Pass TABULATE_ESCAPES = new Pass(
            "tabulate-escapes", "make tables of switches where a few arms yield no constant", Tabulate::runWithEscapes);
    private static final Pass SHARE_VALUES = new Pass("share-values", "build constant data once", ShareValues::run);
    private static final Pass NUMBER_JAVA_CASES = new Pass(
            "number-java-cases", "look Java's records and enum constants up in a hash table", NumberJavaCases::run);
    private static final Pass PACK_ARGUMENTS =
            new Pass("pack-arguments", "pass in an array what no method can take", PackArguments::run);

    /** Those that the emitter can do without. */
    public static final List<Pass> OPTIONAL = List.of(TABULATE_ESCAPES, SHARE_VALUES, NUMBER_JAVA_CASES);

    private Lowering() {}

    public static Pipeline of(boolean sharesValues, boolean makesTables) {
        List<Pass> passes = new ArrayList<>();
        if (makesTables) {
            passes.add(TABULATE_ESCAPES);
        }
        if (sharesValues) {
            passes.add(SHARE_VALUES);
        }
        passes.add(NUMBER_JAVA_CASES);
        passes.add(PACK_ARGUMENTS); // last, since the others would not see through its arrays
        return Pipeline.of(passes);
    }
}
