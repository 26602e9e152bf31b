package matchc.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchTest {
    private final StringWriter output = new StringWriter();

    @TempDir
    Path root;

    @ParameterizedTest
    @CsvSource({
        "dispatch -w lexer, has the workload lexer",
        "programs -c scala, nothing to measure",
        "boxes -c kotlin, kotlin is none of",
        "boxes --forks 0, --forks must be"
    })
    void refusesWrongUsage(String arguments, String message) {
        assertThat(run(arguments.split(" ", -1))).isEqualTo(2);
        assertThat(output.toString()).contains(message).hasLineCount(1);
    }

    @Test
    void doesNotMixTheFiguresOfTwoMachines() throws IOException {
        Path saved = Files.writeString(root.resolve("saved.tsv"), "#machine\tan abacus\n");

        assertThat(run("boxes", "--results", saved.toString())).isEqualTo(1);
        assertThat(output.toString()).contains("holds figures from an abacus");
        assertThat(saved).hasContent("#machine\tan abacus\n");
    }

    @Test
    void publishesSavedFigures() throws IOException {
        Path page = Files.copy(
                Path.of("../docs/benchmarks.md"),
                Files.createDirectory(root.resolve("docs")).resolve("benchmarks.md"));
        Path saved =
                Files.writeString(root.resolve("saved.tsv"), "lexer\tocamlopt\tunpredictable\tNANOSECONDS\t4.2E9\n");

        assertThat(run("--report-only", "--publish", "--results", saved.toString()))
                .isZero();
        assertThat(page).content(UTF_8).containsPattern("\\| lexer +\\| +4\\.20 \\|");
        assertThat(root.resolve("benchmarks/results.tsv")).hasSameTextualContentAs(saved);
    }

    private int run(String... arguments) {
        PrintWriter writer = new PrintWriter(output, true);
        return Bench.run(root, writer, writer, arguments);
    }
}
