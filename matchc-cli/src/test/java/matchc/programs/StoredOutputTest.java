package matchc.programs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each {@code NAME.ml} prints, at every level, what {@code ocaml NAME.ml > NAME.expected} has stored beside it. */
class StoredOutputTest {
    private static final Path RESOURCES = Path.of("src", "test", "resources");

    static List<Arguments> programs() throws IOException {
        List<Path> programs = new ArrayList<>();
        programs.addAll(programsIn(RESOURCES.resolve("conformance"), 1));
        programs.addAll(programsIn(RESOURCES.resolve("programs"), 2));
        programs.addAll(programsIn(Path.of("..", "examples"), 1));
        List<Arguments> runs = new ArrayList<>();
        for (Path program : programs) {
            for (int level = 0; level <= 2; level++) {
                runs.add(Arguments.of(program, level));
            }
        }
        return runs;
    }

    private static List<Path> programsIn(Path directory, int depth) throws IOException {
        try (Stream<Path> files = Files.walk(directory, depth)) {
            List<Path> programs = files.filter(file -> file.toString().endsWith(".ml"))
                    .sorted()
                    .toList();
            assertThat(programs).as("programs in %s", directory).isNotEmpty();
            return programs;
        }
    }

    @ParameterizedTest(name = "{0} -O{1}")
    @MethodSource("programs")
    void printsWhatOcamlPrints(Path program, int level) throws IOException {
        String name = program.getFileName().toString();
        Path expected = program.resolveSibling(name.replaceFirst("\\.ml$", ".expected"));
        assertThat(Compiled.of(name, Files.readString(program), level).output()).isEqualTo(Files.readString(expected));
    }
}
