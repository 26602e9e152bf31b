package matchc.mixed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import matchc.api.Compilation;
import matchc.api.Matchc;
import matchc.api.Options;
import matchc.api.Source;
import matchc.testing.Run;

/** A folder of {@code resources/mixed}: ML files and the Java class {@code demo.Main}, which call each other. */
final class MixedProgram {
    private final List<Path> levels = new ArrayList<>();
    private final Path java;
    private final Path sources;
    private final Path scratch;

    /** Compiles the ML at every level, and the Java once. */
    MixedProgram(String name, Path scratch) throws IOException {
        this(name, scratch, Options.defaults());
    }

    MixedProgram(String name, Path scratch, Options usual) throws IOException {
        this.sources = Path.of("src/test/resources/mixed", name);
        this.scratch = scratch;
        for (int level = 0; level <= 2; level++) {
            add(usual.withLevel(level).withSourcePath(List.of(sources)));
        }
        java = Files.createDirectory(scratch.resolve("java"));
        String[] words = {
            "-proc:none",
            "-encoding",
            "UTF-8",
            "-cp",
            levels.get(0).toString(),
            "-d",
            java.toString(),
            sources + "/demo/Main.java"
        };
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, words))
                .isZero();
    }

    /** Compiles the ML once more, from javac's classes in place of the Java source. */
    MixedProgram alsoFromClasses(Options options) throws IOException {
        add(options.withClassPath(List.of(java)));
        return this;
    }

    private void add(Options options) throws IOException {
        List<Source> files;
        try (Stream<Path> all = Files.list(sources)) {
            files = all.filter(Files::isRegularFile).sorted().map(Source::file).toList();
        }
        Compilation compilation = Matchc.compile(files, options.withPackage("demo"));
        assertThat(compilation.messages()).isEmpty();
        Path classes = scratch.resolve("O" + levels.size());
        compilation.writeTo(classes);
        levels.add(classes);
    }

    /** For each level, what a static method of {@code Main} prints and then gives or throws, with no class initialized before. */
    List<String> outcomes(String scenario) throws IOException {
        List<String> outcomes = new ArrayList<>();
        for (Path level : levels) {
            URL[] path = {level.toUri().toURL(), java.toUri().toURL()};
            try (URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
                outcomes.add(Run.of("", () -> print(loader, scenario)).output());
            }
        }
        return outcomes;
    }

    private static int print(ClassLoader loader, String scenario) throws ReflectiveOperationException {
        try {
            System.out.print(loader.loadClass("demo.Main").getMethod(scenario).invoke(null));
        } catch (InvocationTargetException failure) {
            System.out.print(failure.getCause());
        } catch (ExceptionInInitializerError failure) {
            // Reflection on Java 21 and later lets this one through.
            System.out.print(failure);
        }
        return 0;
    }
}
