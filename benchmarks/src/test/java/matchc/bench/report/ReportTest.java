package matchc.bench.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static matchc.bench.contender.Contender.JAVA;
import static matchc.bench.contender.Contender.O2;
import static matchc.bench.contender.Contender.OCAMLOPT;
import static matchc.bench.contender.Contender.SCALA;
import static matchc.bench.report.Metric.NANOSECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import matchc.bench.contender.Missing;
import matchc.bench.report.Results.Row;
import matchc.bench.workload.Lineup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The figures here are made up. */
class ReportTest {
    private static final Path PAGE = Path.of("../docs/benchmarks.md");

    private final Results results = new Results();

    @TempDir
    Path directory;

    ReportTest() {
        for (String name : Lineup.names(Lineup.MATCHES)) {
            results.put(new Row(name, O2), NANOSECONDS, 10);
            results.put(new Row(name, JAVA), NANOSECONDS, 2000);
            results.put(new Row(name, SCALA), NANOSECONDS, 60);
            results.put(new Row(name, OCAMLOPT), NANOSECONDS, name.equals("machine") ? 5 : 20);
        }
        results.put(new Row("rewrite800", JAVA), NANOSECONDS, Missing.TOO_LARGE);
        results.put(new Row("rewrite800", SCALA), NANOSECONDS, Missing.TOO_LARGE);
    }

    @Test
    void judgesTargetsByTheFasterPeerTheMeanAndTheWorstWorkload() {
        assertThat(targets())
                .contains("| The faster of Java and Scala over -O2, under 200 clauses | none (mean) | 6.00 | |")
                // Seven ratios of 1/2 and one of 2 have the mean 2^-0.75.
                .contains("| -O2 over ocamlopt, unpredictable | mean ≤ 1 | 0.59 | met |")
                .contains("| -O2 over ocamlopt, unpredictable | each ≤ 1.25 | 2.00 on machine | missed |")
                .doesNotContain("skewed");
    }

    @Test
    void meetsNoTargetAgainstAnAbsentPeer() {
        results.put(new Row("balance", SCALA), NANOSECONDS, Missing.ABSENT);

        assertThat(targets()).containsPattern("Scala, unpredictable \\| each ≤ 1 \\| [^|]+ \\| incomplete");
    }

    @Test
    void meetsNoTargetWhereMatchcIsWrong() {
        results.put(new Row("machine", O2), NANOSECONDS, Missing.WRONG);

        assertThat(targets()).doesNotContain("| met |");
    }

    @Test
    void fillsThePageAndKeepsItsProse() throws Exception {
        Page.write(PAGE, results, directory);
        Path page = directory.resolve(Page.NAME);
        String once = Files.readString(page);
        Page.write(page, results, directory);

        assertThat(page)
                .content(UTF_8)
                .isEqualTo(once)
                .contains("## Method", "2,000", "fails: too large", "benchmarks.svg");
        var chart = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(directory.resolve("benchmarks.svg").toFile());
        assertThat(chart.getDocumentElement().getTextContent())
                .contains("rewrite200", "60.0", "Scala 3 fails: too large");
    }

    @Test
    void leavesAPageWithALostMarkerAsItIs() throws IOException {
        String damaged = Files.readString(PAGE).replaceFirst("<!-- end -->", "");
        Path page = Files.writeString(directory.resolve(Page.NAME), damaged);

        assertThatThrownBy(() -> Page.write(page, results, directory)).hasMessageContaining("generated: chart");
        assertThat(page).content(UTF_8).isEqualTo(damaged);
    }

    @Test
    void readsWhatItWrote() throws IOException {
        results.note(Results.MACHINE, "an abacus");
        Results read = Results.read(Files.writeString(directory.resolve("results.tsv"), results.text()));

        assertThat(read.text()).isEqualTo(results.text());
        assertThat(read.get(new Row("rewrite800", JAVA), NANOSECONDS)).contains(new Figure.Lacking(Missing.TOO_LARGE));
    }

    @Test
    void locatesADamagedLine() throws IOException {
        Path file = Files.writeString(directory.resolve("results.tsv"), "#machine\tan abacus\nbalance\n");

        assertThatThrownBy(() -> Results.read(file)).hasMessageContaining("results.tsv:2:");
    }

    private String targets() {
        return new Targets(results).table().replaceAll(" +", " ");
    }
}
