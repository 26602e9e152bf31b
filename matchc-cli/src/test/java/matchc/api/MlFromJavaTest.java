package matchc.api;

import static matchc.testing.Processes.THIS_JDK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import matchc.testing.Processes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Java programs that call ML, compiled by a real javac with every warning fatal. */
class MlFromJavaTest {
    private static final Path SOURCES = Path.of("src/test/resources/matchc/api/client");

    private static final List<String> CLIENT_OUTPUT = List.of(
            "top level",
            "[9999800001 is odd]",
            "3 xyx Some (\"y\") 3",
            "33",
            "42",
            "3 Rect {width = 2; height = 3} Node (Leaf, \"x\", Leaf)",
            "empty");

    @TempDir
    Path scratch;

    @Test
    void javaCallsMlWithItsRealTypes() throws Exception {
        assertThat(compileAndRun(THIS_JDK, jar(Options.defaults()), "Client")).isEqualTo(CLIENT_OUTPUT);
    }

    @Test
    void theRuntimeMayComeFromTheClassPath() throws Exception {
        String classPath =
                jar(Options.defaults().withRuntime(false).withLevel(0)) + File.pathSeparator + Processes.runtime();
        assertThat(compileAndRun(THIS_JDK, classPath, "Client")).isEqualTo(CLIENT_OUTPUT);
    }

    @Test
    void aSwitchOverAVariantIsExhaustiveWithEveryCaseAndNotWithout() throws Exception {
        Path jdk = jdkWithPatternSwitches();
        String jar = jar(Options.defaults());
        assertThat(compileAndRun(jdk, jar, "Switches")).containsExactly("top level", "rect 9, circle 0.5", "1 true");

        String text = Files.readString(SOURCES.resolve("Switches.java"));
        Path partial = Files.writeString(scratch.resolve("Switches.java"), text.replaceFirst("case .*Dot.*", ""));
        assertThat(javac(jdk, jar, partial, 1)).anyMatch(line -> line.contains("compiler.err.not.exhaustive"));
    }

    private String jar(Options options) throws IOException {
        Compilation compilation =
                Matchc.compile(List.of(Source.file(SOURCES.resolve("rules.ml"))), options.withPackage("demo"));
        assertThat(compilation.messages()).isEmpty();
        Path jar = scratch.resolve("rules.jar");
        compilation.writeJar(jar);
        return jar.toString();
    }

    private List<String> compileAndRun(Path jdk, String classPath, String main) throws Exception {
        javac(jdk, classPath, SOURCES.resolve(main + ".java"), 0);
        return run(0, jdk.resolve("bin/java"), "-cp", classPath + File.pathSeparator + scratch, main);
    }

    private List<String> javac(Path jdk, String classPath, Path source, int status) throws Exception {
        return run(
                status,
                jdk.resolve("bin/javac"),
                "-J-XX:TieredStopAtLevel=1",
                "-Xlint:all",
                "-Werror",
                "-XDrawDiagnostics",
                "-cp",
                classPath,
                "-d",
                scratch,
                source);
    }

    private static List<String> run(int status, Object... words) throws Exception {
        return Processes.output(Processes.command(words), status).lines().toList();
    }

    private static Path jdkWithPatternSwitches() throws IOException {
        List<Path> candidates = new ArrayList<>(List.of(THIS_JDK));
        if (System.getenv("JDK25_HOME") != null) {
            candidates.add(Path.of(System.getenv("JDK25_HOME")));
        }
        try (Stream<Path> neighbours = Files.list(THIS_JDK.getParent())) {
            neighbours.sorted().forEach(candidates::add);
        }
        for (Path jdk : candidates) {
            Path release = jdk.resolve("release");
            if (Files.isRegularFile(release)
                    && Files.isExecutable(jdk.resolve("bin/javac"))
                    && Files.readAllLines(release).stream()
                            .anyMatch(line -> line.matches("JAVA_VERSION=\"(2[1-9]|[3-9]\\d).*"))) {
                return jdk;
            }
        }
        return abort("needs a JDK 21 or later: this one, one beside it, or JDK25_HOME");
    }
}
