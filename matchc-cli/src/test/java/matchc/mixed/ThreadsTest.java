package matchc.mixed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Many threads make their first calls at once. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ThreadsTest {
    private static MixedProgram program;

    @BeforeAll
    static void compile(@TempDir Path scratch) throws IOException {
        program = new MixedProgram("threads", scratch);
    }

    @Test
    void allWaitForOneRunOfTheTopLevelAndOfALazyValue() throws IOException {
        assertThat(program.outcomes("topLevelAndLazy")).containsOnly("[998001 true] (1, 1)");
        assertThat(program.outcomes("pureTopLevel")).containsOnly("[9999800001]");
    }

    @Test
    void theLibrarysOwnStateLosesNothing() throws IOException {
        assertThat(program.outcomes("randomNumbers")).containsOnly("true");
        assertThat(program.outcomes("printers")).containsOnly("[known]");
    }

    @Test
    void threadsThatMainStartsMayPrint() throws IOException {
        assertThat(program.outcomes("printingFromMain"))
                .map(output -> output.equals("a line of some length\n".repeat(6 * 20_000)))
                .containsOnly(true);
    }
}
