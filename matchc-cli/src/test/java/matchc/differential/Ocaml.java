package matchc.differential;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Asks the {@code ocaml} on the path what matches do. */
final class Ocaml {
    /** The behaviour of a match on which OCaml's own match compiler fails. */
    static final String CRASHED = "ocaml crashed";

    private static final int TIME_LIMIT_MINUTES = 5;

    private static final java.util.regex.Pattern WARNING = java.util.regex.Pattern.compile(
            "^File \"[^\"]*\", lines? (\\d+)[-\\d]*, characters (\\d+)-\\d+:\\RWarning (\\d+)",
            java.util.regex.Pattern.MULTILINE);

    private final Path directory;

    Ocaml(Path directory) {
        this.directory = directory;
    }

    static boolean isInstalled() {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .anyMatch(entry -> new File(entry, "ocaml").canExecute());
    }

    /** A line for each match. OCaml runs each as soon as it is compiled, so the output shows where it crashed. */
    List<String> behaviour(List<Match> matches) throws IOException, InterruptedException {
        List<String> behaviour = new ArrayList<>();
        while (behaviour.size() < matches.size()) {
            Batch batch = new Batch(matches.subList(behaviour.size(), matches.size()));
            Files.writeString(directory.resolve(Batch.FILE), batch.text());
            int status = run();
            String errors = Files.readString(directory.resolve("errors"), StandardCharsets.ISO_8859_1);
            behaviour.addAll(batch.behaviour(Files.readString(directory.resolve("output")), warnings(errors)));
            if (status != 0) {
                if (!errors.contains("Fatal error")) {
                    throw new IllegalStateException("ocaml refuses a generated match:\n" + errors);
                }
                behaviour.add(CRASHED);
            }
        }
        return behaviour;
    }

    private int run() throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        "ocaml", "-w", "-a+8+11+12", "-color", "never", "-error-style", "short", Batch.FILE)
                .directory(directory.toFile())
                .redirectOutput(directory.resolve("output").toFile())
                .redirectError(directory.resolve("errors").toFile())
                .start();
        if (!process.waitFor(TIME_LIMIT_MINUTES, TimeUnit.MINUTES)) {
            process.destroyForcibly();
            throw new IllegalStateException("ocaml did not end");
        }
        return process.exitValue();
    }

    private static List<Batch.Warning> warnings(String errors) {
        return WARNING.matcher(errors)
                .results()
                .map(found -> new Batch.Warning(
                        Integer.parseInt(found.group(3)),
                        Integer.parseInt(found.group(1)),
                        Integer.parseInt(found.group(2)) + 1))
                .toList();
    }
}
