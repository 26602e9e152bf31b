package matchc.mixed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import matchc.api.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Under {@code --exact}, text that passes between ML and Java is converted or refused. */
class ExactTextTest {
    @Test
    void isNeverGarbled(@TempDir Path scratch) throws IOException {
        MixedProgram program = new MixedProgram(
                "exact", scratch, Options.defaults().withExact(true).withVerify(true));
        assertThat(program.outcomes("converts"))
                .containsOnly("€é 3 h<e9> <fc> (2, 5) Word[text=<fc>] [\"a\"; \"b\"] <e9>12");
        assertThat(program.outcomes("fails")).containsOnly("<e7>a");
        assertThat(program.outcomes("refuses")).allMatch(outcome -> outcome.contains("only as a string of its own"));
    }
}
