package matchc.explain;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import matchc.explain.outline.Pseudocode;
import matchc.frontend.Frontend;
import matchc.frontend.diagnostic.Outcome;
import matchc.frontend.expand.Expansion;
import matchc.frontend.source.SourceFile;
import ocse.Pipeline;
import ocse.Soup;

/** Explains sources for the tests. */
public final class Explanations {
    /** A program whose strings, comments and names would all mean something in HTML, JavaScript or DOT. */
    public static final String HOSTILE = """
            let ( <|& ) s = match s with (* </pre><img src=x onerror=alert(1)> {{script}} *)
              | "</script><script>document.title='owned'</script>" -> "<b>&amp;</b>"
              | "\\"]; evil [label=\\"\\\\N" -> "`${1}` <!--"
              | "\\027[2J" -> "\u001b[2J"
              | _ -> "</title></svg><img src=x>"
            """;

    private Explanations() {}

    public static Explanation ml(String text) {
        return ml(text, 2);
    }

    public static Explanation ml(String text, int level) {
        return ml(new SourceFile("test.ml", text), null, Pipeline.level(level));
    }

    public static Explanation ml(SourceFile file, String function, Pipeline pipeline) {
        Outcome<Expansion> expansion = new Frontend((phase, nanos) -> {}).expand(List.of(file));
        return Explanation.ofMl(
                expansion
                        .value()
                        .orElseThrow(() -> new AssertionError(
                                expansion.diagnostics().get(0).message())),
                List.of(file),
                function,
                pipeline);
    }

    /** A file by its path from the root of the project. */
    public static Explanation file(String path) {
        return file(path, 2);
    }

    public static Explanation file(String path, int level) {
        return path.endsWith(".soup")
                ? Explanation.ofSoup(Soup.parse(read(path)).orThrow(), path, null, Pipeline.level(level))
                : ml(new SourceFile(path, read(path)), null, Pipeline.level(level));
    }

    public static String read(String path) {
        try {
            return Files.readString(Path.of("..", path));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static Reduction first(Explanation explanation) {
        return explanation.reductions().get(0);
    }

    /** Pseudocode without its remarks. */
    public static String code(Reduction reduction, Stage stage) {
        return Pseudocode.of(reduction.outline(stage).nodes()).stream()
                .map(line -> "  ".repeat(line.depth()) + line.text() + "\n")
                .collect(Collectors.joining());
    }

    /** A match on {@code count} pairs of numbers. */
    public static String rules(int count) {
        StringBuilder text = new StringBuilder("let rule f x y = match x, y with\n");
        for (int i = 0; i < count; i++) {
            text.append("  | %d, %d -> f %d\n".formatted(i % 40, i / 40, i));
        }
        return text + "  | _ -> 0\n";
    }
}
