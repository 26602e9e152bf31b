package matchc.frontend.infer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import matchc.frontend.diagnostic.Outcome;
import matchc.frontend.typed.TypedProgram;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Small programs get the types that OCaml gives them, or are refused as OCaml refuses them. */
class VerdictsTest {
    @TestFactory
    Stream<DynamicTest> agreesOnTheCoreLanguage() throws IOException {
        return verdictsIn("verdicts.txt");
    }

    @TestFactory
    Stream<DynamicTest> agreesOnModulesLabelsRowsAndGadts() throws IOException {
        return verdictsIn("module-verdicts.txt");
    }

    private static Stream<DynamicTest> verdictsIn(String resource) throws IOException {
        List<String> lines;
        try (InputStream stream = VerdictsTest.class.getResourceAsStream(resource)) {
            lines = new String(stream.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                    .toList();
        }
        assertThat(lines).hasSizeGreaterThan(400);
        return IntStream.range(0, lines.size() / 2)
                .mapToObj(i -> DynamicTest.dynamicTest(
                        lines.get(2 * i),
                        () -> agree(lines.get(2 * i), lines.get(2 * i + 1).strip())));
    }

    private static void agree(String program, String verdict) {
        Outcome<TypedProgram> outcome = Checking.check(program);
        String found = outcome.value().isPresent()
                ? verdict.equals("accepted") ? "accepted" : ("ok " + Checking.types(Checking.accepted(outcome))).strip()
                : verdict.equals("error")
                        ? "error"
                        : "error " + outcome.diagnostics().get(0).span().column();
        assertThat(found).as(program).isEqualTo(verdict);
    }
}
