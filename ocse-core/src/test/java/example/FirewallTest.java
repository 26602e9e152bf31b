package example;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import ocse.Interpreter;
import ocse.ir.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests the example of {@code docs/library.md}, and that the page shows it as it is. */
class FirewallTest {
    private static final List<String> RULES = List.of(
            "protocol=6 port=22 log",
            "protocol=17 port=53 accept",
            "protocol=6 port=80-89 accept",
            "port=0-1023 reject",
            "protocol=6 port=8080 accept",
            "protocol=1 accept");
    private static final Program CHAIN = Firewall.translate(RULES);
    private static final Program TREE = Firewall.optimize(CHAIN);

    @ParameterizedTest
    @CsvSource({
        "6, 22, log",
        "17, 22, reject",
        "17, 53, accept",
        "6, 85, accept",
        "6, 90, reject",
        "1, 0, reject",
        "6, 8080, accept",
        "17, 8080, drop",
        "1, 5000, accept",
        "2, 5000, drop"
    })
    void theTreeDecidesAsTheChainDoesAndAsksEachFieldOnce(long protocol, long port, String verdict) {
        Firewall.Packet packet = new Firewall.Packet(protocol, port);
        assertThat(Firewall.filter(CHAIN, packet).outcome()).isEqualTo(new Interpreter.Returned(verdict));
        assertThat(Firewall.filter(TREE, packet).outcome()).isEqualTo(new Interpreter.Returned(verdict));
        assertThat(Firewall.filter(TREE, packet).counts().dispatches()).isLessThanOrEqualTo(2);
    }

    @Test
    void theChainTakesNineDispatches() {
        assertThat(Firewall.filter(CHAIN, new Firewall.Packet(6, 5000)).counts().dispatches())
                .isEqualTo(9);
    }

    @Test
    void thePageShowsTheExample() throws IOException {
        String page = Files.readString(Path.of("../docs/library.md"));
        String source = Files.readString(Path.of("src/test/java/example/Firewall.java"));
        assertThat(source.lines()).hasSizeLessThan(100);
        assertThat(page).contains(source.substring(source.indexOf("/**"))).contains(RULES);
    }
}
