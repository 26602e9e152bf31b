package matchc.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What javac makes of ML that takes, gives and holds Java's own generic classes. */
class GenericSignaturesTest {
    private static final Path SOURCES = Path.of("src/test/resources/matchc/api/generic");

    @TempDir
    static Path classes;

    @BeforeAll
    static void compileMl() throws IOException {
        List<Source> sources =
                List.of(Source.file(SOURCES.resolve("rules.ml")), Source.file(SOURCES.resolve("other.ml")));
        Matchc.compile(sources, Options.defaults()).writeTo(classes);
    }

    private static String javac(Path file) {
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        String folder = classes.toString();
        String[] arguments = {
            "-proc:none", "-Xlint:unchecked", "-XDrawDiagnostics", "-cp", folder, "-d", folder, file.toString()
        };
        ToolProvider.getSystemJavaCompiler().run(null, null, messages, arguments);
        return messages.toString(Charset.defaultCharset());
    }

    @Test
    void resultsFieldsAndParametersHaveTheirArguments() {
        assertThat(javac(SOURCES.resolve("Use.java"))).isEmpty();
    }

    @Test
    void aWrongArgumentIsRefused(@TempDir Path directory) throws IOException {
        String text = "class Wrong { long ones = Rules.ones(java.util.List.of(\"1\")); }";
        assertThat(javac(Files.writeString(directory.resolve("Wrong.java"), text)))
                .contains("compiler.err", "java.lang.Number");
    }
}
