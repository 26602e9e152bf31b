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

/** Asks OCaml what matches do. {@code ocamlc} has the match compiler of {@code ocaml}, and is four times as quick. */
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
                .anyMatch(entry -> new File(entry, "ocamlc").canExecute());
    }

    /** A line for each match. If OCaml crashes, halving the program finds the matches to blame. */
    List<String> behaviour(List<Match> matches) throws IOException, InterruptedException {
        Batch batch = new Batch(matches);
        Files.writeString(directory.resolve(Batch.FILE), batch.text());
        if (run(
                "ocamlc",
                "-w",
                "-a+8+11+12",
                "-color",
                "never",
                "-error-style",
                "short",
                "-o",
                "matches",
                Batch.FILE)) {
            List<Batch.Warning> warnings = warnings(read("errors"));
            if (!run("ocamlrun", "matches")) {
                throw new IllegalStateException("the matches fail in OCaml:\n" + read("errors"));
            }
            return batch.behaviour(read("output"), warnings);
        }
        if (!read("errors").contains("Fatal error")) {
            throw new IllegalStateException("OCaml refuses a generated match:\n" + read("errors"));
        }
        if (matches.size() == 1) {
            return List.of(CRASHED);
        }
        List<String> behaviour = new ArrayList<>(behaviour(matches.subList(0, matches.size() / 2)));
        behaviour.addAll(behaviour(matches.subList(matches.size() / 2, matches.size())));
        return behaviour;
    }

    private String read(String file) throws IOException {
        return Files.readString(directory.resolve(file), StandardCharsets.ISO_8859_1);
    }

    private boolean run(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectOutput(directory.resolve("output").toFile())
                .redirectError(directory.resolve("errors").toFile())
                .start();
        if (!process.waitFor(TIME_LIMIT_MINUTES, TimeUnit.MINUTES)) {
            process.destroyForcibly();
            throw new IllegalStateException(command[0] + " did not end");
        }
        return process.exitValue() == 0;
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
