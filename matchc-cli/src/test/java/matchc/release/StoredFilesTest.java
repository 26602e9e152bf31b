package matchc.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import matchc.api.Compilation;
import matchc.api.Matchc;
import matchc.api.Options;
import matchc.api.Source;
import matchc.testing.Processes;
import ocse.Pipeline;
import ocse.Soup;
import ocse.ir.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What earlier releases wrote still works. Each jar in {@code releases} is never made again. It holds test programs as
 * that release compiled them with {@code --no-runtime}, OCaml's output for each as {@code Class.expected}, and dumps of
 * the IR. The sources of programs that are not among the tests are in its folder {@code sources}.
 * The jars in {@code libraries/stored} are libraries in each version of their format, with a client and what OCaml prints.
 */
class StoredFilesTest {
    private static final Path RELEASES = Path.of("src", "test", "resources", "releases");

    @TempDir
    Path directory;

    private static List<Arguments> entries(String suffix) throws IOException {
        List<Arguments> found = new ArrayList<>();
        try (Stream<Path> jars = Files.list(RELEASES)) {
            for (Path jar : jars.sorted().toList()) {
                try (ZipFile zip = new ZipFile(jar.toFile())) {
                    for (ZipEntry entry : zip.stream().toList()) {
                        if (entry.getName().endsWith(suffix)) {
                            String text = new String(zip.getInputStream(entry).readAllBytes(), UTF_8);
                            found.add(Arguments.of(jar, entry.getName().replace(suffix, ""), text));
                        }
                    }
                }
            }
        }
        return found;
    }

    static List<Arguments> programs() throws IOException {
        return entries(".expected");
    }

    static List<Arguments> dumps() throws IOException {
        return entries(".soup");
    }

    @ParameterizedTest(name = "{1} of {0}")
    @MethodSource("programs")
    void classesRunOnThisRuntime(Path jar, String main, String expected) throws Exception {
        String classPath = jar + File.pathSeparator + Processes.runtime();
        Path errors = directory.resolve("errors");
        Process process = Processes.command(Processes.JAVA, "-XX:TieredStopAtLevel=1", "-cp", classPath, main)
                .redirectError(errors.toFile())
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(Files.readString(errors)).isZero();
        assertThat(output).isEqualTo(expected);
    }

    @ParameterizedTest(name = "{1} of {0}")
    @MethodSource("dumps")
    void aDumpOpensWholeAndCanBeOptimized(Path jar, String name, String text) {
        Program program = Soup.parse(text).orThrow();
        assertThat(Soup.print(program)).isEqualTo(text.replaceFirst("^// after .*\n", ""));
        List<String> topLevels = program.functions().keySet().stream()
                .filter(function -> function.endsWith(".$init"))
                .toList();
        assertThat(Pipeline.level(2).verifying().run(program).functions().keySet())
                .containsAll(topLevels);
    }

    @Test
    void aProgramCanBeCompiledAgainstStoredLibraries() throws Exception {
        Path libraries = Path.of("src/test/resources/libraries");
        List<Path> jars = Stream.of("base", "left", "right")
                .map(name -> libraries.resolve("stored/1/" + name + ".jar"))
                .toList();
        Compilation app = Matchc.compile(
                List.of(Source.file(libraries.resolve("stored/1/app.ml"))),
                Options.defaults().withClassPath(jars));
        assertThat(app.messages()).isEmpty();
        Path jar = directory.resolve("app.jar");
        app.writeJar(jar);
        assertThat(Processes.output(Processes.command(Processes.JAVA, "-XX:TieredStopAtLevel=1", "-jar", jar), 0))
                .isEqualTo(Files.readString(libraries.resolve("stored/1/app.expected")));
    }

    @Test
    void theRuntimeThatOtherProgramsLeftIsBroughtUpToDate() throws IOException {
        Compilation other = compile("let () = print_int (Hashtbl.hash 1.5 + Random.int 1)");
        Compilation small = compile("let one () = 1");
        String onlyTheirs = other.classes().keySet().stream()
                .filter(name -> name.startsWith("matchc.runtime.lib.")
                        && !small.classes().containsKey(name))
                .findFirst()
                .orElseThrow();
        other.writeTo(directory);
        Path outdated = Files.writeString(directory.resolve(onlyTheirs.replace('.', '/') + ".class"), "earlier");
        Path foreign = Files.writeString(directory.resolve("matchc/runtime/Foreign.class"), "not ours");

        Matchc.compile(List.of(Source.of("b.ml", "")), Options.defaults().withRuntime(false))
                .writeTo(directory);
        assertThat(outdated).hasContent("earlier");

        small.writeTo(directory);
        assertThat(outdated).hasBinaryContent(other.classes().get(onlyTheirs));
        assertThat(foreign).hasContent("not ours");
    }

    private static Compilation compile(String text) {
        return Matchc.compile(List.of(Source.of("a.ml", text)), Options.defaults());
    }
}
