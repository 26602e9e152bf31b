package ocse.analysis;

import java.util.LinkedHashSet;
import java.util.Set;
import ocse.ir.Function;
import ocse.ir.Program;

/** The functions that code outside a program may call, which must therefore stay. */
public final class EntryPoints {
    private EntryPoints() {}

    /** The exported ones. A program that exports none is a fragment, of which any function may be wanted. */
    public static Set<String> of(Program program) {
        Set<String> names = new LinkedHashSet<>();
        for (Function function : program.functions().values()) {
            if (function.header().exported()) {
                names.add(function.name());
            }
        }
        return names.isEmpty() ? program.functions().keySet() : names;
    }
}
