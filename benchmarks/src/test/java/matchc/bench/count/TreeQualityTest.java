package matchc.bench.count;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import matchc.api.Compilation;
import matchc.api.Matchc;
import matchc.api.Options;
import matchc.api.Source;
import matchc.bench.contender.Command;
import matchc.bench.source.IfChainSource;
import matchc.bench.source.MlSource;
import matchc.bench.workload.Diagonal;
import matchc.bench.workload.Distribution;
import matchc.bench.workload.Inputs;
import matchc.bench.workload.Workload;
import matchc.bench.workload.Workloads;
import ocse.ir.Program;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the code of -O2, as {@code --count} sees it run, to Maranget's trees. {@code -Dbench.seeds=N} draws more. */
class TreeQualityTest {
    private static final double DISPATCHES_OVER_MARANGET = 1.05;
    private static final double TESTS_OVER_NAIVE = 2.5;
    private static final int INPUTS = 2000;

    private static final String MAIN = """
            let () =
              let channel = open_in "inputs" in
              let inputs = prepare (Array.init %d (fun _ -> int_of_string (input_line channel))) in
              for i = 0 to %d - 1 do print_int (pass inputs i 1); print_char '\\n' done;
              flush stdout
            """;

    @TempDir
    Path directory;

    static Stream<Arguments> workloads() {
        Stream<Arguments> first = Stream.concat(
                        Workloads.suite(1).stream(),
                        Stream.of(Diagonal.of(12), Diagonal.of(40), Workloads.opcodes(500, 1)))
                .map(workload -> Arguments.of(workload, 1L));
        Stream<Arguments> more = LongStream.rangeClosed(2, Long.getLong("bench.seeds", 3))
                .boxed()
                .flatMap(seed -> Stream.of(
                                Workloads.protocol(seed),
                                Workloads.protocol(seed).table(),
                                Workloads.rewrite(50, seed),
                                Workloads.rewrite(200, seed),
                                Workloads.rewrite(800, seed),
                                Workloads.opcodes(200, seed))
                        .map(workload -> Arguments.of(workload, seed)));
        return Stream.concat(first, more);
    }

    @ParameterizedTest(name = "{0}, seed {1}")
    @MethodSource("workloads")
    void dispatchesLikeMarangetInBoundedCodeAsAMatchAndAsAnIfChain(Workload workload, long seed) throws Exception {
        Inputs inputs = new Inputs(workload, Distribution.UNPREDICTABLE, INPUTS, seed);
        List<Program> stages = compileCounting(workload, inputs);
        double dispatches = runAndCount(workload, inputs);

        assertThat(dispatches)
                .as("dispatches of %s, seed %d", workload, seed)
                .isLessThanOrEqualTo(
                        DISPATCHES_OVER_MARANGET * new MarangetTree(workload).meanDispatches(inputs.rows()));
        assertThat((double) new Dispatcher(stages.get(stages.size() - 1)).tests())
                .as("tests of %s, seed %d", workload, seed)
                .isLessThanOrEqualTo(TESTS_OVER_NAIVE * new Dispatcher(stages.get(0)).tests());
        // The largest if-chain takes seconds, so one seed of it has to do.
        if (seed == 1 || workload.clauses().size() <= 200) {
            Program chain = Options.defaults().pipeline().run(Naive.expand(IfChainSource.of(workload)));
            assertThat(new Dispatcher(chain).meanDispatches(workload, inputs.rows()))
                    .as("dispatches of %s as an if-chain, seed %d", workload, seed)
                    .isEqualTo(dispatches);
        }
    }

    /** Writes the classes and the inputs, and gives the IR after each pass. */
    private List<Program> compileCounting(Workload workload, Inputs inputs) throws Exception {
        long[] code = inputs.encode();
        Files.write(
                directory.resolve("inputs"),
                LongStream.of(code).mapToObj(Long::toString).toList());
        // An inlined match would count for its caller.
        String source = MlSource.library(workload).replace("let dispatch", "let[@inline never] dispatch")
                + MAIN.formatted(code.length, INPUTS);
        List<Program> stages = new ArrayList<>();
        Compilation compilation = Matchc.compile(
                List.of(Source.of("bench.ml", source)),
                Options.defaults().withCount(true),
                (pass, nanos, program) -> program.ifPresent(stages::add));
        assertThat(compilation.succeeded()).as("%s", compilation.messages()).isTrue();
        compilation.writeTo(directory);
        return stages;
    }

    private double runAndCount(Workload workload, Inputs inputs) throws Exception {
        String output = Command.run(
                        directory,
                        List.of(
                                Command.jdkTool("java"),
                                "-XX:TieredStopAtLevel=1",
                                "-XX:+UseSerialGC",
                                "-cp",
                                ".",
                                "Bench"))
                .output();
        assertThat(output.lines().filter(line -> line.matches("\\d+")).toList())
                .isEqualTo(inputs.rows().stream()
                        .map(row -> Integer.toString(workload.answer(row)))
                        .toList());
        Matcher count = Pattern.compile("Bench\\.dispatch calls=" + INPUTS + " dispatches=(\\d+)")
                .matcher(output);
        assertThat(count.find()).as(output).isTrue();
        return Double.parseDouble(count.group(1)) / INPUTS;
    }
}
