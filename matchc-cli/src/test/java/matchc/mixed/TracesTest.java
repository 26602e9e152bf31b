package matchc.mixed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** At every level, a stack trace names the file and the line that raised. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class TracesTest {
    private static MixedProgram program;

    @BeforeAll
    static void compile(@TempDir Path scratch) throws IOException {
        program = new MixedProgram("traces", scratch);
    }

    private static List<String> traced(String scenario) throws IOException {
        System.setProperty("matchc.traces", "true");
        try {
            return program.outcomes(scenario);
        } finally {
            System.clearProperty("matchc.traces");
        }
    }

    @Test
    void theLineShowsThroughMergingInliningAndHandlers() throws IOException {
        assertThat(traced("innermostOwnLines"))
                .containsOnly("[8, 10, 12, 12, 20, 21, 22, 25, 26, helper.ml:4, helper.ml:2, 32, 36, 39]");
    }

    @Test
    void aFrameOfTheLibraryNamesItsOwnFile() throws IOException {
        List<String> lines;
        try (InputStream source = getClass().getResourceAsStream("/matchc/frontend/library/list.ml")) {
            lines = new String(source.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
        }
        assertThat(traced("libraryFrame")).allSatisfy(place -> {
            assertThat(place).startsWith("list.ml:");
            assertThat(lines.get(Integer.parseInt(place.substring("list.ml:".length())) - 1))
                    .contains("raise Not_found");
        });
    }
}
