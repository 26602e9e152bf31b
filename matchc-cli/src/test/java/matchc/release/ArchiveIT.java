package matchc.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import matchc.testing.Processes;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Uses the archive as its user would: unpacked elsewhere, through a link, on a Java that has no compiler. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it starts the Unix launcher")
class ArchiveIT {
    private static final String VERSION = System.getProperty("matchc.version");
    private static final String NAME = "matchc-" + VERSION;
    private static final String JAVA_HOME = System.getProperty("java.home");

    @TempDir
    static Path scratch;

    private static Path home;
    private static Path link;

    @BeforeAll
    static void unpack() throws Exception {
        Path folder = Files.createDirectory(scratch.resolve("my tools"));
        String archive = Path.of("target", NAME + ".tar.gz").toAbsolutePath().toString();
        run(folder, "", List.of("tar", "xzf", archive));
        home = folder.resolve(NAME);
        link = Files.createSymbolicLink(scratch.resolve("matchc"), scratch.relativize(home.resolve("bin/matchc")));
    }

    private static String matchc(Path directory, String javaOptions, List<String> arguments) throws Exception {
        List<String> command = new ArrayList<>(List.of(link.toString()));
        command.addAll(arguments);
        return run(directory, "--limit-modules java.base " + javaOptions, command);
    }

    private static String run(Path directory, String javaOptions, List<String> command) throws Exception {
        ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
        builder.environment().put("JAVA_HOME", JAVA_HOME);
        builder.environment().put("MATCHC_JAVA_OPTS", javaOptions);
        return Processes.output(builder, 0);
    }

    private static List<String> names(Path directory, String suffix) throws IOException {
        try (Stream<Path> files = Files.list(directory)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(suffix))
                    .sorted()
                    .toList();
        }
    }

    @Test
    void compilesAndRunsWithJavaBaseAlone() throws Exception {
        String program = home.resolve("examples/json.ml").toString();
        String expected = Files.readString(home.resolve("examples/json.expected"));
        assertThat(matchc(scratch, "", List.of("--version"))).isEqualTo("matchc " + VERSION + "\n");
        assertThat(matchc(scratch, "", List.of("run", program))).isEqualTo(expected);
        matchc(scratch, "", List.of(program, "-d", "out"));
        List<String> java = List.of(JAVA_HOME + "/bin/java", "--limit-modules", "java.base", "-cp", "out", "Json");
        assertThat(run(scratch, "", java)).isEqualTo(expected);
    }

    @Test
    void drawingSaysWhichModuleItLacks() throws Exception {
        String script = "./matchc explain \"$0\" --html page.html; echo $?";
        List<String> command =
                List.of("sh", "-c", script, home.resolve("examples/boxes.ml").toString());
        assertThat(run(scratch, "--limit-modules java.base", command))
                .isEqualTo("matchc: --html and --svg need the module java.xml, which this Java runtime lacks\n70\n");
    }

    /** The dump is larger than a pipe holds, so it is still being written when its reader leaves. */
    @Test
    void aReaderThatLeavesEndsTheCommandQuietly() throws Exception {
        String script = "{ ./matchc \"$0\" --dump all -d dumped; echo $? >&2; } | head -n 1";
        List<String> command =
                List.of("sh", "-c", script, home.resolve("examples/json.ml").toString());
        assertThat(run(scratch, "", command).lines()).containsExactlyInAnyOrder("// after expand", "141");
    }

    /** The second JVM has other identity hashes, another language and time zone, and another directory. */
    @Test
    void theSameInputGivesTheSameBytesInAnotherProcess() throws Exception {
        Path examples = home.resolve("examples");
        Path copies = Files.createDirectory(scratch.resolve("copies"));
        Files.copy(examples.resolve("maven/src/main/ml/demo/rules.ml"), examples.resolve("rules.ml"));
        List<String> arguments = new ArrayList<>(names(examples, ".ml"));
        for (String file : arguments) {
            Files.copy(examples.resolve(file), copies.resolve(file));
        }
        arguments.addAll(List.of("--source-path", examples + "/maven/src/main/java", "--jar", "all.jar"));
        matchc(examples, "", arguments);
        matchc(
                copies,
                "-XX:+UnlockExperimentalVMOptions -XX:hashCode=3 -Duser.language=tr -Duser.timezone=Asia/Tokyo",
                arguments);
        assertThat(Files.mismatch(examples.resolve("all.jar"), copies.resolve("all.jar")))
                .isEqualTo(-1);
    }

    @Test
    void everyLibraryHasItsNotice() throws IOException {
        List<String> noticed =
                List.of(Files.readString(home.resolve("licenses/NOTICE.txt")).split("[\\s,]+"));
        assertThat(names(home.resolve("lib"), ".jar"))
                .filteredOn(jar -> !jar.endsWith("-" + VERSION + ".jar"))
                .map(jar -> jar.replaceFirst("-\\d.*", ""))
                .isNotEmpty()
                .isSubsetOf(noticed);
    }

    @Test
    void theZipHasBothLaunchers() throws IOException {
        assertThat(entries(Path.of("target", NAME + ".zip"))).contains(NAME + "/bin/matchc", NAME + "/bin/matchc.cmd");
        assertThat(Files.readString(home.resolve("bin/matchc.cmd"))).startsWith("@echo off\r\n");
    }

    @ParameterizedTest
    @CsvSource({
        "ocse-core, ocse, ocse/ir/Program",
        "matchc-runtime, matchc.runtime, matchc/runtime/MlList",
        "matchc-target, matchc.target, matchc/target/Operator",
        "matchc-frontend, matchc.frontend, matchc/frontend/Frontend",
        "bytecode-backend, matchc.backend, matchc/backend/Backend",
        "matchc-api, matchc.api, matchc/api/Matchc",
        "matchc-explain, matchc.explain, matchc/explain/Explanation",
        "matchc-cli, matchc.cli, matchc/cli/Main"
    })
    void aJarHasAModuleNameSourcesAndJavadoc(String artifact, String module, String type) throws IOException {
        String jar = artifact + "-" + VERSION;
        Path target = Path.of("..", artifact, "target");
        assertThat(ModuleFinder.of(home.resolve("lib/" + jar + ".jar")).find(module))
                .isPresent();
        assertThat(entries(target.resolve(jar + "-sources.jar"))).contains(type + ".java");
        // The pages of a named module lie in a folder of its name.
        assertThat(entries(target.resolve(jar + "-javadoc.jar")))
                .containsAnyOf(type + ".html", module + "/" + type + ".html");
    }

    private static List<String> entries(Path archive) throws IOException {
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            return zip.stream().map(ZipEntry::getName).toList();
        }
    }
}
