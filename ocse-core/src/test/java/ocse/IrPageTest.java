package ocse;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds {@code docs/ir.md} to the code. */
class IrPageTest {
    private static String page() throws IOException {
        return Files.readString(Path.of("../docs/ir.md"));
    }

    @Test
    void itsExampleIsAsThePrinterWritesIt() throws IOException {
        String fence = "```soup\n";
        String rest = page().substring(page().indexOf(fence) + fence.length());
        String example = rest.substring(0, rest.indexOf("```"));
        assertThat(Soup.print(Soup.parse(example).orThrow())).isEqualTo(example);
    }

    @Test
    void itListsEveryRule() throws IOException {
        assertThat(page())
                .contains(Stream.of(Verifier.Rule.values())
                        .map(rule -> "| `" + rule.id() + "` |")
                        .toList());
    }
}
