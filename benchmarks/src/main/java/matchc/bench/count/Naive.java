package matchc.bench.count;

import java.util.List;
import matchc.frontend.Frontend;
import matchc.frontend.diagnostic.Outcome;
import matchc.frontend.expand.Expansion;
import matchc.frontend.source.SourceFile;
import ocse.ir.Program;

/** The front end alone, so that one expansion can go through several pipelines. */
public final class Naive {
    private Naive() {}

    public static Program expand(String source) {
        Outcome<Expansion> outcome =
                new Frontend((phase, nanos) -> {}).expand(List.of(new SourceFile("bench.ml", source)));
        return outcome.value()
                .orElseThrow(
                        () -> new IllegalArgumentException(outcome.diagnostics().toString()))
                .program();
    }
}
