package matchc.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Gives the README's commands to a shell, as they stand. They run in a copy of the launcher and the examples, where the
 * launcher finds the classes of this build in {@code lib} and so starts no Maven.
 */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the README's commands are for a POSIX shell")
class ReadmeTest {
    private static final Path CHECKOUT = Path.of("..");

    /** Commands that would start a build inside this one. */
    private static final Pattern BUILDS = Pattern.compile("(mvn|bin/bench)\\b.*");

    private static final Pattern RUNS_AN_EXAMPLE =
            Pattern.compile("bin/matchc (?=run |.*&& java ).*?(examples/\\w+)\\.ml");
    private static final Pattern WRITES_A_PAGE = Pattern.compile("--html (\\S+)");

    @TempDir
    static Path home;

    @BeforeAll
    static void install() throws IOException {
        for (String part : List.of("bin", "examples")) {
            try (Stream<Path> tree = Files.walk(CHECKOUT.resolve(part))) {
                for (Path file : tree.toList()) {
                    Files.copy(file, home.resolve(CHECKOUT.relativize(file)), StandardCopyOption.COPY_ATTRIBUTES);
                }
            }
        }
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        String classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> !entry.isEmpty())
                .map(entry -> Path.of(entry).toUri().toString())
                .collect(Collectors.joining(" "));
        manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, classPath);
        Path jar = Files.createDirectory(home.resolve("lib")).resolve("build.jar");
        new JarOutputStream(Files.newOutputStream(jar), manifest).close();
    }

    private static List<String> blocks(String language) throws IOException {
        return Pattern.compile("(?ms)^```" + language + "\n(.*?)^```")
                .matcher(Files.readString(CHECKOUT.resolve("README.md")))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    static Stream<String> commands() throws IOException {
        return blocks("sh").stream()
                .flatMap(String::lines)
                .filter(line -> !line.isBlank() && !BUILDS.matcher(line).matches());
    }

    /** The output of a command that must succeed with no complaint. */
    private static String shell(String command) throws Exception {
        Path output = home.resolve("output.txt");
        Path errors = home.resolve("errors.txt");
        ProcessBuilder builder = new ProcessBuilder("sh", "-c", command)
                .directory(home.toFile())
                .redirectOutput(output.toFile())
                .redirectError(errors.toFile());
        String java = System.getProperty("java.home");
        builder.environment().put("JAVA_HOME", java);
        builder.environment().put("PATH", Path.of(java, "bin") + File.pathSeparator + System.getenv("PATH"));
        // The JVM announces these on standard error.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        int status = builder.start().waitFor();
        assertThat(Files.readString(errors)).as(command).isEmpty();
        assertThat(status).as(command).isZero();
        return Files.readString(output);
    }

    @ParameterizedTest
    @MethodSource("commands")
    void aCommandWorks(String command) throws Exception {
        String output = shell(command);
        Matcher example = RUNS_AN_EXAMPLE.matcher(command);
        Matcher page = WRITES_A_PAGE.matcher(command);
        if (example.find()) {
            assertThat(output).isEqualTo(Files.readString(home.resolve(example.group(1) + ".expected")));
        } else if (page.find()) {
            assertThat(home.resolve(page.group(1))).content().contains("<html", "</html>");
        } else {
            assertThat(output).contains(command.contains(" opt ") ? "soup 1\n" : "# clause 1\n");
        }
    }

    @Test
    void theMatchBecomesWhatIsShownUnderIt() throws Exception {
        assertThat(blocks("ocaml")).hasSize(1);
        Files.writeString(home.resolve("shown.ml"), blocks("ocaml").get(0));
        assertThat(shell("bin/matchc explain shown.ml"))
                .endsWith("\n\n" + blocks("text").get(0).indent(2) + "\nFinal tree: the same as online CSE.\n");

        shell("bin/matchc shown.ml -d shown");
        StringWriter listing = new StringWriter();
        PrintWriter writer = new PrintWriter(listing, true);
        String file = home.resolve("shown/Shown.class").toString();
        assertThat(ToolProvider.findFirst("javap").orElseThrow().run(writer, writer, "-c", file))
                .isZero();
        assertThat(listing.toString()).containsOnlyOnce("tableswitch");
    }
}
