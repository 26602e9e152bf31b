package matchc.mixed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** ML's exceptions behave as Java expects of its own. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ExceptionsTest {
    private static MixedProgram program;

    @BeforeAll
    static void compile(@TempDir Path scratch) throws IOException {
        program = new MixedProgram("exceptions", scratch);
    }

    @Test
    void oneThatIsSerializedStillMatchesItsHandler() throws IOException {
        assertThat(program.outcomes("serialized"))
                .containsOnly("[Stop, Not_found, Division_by_zero, shared, line 19, 2, 3 99999 7 false 5]");
    }

    @Test
    void twoRaisesOfOneValueMeetInTryWithResourcesAndLeaveNothingBehind() throws IOException {
        assertThat(program.outcomes("suppressed")).containsOnly("14 [1]");
    }

    @Test
    void aHandlerGetsTheValueThatWasRaisedAndJavaTheObjectThatItThrew() throws IOException {
        assertThat(program.outcomes("identities")).containsOnly("true true");
    }
}
