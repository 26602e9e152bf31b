package matchc.frontend.diagnostic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import matchc.frontend.source.SourceFile;
import matchc.frontend.source.Span;
import org.junit.jupiter.api.Test;

class RendererTest {
    private record Sample(Span span, List<Label> labels) implements Diagnostic {
        @Override
        public String name() {
            return "sample";
        }

        @Override
        public String message() {
            return "look here";
        }
    }

    private static Diagnostic at(String text, String marked, Diagnostic.Label... labels) {
        int start = text.indexOf(marked);
        return new Sample(new SourceFile("t.ml", text).span(start, start + marked.length()), List.of(labels));
    }

    @Test
    void underlinesPastTabsAndWideCharacters() {
        assertThat(Renderer.render(at("\n\t\"漢\" bad\nmore", "bad\nmo"))).isEqualTo("""
                t.ml:2:6: error[sample]: look here
                  |
                2 |     "漢" bad
                  |          ^^^
                """);
    }

    @Test
    void showsALabelInAnotherFile() {
        Span other = new SourceFile("u.ml", "let y").span(4, 5);
        assertThat(Renderer.render(at("x", "x", new Diagnostic.Label(other, "and here"))))
                .isEqualTo("""
                t.ml:1:1: error[sample]: look here
                  |
                1 | x
                  | ^
                 --> u.ml:1:5
                  |
                1 | let y
                  |     - and here
                """);
    }

    @Test
    void cutsALongLineAroundTheSpan() {
        List<String> lines = Renderer.render(at("(".repeat(100_000) + "x" + ")".repeat(100_000), "x"))
                .lines()
                .toList();
        assertThat(lines.get(2)).hasSizeLessThan(200).startsWith("1 | ...(").endsWith(")...");
        assertThat(lines.get(3).indexOf('^')).isEqualTo(lines.get(2).indexOf('x'));
    }

    @Test
    void cutsTheMiddleOutOfAnEndlessMessage() {
        Diagnostic error = new FileError.Unreadable("t.ml", "x".repeat(1_000_000) + " the end");
        assertThat(Renderer.render(error))
                .hasSizeLessThan(1100)
                .contains("cannot read", "x ... x")
                .endsWith("the end\n");
    }

    @Test
    void escapeCodesComeOnlyFromColour() {
        Diagnostic diagnostic = at("\033[2J x", "x");
        assertThat(Renderer.render(diagnostic)).doesNotContain("\033");
        assertThat(Renderer.render(diagnostic, true)).contains("\033[1;31m");
        assertThat(Renderer.render(diagnostic, true).replaceAll("\033\\[[0-9;]*m", ""))
                .isEqualTo(Renderer.render(diagnostic));
    }
}
