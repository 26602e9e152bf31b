package matchc.programs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import matchc.api.Compilation;
import matchc.api.Matchc;
import matchc.api.Options;
import matchc.api.Source;
import matchc.testing.Run;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The rules of {@code examples/lint} match on JavaParser's tree, with no Java of their own. */
class LintExampleTest {
    private static Compilation lint;

    @BeforeAll
    static void compile() throws Exception {
        Path jar = Path.of(Class.forName("com.github.javaparser.JavaParser")
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        List<Source> files = Stream.of("tree", "rules", "lint")
                .map(name -> Source.file(Path.of("../examples/lint", name + ".ml")))
                .toList();
        lint = Matchc.compile(files, Options.defaults().withVerify(true).withClassPath(List.of(jar)));
        assertThat(lint.messages()).isEmpty();
    }

    private static List<String> check(List<String> folders) throws IOException {
        Run run = Run.of("", () -> lint.run("lint", folders));
        assertThat(run.errors()).isEmpty();
        assertThat(run.status()).isZero();
        return run.output().lines().toList();
    }

    @Test
    void eachRuleFindsItsFaultAndNothingElse() throws IOException {
        Path file = Path.of("src/test/resources/lint/Faults.java");
        List<String> lines = Files.readAllLines(file);
        List<String> expected = new ArrayList<>();
        for (int index = 0; index < lines.size(); index++) {
            String[] parts = lines.get(index).split(" // ", -1);
            expected.addAll(parts.length > 1 ? List.of((index + 1) + ": " + parts[1]) : List.of());
        }
        List<String> found = check(List.of(file.toString()));
        assertThat(found.subList(0, found.size() - 1))
                .map(line -> line.replaceAll(".*?java:(\\d+: [a-z-]+).*", "$1"))
                .hasSizeGreaterThan(50)
                .containsExactlyInAnyOrderElementsOf(expected);
    }

    @Test
    void readsTheSourcesOfTheCore() throws IOException {
        Path sources = Path.of("../ocse-core/src/main/java");
        List<String> found = check(List.of(sources.toString()));
        try (Stream<Path> files = Files.walk(sources)) {
            assertThat(found.get(found.size() - 1))
                    .isEqualTo((found.size() - 1) + " findings in "
                            + files.filter(file -> file.toString().endsWith(".java"))
                                    .count() + " files");
        }
    }
}
