package matchc.explain.report;

import static matchc.explain.Explanations.ml;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import matchc.explain.Explanation;
import matchc.explain.Explanations;
import matchc.explain.Stage;
import ocse.Pipeline;
import ocse.ir.Program;
import ocse.testing.PassAssertions;
import ocse.testing.RandomPrograms;
import org.junit.jupiter.api.Test;

class ReportsTest {
    @Test
    void aLongStageIsCutOffUnlessAllIsAskedFor() {
        Explanation rules = ml(Explanations.rules(100));
        assertThat(TextReport.write(rules, false))
                .contains("... 41 more lines; --full prints them")
                .doesNotContain("x = 19 and y = 2");
        assertThat(TextReport.write(rules, true)).contains("x = 19 and y = 2").doesNotContain("more lines");
    }

    @Test
    void textFromTheProgramStaysText() {
        Explanation hostile = ml(Explanations.HOSTILE);
        assertThat(TextReport.write(hostile, true)).contains("\"\\027[2J\"").doesNotContain("\u001b");
        String page = Page.write(hostile);
        assertThat(page.split("</script", -1)).hasSize(3);
        assertThat(page).doesNotContain("<img", "<!--", "<b>");
        assertThat(Picture.write(hostile).orElseThrow())
                .contains("&lt;b&gt;&amp;amp;")
                .doesNotContain("<img", "<script", "\u001b");
        String dot = Dot.write(hostile, List.of(Stage.NAIVE, Stage.FINAL));
        assertThat(dot).contains("evil", "&amp;amp;");
        assertThat(dot.replaceAll("\"([^\"\\\\]|\\\\.)*\"", "")).doesNotContain("evil", "<", "\"", "\\");
    }

    @Test
    void thePictureInTheManualIsWhatTheToolMakes() {
        assertThat(Explanations.read("docs/pictures/boxes.svg"))
                .as("make it again with the command in docs/pictures/boxes.ml")
                .isEqualTo(Picture.write(Explanations.file("docs/pictures/boxes.ml"))
                        .orElseThrow());
    }

    @Test
    void anyProgramCanBeWrittenOut() {
        PassAssertions.seeds(1).forEach(seed -> {
            Program program = RandomPrograms.generate(seed);
            Explanation explanation = Explanation.ofSoup(program, "random.soup", null, Pipeline.level(2));
            assertThat(TextReport.write(explanation, true))
                    .contains(explanation.functions())
                    .doesNotContain("null");
            assertThat(Page.write(explanation)).contains("\"kind\":\"end\"");
        });
    }
}
