package ocse.cse;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.UnaryOperator;
import ocse.ir.Program;

/**
 * {@link OnlineCse} with a choice of extensions, as a function from program to program.
 *
 * @param splitBudget how many times its tests a function may come to have by splitting
 */
public record Variant(Set<Extension> extensions, double splitBudget) implements UnaryOperator<Program> {
    /** The densest sets of rewrite rules measured need 2.2. */
    public static final double DEFAULT_SPLIT_BUDGET = 2.5;

    /** Figure 11. */
    public static final Variant CLASSIC = new Variant(Set.of(), 0);

    /** Every extension. */
    public static final Variant SPLITTING = new Variant(EnumSet.allOf(Extension.class), DEFAULT_SPLIT_BUDGET);

    /** Every extension but splitting. */
    public static final Variant ONLINE = SPLITTING.without(Extension.SPLITTING);

    public Variant {
        extensions = Set.copyOf(extensions);
    }

    public Variant without(Extension extension) {
        Set<Extension> rest = EnumSet.noneOf(Extension.class);
        rest.addAll(extensions);
        rest.remove(extension);
        return new Variant(rest, splitBudget);
    }

    public boolean has(Extension extension) {
        return extensions.contains(extension);
    }

    @Override
    public Program apply(Program program) {
        return OnlineCse.run(program, this, function -> true);
    }
}
