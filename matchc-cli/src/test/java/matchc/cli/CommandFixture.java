package matchc.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;

/** Uses the command in a directory of its own. */
abstract class CommandFixture {
    static final String DIGITS = """
            let[@inline never] name = function 0 -> "zero" | 1 -> "one" | 2 -> "two" | 3 -> "three" | _ -> "many"
            let () = print_endline (name 3)
            """;

    static final String TWICE = """
            soup 1
            function twice exported {
              L(): continue M const 42
              M(a): continue K const 42
              K(b): continue return values(b)
            }
            """;

    @TempDir
    Path directory;

    Result matchc(String line) {
        return Result.of(directory, line);
    }

    void write(String name, String text) throws IOException {
        Files.writeString(directory.resolve(name), text);
    }
}
