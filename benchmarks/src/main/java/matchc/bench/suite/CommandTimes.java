package matchc.bench.suite;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import matchc.bench.contender.Builder;
import matchc.bench.contender.Command;
import matchc.bench.contender.Contender;
import matchc.bench.contender.Folders;
import matchc.bench.source.JavaSource;
import matchc.bench.source.MlSource;
import matchc.bench.workload.Workload;

/** Times a compiler as its user waits for it: the whole process, on the types and the match alone. */
final class CommandTimes {
    /** A command that takes this long varies little, and is not repeated. */
    private static final double STEADY_SECONDS = 5;

    private static final Map<String, String> SMALL_HEAP = Map.of("MATCHC_JAVA_OPTS", "-Xmx1g");

    private final String launcher;
    private final Path directory;
    private final int repeats;

    CommandTimes(Path root, Path work, int repeats) {
        this.launcher = root.resolve("bin/matchc").toString();
        this.directory = work.resolve("command");
        this.repeats = repeats;
    }

    /** Lets the launcher build the compiler, so that no timed run does. A failure shows when it is timed. */
    void prepare() throws IOException, InterruptedException {
        Command.run(Folders.holding(directory, Map.of()), List.of(launcher, "--version"));
    }

    /** The fastest run, or the first that fails. */
    Command time(Workload workload, Contender contender) throws IOException, InterruptedException {
        Command best = once(workload, contender);
        for (int run = 1; run < repeats && best.succeeded() && best.seconds() < STEADY_SECONDS; run++) {
            Command next = once(workload, contender);
            best = !next.succeeded() || next.seconds() < best.seconds() ? next : best;
        }
        return best;
    }

    private Command once(Workload workload, Contender contender) throws IOException, InterruptedException {
        if (contender == Contender.JAVA) {
            Folders.holding(
                    directory,
                    Map.of(
                            "data/Model.java",
                            JavaSource.model(workload),
                            "Rules.java",
                            JavaSource.patternSwitch(workload)));
            return Command.run(directory, Builder.javac("Rules.java", "data/Model.java"));
        }
        Folders.holding(directory, Map.of("rules.ml", MlSource.match(workload)));
        return contender == Contender.OCAMLOPT
                ? Command.run(directory, List.of("ocamlopt", "-w", "-a", "-c", "rules.ml"))
                : Command.run(directory, List.of(launcher, "rules.ml"), SMALL_HEAP);
    }
}
