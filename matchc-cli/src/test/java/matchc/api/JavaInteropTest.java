package matchc.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** ML that matches on Java's types, called from the Java that declares them. Neither could be compiled first. */
class JavaInteropTest {
    @TempDir
    Path classes;

    private void compileMl(String text, Path sources, int level) throws Exception {
        Options options = Options.defaults()
                .withLevel(level)
                .withVerify(true)
                .withPackage("demo")
                .withSourcePath(List.of(sources));
        Compilation compilation = Matchc.compile(List.of(Source.of("rules.ml", text)), options);
        assertThat(compilation.messages()).isEmpty();
        compilation.writeTo(classes);
    }

    private void compileJava(Path sources, String file) {
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        String[] arguments = {
            "-proc:none",
            "-d",
            classes.toString(),
            "-cp",
            classes.toString(),
            "-sourcepath",
            sources.toString(),
            sources.resolve(file).toString()
        };
        int status = ToolProvider.getSystemJavaCompiler().run(null, null, errors, arguments);
        assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();
    }

    @SuppressWarnings("unchecked") // Each demo.Main is such a function.
    private Object callMain(Object argument) throws Exception {
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()}, ClassLoader.getPlatformClassLoader())) {
            return ((Function<Object, Object>)
                            loader.loadClass("demo.Main").getConstructor().newInstance())
                    .apply(argument);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "interop, 0",
        "interop, 1",
        "interop, 2",
        "nulls, 0",
        "nulls, 1",
        "nulls, 2",
        "boxes, 0",
        "boxes, 1",
        "boxes, 2"
    })
    void everyCheckOfTheJavaSidePasses(String folder, int level) throws Exception {
        Path sources = Path.of(JavaInteropTest.class.getResource(folder).toURI());
        compileMl(Files.readString(sources.resolve("rules.ml")), sources, level);
        compileJava(sources, "../Checks.java");
        compileJava(sources, "demo/Main.java");
        assertThat(callMain(level > 0)).isEqualTo(List.of());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            let slot a = Slot a                                  | Java expects `AtomicReference<Integer>` here
            let has m k = find m (k + 1)                         | the `Map` beside it may hold narrower ones
            let all m = List.map (find m) [ 1; 2 ]               | the `Map` beside it
            let get m k = find m k let one m = get m 1           | the `Map` beside it
            let get m k = find m k let via m k = get m k let one m = via m 1 | the `Map` beside it
            let inside (Slot s) = s                              | Java sees this result as `AtomicReference<Long>`
            let counter (Cell p) = cell_of_left p                | Java sees this result as `ref<Long>`
            let counters (Cell p) = (1, [ cell_of_left p ])      | as `Tuple2<Long, list<ref<Long>>>`
            """)
    void aBoxThatCannotBeMadeRightIsWarnedOf(String definition, String message) throws Exception {
        Path sources = Path.of(JavaInteropTest.class.getResource("boxes").toURI());
        String text =
                Files.readString(sources.resolve("rules.ml")) + "let cell_of_left p = ref (left p)\n" + definition;
        Options options = Options.defaults().withPackage("demo").withSourcePath(List.of(sources));
        Compilation compilation = Matchc.compile(List.of(Source.of("rules.ml", text)), options);
        assertThat(compilation.succeeded()).isTrue();
        assertThat(compilation.messages())
                .singleElement()
                .asString()
                .contains("rules.ml:" + text.lines().count() + ":", "warning[java-box]", message);
    }

    @Test
    void laterChangesToJavaNeverGiveAWrongArm(@TempDir Path sources) throws Exception {
        String main = """
                package demo;
                import java.util.*;
                public class Main implements java.util.function.Function<Object, String> {
                    public enum Suit { %s }
                    public sealed interface Shape {}
                    public record Dot(int x) implements Shape {}
                    public record Line(int x) implements Shape {}
                    %s
                    public String apply(Object unused) {
                        StringJoiner answers = new StringJoiner(" ");
                        %s
                        return answers.toString();
                    }
                }""";
        Path file = Files.createDirectories(sources.resolve("demo")).resolve("Main.java");
        Files.writeString(file, main.formatted("A, B, C, D, E, F", "", ""));
        compileMl("""
                type suit = [%java "demo.Main.Suit"]
                type shape = [%java "demo.Main.Shape"]
                let suit s = try (match s with A -> 1 | B -> 2 | C -> 3 | D -> 4 | E -> 5 | F -> 6) with Match_failure _ -> 0
                let shape s = try (match s with Dot _ -> 1 | Line _ -> 2) with Match_failure _ -> 0""", sources, 2);
        Files.writeString(
                file, main.formatted("F, NEW, B, A, E, D, C", "public record Ring(int x) implements Shape {}", """
                for (Suit suit : Suit.values()) answers.add("" + Rules.suit(suit));
                answers.add(Rules.shape(new Ring(1)) + "," + Rules.shape(new Line(1)));"""));
        compileJava(sources, "demo/Main.java");
        assertThat(callMain("")).isEqualTo("6 0 2 1 5 4 3 0,2");
    }
}
