package matchc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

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
        for (String module :
                List.of("ocse-core", "matchc-runtime", "matchc-frontend", "bytecode-backend", "matchc-cli")) {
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
        ProcessBuilder builder = new ProcessBuilder(directory.resolve("link").toString(), "run", "a b.ml", "*");
        builder.environment().remove("JAVA_HOME");
        builder.environment().put("PATH", directory.resolve("tools") + ":" + System.getenv("PATH"));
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

    @Test
    void aFailedBuildShowsItsLogAndRunsNothing() throws Exception {
        tool("mvn", "echo broken; exit 1");
        Process process = start();
        assertThat(output(process)).isEmpty();
        assertThat(new String(process.getErrorStream().readAllBytes(), UTF_8)).contains("broken", "does not build");
        assertThat(process.waitFor()).isEqualTo(ExitStatus.INTERNAL);
    }
}
