package matchc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs bin/matchc in an empty checkout, with stand-ins for Maven, which counts its runs, and Java, which echoes. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "bin/matchc is a POSIX shell script")
class LauncherScriptTest {
    @TempDir
    Path directory;

    private Path home;

    @BeforeEach
    void makeCheckout() throws IOException {
        home = Files.createDirectories(directory.resolve("my checkout/bin")).getParent();
        for (String script : List.of("bin/matchc", "bin/build.sh")) {
            Files.copy(Path.of("..", script), home.resolve(script), StandardCopyOption.COPY_ATTRIBUTES);
        }
        Files.createFile(home.resolve("pom.xml"));
        for (String module : List.of(
                "ocse-core",
                "matchc-runtime",
                "matchc-target",
                "matchc-frontend",
                "bytecode-backend",
                "matchc-api",
                "matchc-explain",
                "matchc-cli")) {
            Files.createDirectories(home.resolve(module).resolve("src/main"));
            Files.createFile(home.resolve(module).resolve("pom.xml"));
        }
        Files.createDirectory(directory.resolve("tools"));
        tool("java", "for word do echo \"$word\"; done");
        tool(
                "mvn",
                "echo run >> builds; echo chatter; cd matchc-cli/target; touch matchc-cli-1.0.jar dependencies.path");
        Files.createSymbolicLink(directory.resolve("link"), Path.of("my checkout/bin/matchc"));
    }

    private void tool(String name, String body) throws IOException {
        Path script = Files.writeString(directory.resolve("tools").resolve(name), "#!/bin/sh\n" + body + "\n");
        assertThat(script.toFile().setExecutable(true)).isTrue();
    }

    private Process start() throws IOException {
        return start(Map.of());
    }

    private Process start(Map<String, String> variables) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(directory.resolve("link").toString(), "run", "a b.ml", "*");
        builder.environment().remove("JAVA_HOME");
        builder.environment().put("PATH", directory.resolve("tools") + ":" + System.getenv("PATH"));
        builder.environment().putAll(variables);
        return builder.start();
    }

    private static String output(Process process) throws IOException {
        return new String(process.getInputStream().readAllBytes(), UTF_8);
    }

    @Test
    void buildsOnceForConcurrentRunsAndAgainWhenStale() throws IOException {
        for (Process process : List.of(start(), start(), start())) {
            assertThat(output(process))
                    .endsWith("matchc.cli.Main\nrun\na b.ml\n*\n")
                    .doesNotContain("chatter");
        }
        output(start());
        assertThat(home.resolve("builds")).hasContent("run");

        Files.setLastModifiedTime(home.resolve("matchc-cli/target/launcher/current"), FileTime.fromMillis(0));
        output(start());
        assertThat(home.resolve("builds")).hasContent("run\nrun");
    }

    @ParameterizedTest
    @CsvSource({"1.8.0_402, 70", "9, 70", "11.0.22, 70", "16.0.2, 70", "17, 0", "17.0.9, 0", "25, 0", "101, 0"})
    void anOldJavaIsRefusedByItsVersion(String version, int status) throws Exception {
        Files.writeString(directory.resolve("release"), "IMPLEMENTOR=\"A B\"\nJAVA_VERSION=\"" + version + "\"\n");
        Process process = start();
        String errors = new String(process.getErrorStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(errors).isEqualTo(status);
        assertThat(errors.contains("is Java " + version + "; install Java 17")).isEqualTo(status != 0);
    }

    @Test
    void theUsersCollectorReplacesOurs() throws IOException {
        assertThat(output(start(Map.of("MATCHC_JAVA_OPTS", "-Xmx1g")))).contains("-XX:+UseSerialGC");
        for (String variable : List.of("MATCHC_JAVA_OPTS", "JAVA_TOOL_OPTIONS")) {
            assertThat(output(start(Map.of(variable, "-XX:+UseG1GC"))))
                    .contains("matchc.cli.Main")
                    .doesNotContain("Serial");
        }
    }

    @Test
    void aFailedBuildShowsItsLogAndRunsNothing() throws Exception {
        tool("mvn", "echo broken; exit 1");
        Process process = start();
        assertThat(output(process)).isEmpty();
        assertThat(new String(process.getErrorStream().readAllBytes(), UTF_8)).contains("broken", "does not build");
        assertThat(process.waitFor()).isEqualTo(ExitStatus.INTERNAL);
    }
}
