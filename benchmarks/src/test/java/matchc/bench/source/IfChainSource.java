package matchc.bench.source;

import static matchc.bench.source.Text.arguments;
import static matchc.bench.source.Text.join;

import java.util.ArrayList;
import java.util.List;
import matchc.bench.workload.Pattern;
import matchc.bench.workload.Workload;

/** A workload in ML as a chain of {@code if}s. Only a constructor with fields needs a one-clause match. */
public final class IfChainSource {
    private IfChainSource() {}

    /** The same types and function as {@link MlSource#match} gives. */
    public static String of(Workload workload) {
        String chain = join(
                "",
                workload.clauses(),
                (i, row) -> "  if " + conjunction(row, "x") + " then (" + MlSource.arm(workload, i) + ") else\n");
        return MlSource.declarations(workload) + MlSource.function(workload, chain + "  0\n");
    }

    /** The condition that the variables named by the prefix and a position match the patterns. */
    private static String conjunction(List<Pattern> patterns, String prefix) {
        List<String> conditions = new ArrayList<>();
        for (int i = 0; i < patterns.size(); i++) {
            if (!patterns.get(i).equals(Pattern.ANY)) {
                conditions.add(condition(patterns.get(i), prefix + i));
            }
        }
        return conditions.isEmpty() ? "true" : String.join(" && ", conditions);
    }

    private static String condition(Pattern pattern, String variable) {
        if (pattern instanceof Pattern.Built built && !built.fields().isEmpty()) {
            String prefix = variable + "_";
            String fields = arguments(built.fields(), (i, field) -> field.equals(Pattern.ANY) ? "_" : prefix + i);
            return "(match " + variable + " with " + built.constructor() + fields + " -> "
                    + conjunction(built.fields(), prefix) + " | _ -> false)";
        }
        return variable + " = " + MlSource.pattern(pattern);
    }
}
