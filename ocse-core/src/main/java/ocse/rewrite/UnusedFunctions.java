package ocse.rewrite;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import ocse.analysis.EntryPoints;
import ocse.analysis.References;
import ocse.ir.Function;
import ocse.ir.Program;

/** Drops the functions that none of the {@link EntryPoints} leads to, by calls or by closures. */
public final class UnusedFunctions {
    private UnusedFunctions() {}

    public static Program drop(Program program) {
        Set<String> used = new HashSet<>(EntryPoints.of(program));
        Deque<String> pending = new ArrayDeque<>(used);
        while (!pending.isEmpty()) {
            References references = References.of(program.function(pending.pop()));
            for (List<String> names : List.of(references.called(), references.closedOver())) {
                for (String name : names) {
                    if (used.add(name)) {
                        pending.push(name);
                    }
                }
            }
        }
        if (used.size() == program.functions().size()) {
            return program;
        }
        List<Function> kept = new ArrayList<>(program.functions().values());
        kept.removeIf(function -> !used.contains(function.name()));
        return program.withFunctions(kept);
    }
}
