package matchc.bench.count;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import matchc.bench.source.MlSource;
import matchc.bench.workload.Distribution;
import matchc.bench.workload.Inputs;
import matchc.bench.workload.Pattern;
import matchc.bench.workload.Workload;
import matchc.bench.workload.Workloads;
import ocse.Pipeline;
import ocse.ir.Program;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the code of -O2 to Maranget's trees. {@code -Dbench.seeds=N} draws more workloads. */
class TreeQualityTest {
    private static final double DISPATCHES_OVER_MARANGET = 1.10;
    private static final double TESTS_OVER_NAIVE = 2.5;
    private static final int INPUTS = 2000;

    static Stream<Arguments> workloads() {
        Stream<Arguments> fixed = Stream.concat(
                        Workloads.suite(1).stream(),
                        Stream.of(Workloads.diagonal(12), Workloads.diagonal(40), Workloads.opcodes(500, 1)))
                .map(workload -> Arguments.of(workload, 1L));
        Stream<Arguments> drawn = LongStream.rangeClosed(2, Long.getLong("bench.seeds", 3))
                .boxed()
                .flatMap(seed -> Stream.of(
                                Workloads.protocol(seed),
                                Workloads.protocol(seed).table(),
                                Workloads.rewrite(50, seed),
                                Workloads.rewrite(200, seed),
                                Workloads.rewrite(800, seed),
                                Workloads.opcodes(200, seed))
                        .map(workload -> Arguments.of(workload, seed)));
        return Stream.concat(fixed, drawn);
    }

    static Stream<Arguments> workloadsOfOneSeed() {
        return workloads().filter(arguments -> arguments.get()[1].equals(1L));
    }

    @ParameterizedTest(name = "{0}, seed {1}")
    @MethodSource("workloads")
    void dispatchesLikeMarangetInBoundedCode(Workload workload, long seed) {
        List<List<Pattern>> inputs = new Inputs(workload, Distribution.UNPREDICTABLE, INPUTS, seed).rows();
        Program naive = Naive.expand(MlSource.match(workload));
        Dispatcher optimized = optimize(naive);

        assertThat(optimized.meanDispatches(workload, inputs))
                .as("dispatches of %s, seed %d", workload, seed)
                .isLessThanOrEqualTo(DISPATCHES_OVER_MARANGET * new MarangetTree(workload).meanDispatches(inputs));
        assertThat((double) optimized.tests())
                .as("tests of %s, seed %d", workload, seed)
                .isLessThanOrEqualTo(TESTS_OVER_NAIVE * new Dispatcher(naive).tests());
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("workloadsOfOneSeed")
    void ifChainGetsTheCountOfTheMatch(Workload workload, long seed) {
        List<List<Pattern>> inputs = new Inputs(workload, Distribution.UNPREDICTABLE, INPUTS, seed).rows();

        assertThat(optimize(Naive.expand(MlSource.ifChain(workload))).meanDispatches(workload, inputs))
                .as("dispatches of %s as an if-chain", workload)
                .isEqualTo(optimize(Naive.expand(MlSource.match(workload))).meanDispatches(workload, inputs));
    }

    private static Dispatcher optimize(Program naive) {
        return new Dispatcher(Pipeline.level(2).run(naive));
    }
}
