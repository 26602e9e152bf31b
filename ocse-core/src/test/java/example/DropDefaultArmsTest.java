package example;

import static ocse.testing.PassAssertions.assertLeavesAlone;
import static ocse.testing.PassAssertions.assertPreservesBehaviour;
import static ocse.testing.PassAssertions.assertRewrites;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Tests the example of {@code docs/architecture.md}, and that the page shows it as it is. */
class DropDefaultArmsTest {
    private static String function(String arms) {
        return "function f { k(x): switch x [" + arms + "] else b  a(): raise #Exit  b(): raise #Not_found }";
    }

    @Test
    void dropsAnArmThatGoesToTheDefault() {
        assertRewrites(DropDefaultArms::run, function("1 -> a, 2 -> b"), function("1 -> a"));
    }

    @Test
    void leavesOtherArmsAlone() {
        assertLeavesAlone(DropDefaultArms::run, function("1 -> a, 2 -> a"));
    }

    @Test
    void keepsTheMeaning() {
        assertPreservesBehaviour(DropDefaultArms::run, 40, 0.05);
    }

    @Test
    void thePageShowsThisCode() throws IOException {
        String source = Files.readString(Path.of("src/test/java/example/DropDefaultArms.java"));
        assertThat(Files.readString(Path.of("../docs/architecture.md")))
                .contains(source.substring(source.indexOf("/**")));
    }
}
