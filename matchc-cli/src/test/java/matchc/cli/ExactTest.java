package matchc.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --exact}, and the warning that names it. */
class ExactTest extends CommandFixture {
    private static final String PROGRAM = "src/test/resources/exact/bytes_and_63_bits";

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void printsWhatOcamlPrints(int level) throws IOException {
        assertThat(matchc("run --exact --verify -O" + level + " " + PROGRAM + ".ml"))
                .isEqualTo(new Result(0, Files.readString(Path.of(PROGRAM + ".expected")), ""));
    }

    @Test
    void takesArgumentsAndGivesMessagesAsBytes() throws IOException {
        write("a.ml", "let () = print_int (String.length Sys.argv.(1)); failwith Sys.argv.(1)");
        assertThat(matchc("run --exact ./a.ml -- é€"))
                .isEqualTo(new Result(2, "5", "Fatal error: exception Failure(\"é€\")\n"));
    }

    @Test
    void keepsTheBytesOfASourceThatIsNotUtf8() throws IOException {
        Files.writeString(directory.resolve("a.ml"), "let () = Printf.printf \"%S %C\" \"café\" 'ÿ'", ISO_8859_1);
        assertThat(matchc("run --exact ./a.ml").out()).isEqualTo("\"caf\\233\" '\\255'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            --exact ./a.ml | 'é'                 | several bytes
            --exact ./a.ml | 4611686018427387905 | error[literal-too-large]
            --exact ./a.ml | 0x8000000000000000  | error[literal-too-large]
            ./a.ml         | "a \\xe2\\x94\\148" | compile with
            """)
    void complains(String line, String literal, String complaint) throws IOException {
        write("a.ml", "let x = " + literal);
        assertThat(matchc("check " + line).err()).contains(complaint);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"é", "\\233", "\\u{e9}", "\\195 \\169", "\\000\\195\\169", "\\195\\169\\255", "\\\\195\\\\169"})
    void doesNotWarnOfOtherEscapes(String literal) throws IOException {
        write("a.ml", "let x = \"" + literal + "\"");
        assertThat(matchc("check ./a.ml")).isEqualTo(new Result(0, "", ""));
    }
}
