package matchc.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CommandLineTest {
    private static final byte[] LINE = "java\0Main\0gr\u00fcn\0\0".getBytes(UTF_8);

    @Test
    void readsSpoiltArgumentsAgain() {
        assertThat(CommandLine.repaired(new String[] {"gr\ufffd\ufffdn", ""}, LINE))
                .containsExactly("gr\u00fcn", "");
    }

    @Test
    void keepsArgumentsThatCameFromElsewhere() {
        assertThat(CommandLine.repaired(new String[] {"\ufffd", ""}, LINE)).containsExactly("\ufffd", "");
    }
}
