package matchc.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import matchc.api.Compilation;
import matchc.api.Matchc;
import matchc.api.Options;
import matchc.api.Source;
import matchc.testing.Run;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A value of the library is checked and compiled only when a program names it. This program names them all. */
class EveryValueTest {
    private static final Pattern VALUE = Pattern.compile("(?m)^(?:let(?:\\[@\\w+])?(?: rec)?+|external) ([a-z]\\w*)");

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void compilesAndLoads(boolean exact) throws IOException {
        StringBuilder text = new StringBuilder();
        try (Stream<Path> files = Files.list(ExternalsTest.LIBRARY)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                String name = file.getFileName().toString().replace(".ml", "");
                String module = Character.toUpperCase(name.charAt(0)) + name.substring(1);
                text.append("let use_").append(name).append(" () =\n");
                for (Matcher value = VALUE.matcher(Files.readString(file)); value.find(); ) {
                    text.append("  ignore (Sys.opaque_identity " + module + "." + value.group(1) + ");\n");
                }
                text.append("  ()\n");
            }
        }
        assertThat(text.toString().lines()).hasSizeGreaterThan(1500);
        text.append("let () = use_format (); print_string \"loaded\"");
        Options options = Options.defaults().withLevel(0).withVerify(true).withExact(exact);
        Compilation compilation = Matchc.compile(List.of(Source.of("all.ml", text.toString())), options);
        assertThat(compilation.messages()).isEmpty();
        assertThat(Run.of("", () -> compilation.run("all", List.of()))).isEqualTo(new Run(0, "loaded", ""));
    }
}
