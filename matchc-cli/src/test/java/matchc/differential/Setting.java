package matchc.differential;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import matchc.api.Compilation;
import matchc.api.CompilerBug;
import matchc.api.Matchc;
import matchc.api.Options;
import matchc.api.Source;
import matchc.testing.Run;

/** The ways of running matchc that must all agree with OCaml. */
enum Setting {
    O0(Options.defaults().withLevel(0)),
    O1(Options.defaults().withLevel(1)),
    O2(Options.defaults().withLevel(2)),
    /** A budget that runs out in the middle of many matches. */
    O2_TINY_BUDGET(Options.defaults().withLevel(2).withSplitBudget(0.6));

    private static final Map<String, Integer> OCAML_NUMBERS =
            Map.of("non-exhaustive", 8, "unused-clause", 11, "unused-alternative", 12);

    @SuppressWarnings("ImmutableEnumChecker") // Options are immutable.
    private final Options options;

    Setting(Options options) {
        this.options = options.withVerify(true);
    }

    /** A line for each match. If the program fails as a whole, halving it finds the matches to blame. */
    List<String> behaviour(List<Match> matches) throws Exception {
        String failure;
        try {
            List<String> behaviour = run(new Batch(matches));
            if (behaviour.size() == matches.size()) {
                return behaviour;
            }
            failure = "it printed " + behaviour;
        } catch (CompilerBug | LinkageError | IllegalStateException e) {
            failure = e.toString();
        }
        if (matches.size() == 1) {
            return List.of("matchc failed: " + failure);
        }
        List<String> behaviour = new ArrayList<>(behaviour(matches.subList(0, matches.size() / 2)));
        behaviour.addAll(behaviour(matches.subList(matches.size() / 2, matches.size())));
        return behaviour;
    }

    private List<String> run(Batch batch) throws Exception {
        Compilation compilation = Matchc.compile(List.of(Source.of(Batch.FILE, batch.text())), options);
        if (!compilation.succeeded()) {
            throw new IllegalStateException(compilation.messages().toString());
        }
        List<Batch.Warning> warnings = compilation.messages().stream()
                .map(message -> new Batch.Warning(
                        OCAML_NUMBERS.getOrDefault(message.name(), 0), message.line(), message.column()))
                .toList();
        Run run = Run.of("", () -> compilation.run(Batch.FILE, List.of()));
        if (run.status() != 0) {
            throw new IllegalStateException(run.errors());
        }
        return batch.behaviour(run.output(), warnings);
    }
}
