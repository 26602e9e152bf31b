package matchc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExplainCommandTest {
    private static final String SOURCE = """
            let one f = function 0 -> f 0 | 1 -> f 1 | _ -> f 2
            let other = function None -> 0 | Some n -> n
            """;

    @TempDir
    Path directory;

    @BeforeEach
    void writeSources() throws IOException {
        Files.writeString(directory.resolve("two.ml"), SOURCE);
        Files.writeString(directory.resolve("none.ml"), "let x = 1\n");
        Files.writeString(directory.resolve("wrong.ml"), "let x = 1 + \"a\"\n");
        Files.writeString(directory.resolve("wrong.soup"), "soup 1\nfunction f {\n");
    }

    private Result explain(String line) {
        return Result.of(directory, "explain " + line);
    }

    @Test
    void explainsEveryMatchOrTheNamedOne() {
        assertThat(explain("./two.ml").out())
                .containsSubsequence("== Two.one", "longest path", "switch n:", "== Two.other");
        assertThat(explain("./two.ml --function other").out())
                .contains("Two.other")
                .doesNotContain("Two.one");
        assertThat(explain("./none.ml").out()).startsWith("There is no match in ");
        assertThat(explain("../examples/soup/figure12.soup").out()).contains("if x is Box and (y1 := x.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "./two.ml --dot",
                "--dot ./two.ml",
                "--dot --full ./two.ml",
                "./two.ml --dot final",
                "--dot=final ./two.ml"
            })
    void dotIsOfTheFinalTreeUnlessToldOtherwise(String line) {
        assertThat(explain(line).out())
                .startsWith("digraph")
                .contains("Two.one: final tree")
                .doesNotContain("naive");
    }

    @Test
    void writesTheSamePageEachTime() {
        assertThat(explain("./two.ml --html ./new/a.html --svg ./a.svg")).isEqualTo(new Result(0, "", ""));
        explain("./two.ml --html ./b.html");
        assertThat(directory.resolve("new/a.html")).hasSameBinaryContentAs(directory.resolve("b.html"));
        assertThat(directory.resolve("a.svg")).content().startsWith("<svg");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ./two.ml --function three --html ./out.html | 2 | no function is called `three`; try Two.one, Two.other
            ./two.ml --dot last                         | 2 | no stage is called `last`
            ./two.ml --html ./two.ml                    | 2 | needs a file of its own
            ./two.ml --html ./two.ml/out.html           | 2 | error[unwritable-output]
            ./two.ml --split-budget -1                  | 2 | budget
            ./two.ml ./wrong.soup                       | 2 | or one .soup file
            ./missing.ml                                | 2 | error[unreadable-file]
            ./wrong.ml --html ./out.html                | 1 | wrong.ml:1:13: error[
            ./wrong.soup --html ./out.html              | 1 | error[syntax]
            """)
    void refusesWithOneMessageAndWritesNothing(String line, int status, String message) {
        Result result = explain(line);
        assertThat(result.status()).isEqualTo(status);
        assertThat(result.err()).contains(message);
        assertThat(result.out()).isEmpty();
        assertThat(directory.resolve("out.html")).doesNotExist();
        assertThat(directory.resolve("two.ml")).hasContent(SOURCE);
    }
}
