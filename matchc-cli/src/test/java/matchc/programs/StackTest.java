package matchc.programs;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import matchc.api.Compilation;
import matchc.api.Matchc;
import matchc.api.Options;
import matchc.api.Source;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Calls ML from a thread of Java's with a small stack. Each {@code .expected} is what OCaml's {@code report ()} gives. */
class StackTest {
    private static final Path PROGRAMS = Path.of("src/test/resources/stack");
    private static final long STACK_BYTES = 512 << 10;

    @TempDir
    Path directory;

    @ParameterizedTest(name = "{0} -O{1}")
    @CsvSource({
        "tail_calls, 0", "tail_calls, 1", "tail_calls, 2",
        "recursion, 0", "recursion, 1", "recursion, 2",
        "failures, 0", "failures, 1", "failures, 2"
    })
    void givesWhatOcamlGives(String name, int level) throws Exception {
        Source source = Source.of("deep.ml", Files.readString(PROGRAMS.resolve(name + ".ml")));
        Compilation compilation = Matchc.compile(
                List.of(source), Options.defaults().withLevel(level).withVerify(true));
        assertThat(compilation.succeeded()).as("%s", compilation.messages()).isTrue();
        compilation.writeTo(directory);
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {directory.toUri().toURL()}, ClassLoader.getPlatformClassLoader())) {
            Method report = loader.loadClass("Deep").getMethod("report");
            FutureTask<Object> call = new FutureTask<>(() -> report.invoke(null));
            new Thread(null, call, "small", STACK_BYTES).start();
            assertThat(call.get()).isEqualTo(Files.readString(PROGRAMS.resolve(name + ".expected")));
        }
    }
}
