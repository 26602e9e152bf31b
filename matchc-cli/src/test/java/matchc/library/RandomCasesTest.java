package matchc.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import matchc.api.Compilation;
import matchc.api.Matchc;
import matchc.api.Options;
import matchc.api.Source;
import matchc.testing.Processes;
import matchc.testing.Run;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the library's random cases from other seeds than the stored ones, under {@code --exact} and in OCaml itself. */
class RandomCasesTest {
    private static final Path PROGRAMS = Path.of("src/test/resources/programs/library");
    private static final String SEEDING = "Random.init seed";
    private static final int FIRST_SEED = Integer.getInteger("matchc.seed", 100_000);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "command_lines",
                "maps_and_sets",
                "pretty_printing",
                "regular_expressions",
                "scanning",
                "sized_integers",
                "small_modules"
            })
    void giveWhatOcamlGives(String name, @TempDir Path directory) throws Exception {
        assumeTrue(Processes.hasOcaml(), "OCaml 4.13 is not installed");
        String stored = Files.readString(PROGRAMS.resolve(name + ".ml"));
        assertThat(stored).contains(SEEDING);
        String text = stored.replace(SEEDING, "Random.init (seed + " + FIRST_SEED + ")");
        Path file = Files.writeString(directory.resolve(name + ".ml"), text);
        String expected =
                Processes.output(Processes.command("ocaml", "-w", "-a", "-alert", "-all", "str.cma", file), 0);

        Options options = Options.defaults().withLevel(0).withExact(true);
        Compilation compilation = Matchc.compile(List.of(Source.file(file)), options);
        assertThat(Run.of("", () -> compilation.run(name, List.of()))).isEqualTo(new Run(0, expected, ""));
    }
}
