package matchc.backend.lower;

import java.util.HashSet;
import java.util.Set;
import ocse.ir.Program;
import ocse.rewrite.ReturnDirectly;

/**
 * Finds the functions whose tail calls lead to a closure. Their public methods begin a new chain of tail calls, so a loop
 * through one of those and a client's closure would take stack.
 */
public final class OpenChains {
    private OpenChains() {}

    public static Set<String> of(Program program) {
        TailChains chains = new TailChains(program.mapFunctions(function -> ReturnDirectly.run(function, program)));
        Set<String> open = new HashSet<>(program.functions().keySet());
        open.removeIf(function -> !chains.reachesClosure(function));
        return open;
    }
}
