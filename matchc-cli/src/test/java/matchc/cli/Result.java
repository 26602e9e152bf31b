package matchc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import matchc.testing.Run;

/** How one use of the command ended. */
record Result(int status, String out, String err) {
    /** Runs the command in this JVM. A word that starts with {@code ./} names a file in {@code directory}. */
    static Result of(Path directory, String line) {
        List<String> words = new ArrayList<>();
        for (String word : line.isEmpty() ? new String[0] : line.split(" ", -1)) {
            words.add(
                    word.startsWith("./") ? directory.resolve(word.substring(2)).toString() : word);
        }
        Run run = Run.of("", () -> Main.run(words, new Console(utf8(System.out), utf8(System.err), false)));
        return new Result(run.status(), run.output(), run.errors());
    }

    private static PrintStream utf8(PrintStream stream) {
        return new PrintStream(stream, true, UTF_8);
    }
}
