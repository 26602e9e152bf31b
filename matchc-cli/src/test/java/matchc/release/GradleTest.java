package matchc.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import matchc.testing.Processes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds two projects with the manual's recipe, if {@code gradle} is on the path. This build's classes stand for the artifacts. */
class GradleTest {
    @TempDir
    Path root;

    private void write(String name, String text) throws IOException {
        Files.createDirectories(root.resolve(name).getParent());
        Files.writeString(root.resolve(name), text);
    }

    private static String files(Object path) {
        return "files('" + String.join("', '", path.toString().split(File.pathSeparator, -1)) + "')";
    }

    @Test
    void theRecipeBuildsALibraryAndItsClient() throws Exception {
        Optional<Path> gradle = Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(folder -> Path.of(folder, "gradle"))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(gradle.isPresent(), "Gradle is not installed");

        String manual = Files.readString(Path.of("../docs/gradle.md"));
        int start = manual.indexOf("plugins {");
        String recipe = manual.substring(start, manual.indexOf("```", start))
                .replaceFirst("'matchc:matchc-cli:.*'", files(System.getProperty("java.class.path")))
                .replaceFirst("'matchc:matchc-runtime:.*'", files(Processes.runtime()));
        write("settings.gradle", "include 'rules', 'app'");
        write("rules/build.gradle", recipe);
        write("rules/src/main/java/demo/Point.java", "package demo; public record Point(long x, long y) {}");
        write("rules/src/main/ml/rules.ml", """
                type point = [%java "demo.Point"]
                let calls = ref 0
                let norm (Point (x, y)) = incr calls; x + y""");
        write("app/build.gradle", recipe.replace("'demo'", "'app'") + """
                apply plugin: 'application'
                application.mainClass = 'app.Main'
                dependencies { implementation project(':rules') }""");
        write("app/src/main/ml/report.ml", "let text () = \"calls=\" ^ string_of_int !Rules.calls");
        write("app/src/main/java/app/Main.java", """
                package app;
                public class Main {
                    public static void main(String[] args) {
                        System.out.println(demo.Rules.norm(new demo.Point(3, 4)) + " " + Report.text());
                    }
                }""");

        ProcessBuilder build = Processes.command(
                        gradle.get(), "--no-daemon", "--offline", "-q", "-g", root.resolve("home"), ":app:run")
                .directory(root.toFile());
        build.environment().put("JAVA_HOME", Processes.THIS_JDK.toString());
        assertThat(Processes.output(build, 0)).contains("7 calls=1");
    }
}
