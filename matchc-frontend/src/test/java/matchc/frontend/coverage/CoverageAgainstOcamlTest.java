package matchc.frontend.coverage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compares the warnings on random matches with ocamlc's. The property {@code matches} sets how many. */
class CoverageAgainstOcamlTest {
    private static final String TYPES = """
        type t = A | B of t * bool | C of r and r = { x : t option; y : int }
        type small = [ `P | `Q of bool ] type closed = [ small | `R of closed ]
        type _ w = I : int w | F : bool w | V : 'a -> 'a w | L : 'a w -> 'a list w | N : int w * bool w -> int w
        """;
    private static final Map<String, String> NAMES =
            Map.of("8", "non-exhaustive", "11", "unused-clause", "12", "unused-alternative");

    /** The forms of pattern for each type, where {@code <type>} stands for a further pattern. */
    private static final Map<String, List<String>> FORMS = Map.ofEntries(
            Map.entry("bool", List.of("true", "false")),
            Map.entry("int", List.of("0", "1", "(-1)")),
            Map.entry("char", List.of("'a'", "'a'..'c'", "'\\000'..'b'", "'c'..'\\255'")),
            Map.entry("t", List.of("A", "B (<t>, <bool>)", "B _", "C <r>")),
            Map.entry("r", List.of("{ x = <option>; y = <int> }", "{ x = <option> }")),
            Map.entry("option", List.of("None", "Some (<t>)")),
            Map.entry("list", List.of("[]", "[<bool>]", "(<bool>) :: (<list>)")),
            Map.entry("array", List.of("[||]", "[|<bool>|]", "[|<bool>; <bool>|]")),
            Map.entry("flags", List.of("(<bool>, <bool>, <bool>)")),
            Map.entry("mixed", List.of("(<char>, lazy (<list>))")),
            Map.entry("tag", List.of("`P", "`Q (<bool>)", "`R (<tag>)", "#small")),
            Map.entry("tags", List.of("(<tag>, <tag>)")),
            Map.entry("closed", List.of("(<tag> : closed)")),
            Map.entry("rows", List.of("((<closed>), <bool>, <tag>)")),
            Map.entry("witness", List.of("I", "F", "V _", "L (<witness>)", "N (<number>, _)")),
            Map.entry("number", List.of("I", "V (<int>)", "N (<number>, (F | V true))")),
            Map.entry(
                    "witnesses",
                    List.of(
                            "(<witness>, V _)",
                            "(V _, <witness>)",
                            "(I, <number>)",
                            "(F, F)",
                            "(L (<witness>), L _)")));

    /** The types that patterns alone do not give. */
    private static final Map<String, String> ANNOTATIONS =
            Map.of("witness", "a w", "witnesses", "a w * a w", "number", "int w");

    private static final List<String> SCRUTINEES =
            FORMS.keySet().stream().sorted().toList();
    private static final Pattern HOLE = Pattern.compile("<(\\w+)>");

    private final Random random = new Random(8);

    @Test
    void givesTheSameWarningsAtTheSamePlaces(@TempDir Path directory) throws Exception {
        String source = Stream.generate(this::match)
                .limit(Integer.getInteger("matches", 400))
                .collect(Collectors.joining("", TYPES, ""));
        List<String> expected = warningsOfOcaml(Files.writeString(directory.resolve("t.ml"), source));
        assertThat(NAMES.values()).allMatch(name -> expected.stream().anyMatch(warning -> warning.endsWith(name)));
        assertThat(CoverageTest.problems(source).stream()
                        .map(problem ->
                                problem.span().line() + ":" + problem.span().byteColumn() + " " + problem.name())
                        .sorted())
                .containsExactlyElementsOf(expected);
    }

    private String match() {
        String type = SCRUTINEES.get(random.nextInt(SCRUTINEES.size()));
        return Stream.generate(() -> " | " + pattern(type, 4) + (random.nextInt(6) == 0 ? " when g" : "") + " -> ()")
                .limit(1 + random.nextInt(6))
                .collect(Collectors.joining(
                        "", "let f (type a) g : " + ANNOTATIONS.getOrDefault(type, "_") + " -> unit = function", "\n"));
    }

    private String pattern(String type, int depth) {
        int choice = random.nextInt(10);
        if (depth == 0 || choice < (depth == 4 ? 1 : 3)) {
            return "_";
        } else if (choice >= 8) {
            return Stream.generate(() -> pattern(type, depth - 1))
                    .limit(2 + random.nextInt(2))
                    .collect(Collectors.joining(" | ", "(", ")"));
        }
        List<String> forms = FORMS.get(type);
        return HOLE.matcher(forms.get(random.nextInt(forms.size())))
                .replaceAll(hole -> pattern(hole.group(1), depth - 1).replace("\\", "\\\\"));
    }

    private static List<String> warningsOfOcaml(Path file) throws IOException, InterruptedException {
        Process ocamlc;
        try {
            ocamlc = new ProcessBuilder(
                            "ocamlc",
                            "-w",
                            "-a+8+11+12",
                            "-error-style",
                            "short",
                            "-stop-after",
                            "typing",
                            "-c",
                            file.toString())
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException missing) {
            return abort("ocamlc is not installed");
        }
        String output = new String(ocamlc.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(ocamlc.waitFor()).as(output).isZero();
        return Pattern.compile("line (\\d+), characters (\\d+)-\\d+:\\RWarning (\\d+)")
                .matcher(output)
                .results()
                .map(warning -> warning.group(1) + ":" + warning.group(2) + " " + NAMES.get(warning.group(3)))
                .sorted()
                .toList();
    }
}
