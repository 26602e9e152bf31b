package matchc.programs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import matchc.api.Compilation;
import matchc.api.Matchc;
import matchc.api.Options;
import matchc.api.Source;
import matchc.testing.Run;
import ocse.ir.Program;

/** A program compiled in memory with every pass verified, and the IR at both ends of the optimizer. */
record Compiled(Compilation compilation, Program expanded, Program optimized) {
    /** A small stack shows a missed tail call in a short loop, and overflows quickly. */
    private static final String STACK_MEGABYTES = "32";

    static Compiled of(String name, String text, int level) {
        return of(List.of(Source.of(name, text)), level);
    }

    static Compiled of(List<Source> sources, int level) {
        List<Program> stages = new ArrayList<>();
        Compilation compilation = Matchc.compile(
                sources,
                Options.defaults().withLevel(level).withVerify(true),
                (pass, nanos, program) -> program.ifPresent(stages::add));
        assertThat(compilation.succeeded()).as("%s", compilation.messages()).isTrue();
        return new Compiled(compilation, stages.get(0), stages.get(stages.size() - 1));
    }

    /** Runs the program in this JVM. */
    Run run(String input) {
        System.setProperty("matchc.stack", STACK_MEGABYTES);
        try {
            return Run.of(input, () -> compilation.run("program", List.of()));
        } finally {
            System.clearProperty("matchc.stack");
        }
    }

    /** The standard output of a run that must succeed. */
    String output() {
        Run run = run("");
        assertThat(run.status()).as("exit status after %s", run.errors()).isZero();
        return run.output();
    }

    /** The lines that {@code javap -c} shows for the code of one method. */
    List<String> javap(String className, String method) {
        StringWriter listing = new StringWriter();
        try {
            Path file = Files.createTempFile("matchc", ".class");
            try {
                Files.write(file, compilation.classes().get(className));
                PrintWriter writer = new PrintWriter(listing, true);
                ToolProvider.findFirst("javap").orElseThrow().run(writer, writer, "-c", "-p", file.toString());
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        List<String> code = listing.toString()
                .lines()
                .dropWhile(line -> !(line.contains(" static ") && line.contains(" " + method + "(")))
                .takeWhile(line -> !line.isEmpty())
                .toList();
        assertThat(code).as("%s in %s", method, listing).isNotEmpty();
        return code;
    }
}
