package matchc.bench.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import matchc.bench.contender.Build;
import matchc.bench.contender.Builder;
import matchc.bench.contender.Command;
import matchc.bench.contender.Contender;
import matchc.bench.contender.Missing;
import matchc.bench.contender.Peers;
import matchc.bench.workload.Distribution;
import matchc.bench.workload.Inputs;
import matchc.bench.workload.Pattern;
import matchc.bench.workload.Subject;
import matchc.bench.workload.WholeProgram;
import matchc.bench.workload.Workload;
import matchc.bench.workload.Workloads;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs the set-up of the benchmarks, which checks the answers. Nothing is timed, and no peer is needed. */
class AnswerCheckTest {
    private static final Workload MACHINE = Workloads.machine();

    @TempDir
    Path work;

    @ParameterizedTest
    @EnumSource(names = {"O0", "CLASSIC", "O1", "O2_NO_CONTEXT", "O2", "O2_RECORDS"})
    void eachFormOfMatchcPassesTheCheck(Contender contender) throws Throwable {
        List<List<Pattern>> inputs = new Inputs(MACHINE, Distribution.SKEWED, 2048, Workloads.SEED).rows();
        long firstBatch = inputs.stream()
                .limit(MatchBenchmark.BATCH)
                .mapToLong(MACHINE::answer)
                .sum();
        MatchBenchmark benchmark = benchmark(MACHINE, contender);
        benchmark.load();

        assertThat(benchmark.batch()).isEqualTo(firstBatch);
    }

    @Test
    void aMatchWithTwoClausesSwappedFailsIt() throws Exception {
        List<List<Pattern>> clauses = new ArrayList<>(MACHINE.clauses());
        Collections.swap(clauses, 3, 4);
        Workload swapped = new Workload(
                "swapped", MACHINE.types(), MACHINE.columns(), clauses, MACHINE.intRange(), MACHINE.arms());

        assertThatThrownBy(benchmark(swapped, Contender.O2)::load).isInstanceOf(WrongAnswer.class);
    }

    @Test
    void aMatchWithoutItsEffectsFailsIt() throws Exception {
        assertThatThrownBy(benchmark(MACHINE.table(), Contender.O2)::load).isInstanceOf(WrongAnswer.class);
    }

    /** They take a second or two each, so only the shortest is run. */
    @Test
    void wholeProgramsCompileAndTheirOutputIsChecked() throws Throwable {
        for (WholeProgram program : WholeProgram.ALL) {
            assertThat(build(program, Contender.O2))
                    .as(program.name())
                    .isInstanceOf(program.hasGrammar() ? Build.None.class : Build.Jvm.class);
            assertThat(program.output()).isNotBlank();
        }
        WholeProgram search = new WholeProgram("search");
        List<String> command = List.of(Command.jdkTool("java"), "-cp", classes(search, Contender.O2), "Bench");
        assertThat(ProcessTimer.time(work, command, search.output(), 1)).isInstanceOf(Timing.Timed.class);
        assertThat(ProcessTimer.time(work, command, "another", 1))
                .isEqualTo(new Timing.Failed(Missing.WRONG, search.output()));
    }

    @Test
    void aPeerThatIsNotInstalledIsAbsent() throws Exception {
        assertThat(build(MACHINE, Contender.SCALA)).isEqualTo(new Build.None(Missing.ABSENT, ""));
    }

    /** A benchmark of some workload, on the inputs and with the answers of {@link #MACHINE}. */
    private MatchBenchmark benchmark(Workload compiled, Contender contender) throws Exception {
        Stopwatch.Exercise exercise = new Stopwatch(work, Effort.QUICK).exercise(MACHINE, Distribution.SKEWED, 2048);
        MatchBenchmark benchmark = new MatchBenchmark();
        benchmark.classPath = classes(compiled, contender);
        benchmark.inputFile = exercise.file().toString();
        benchmark.answer = exercise.answer();
        return benchmark;
    }

    private String classes(Subject subject, Contender contender) throws Exception {
        Build build = build(subject, contender);
        assertThat(build).isInstanceOf(Build.Jvm.class);
        return ((Build.Jvm) build).classPath().get(0).toString();
    }

    private Build build(Subject subject, Contender contender) throws Exception {
        return new Builder(work, new Peers(Map.of(), List.of())).build(subject, contender);
    }
}
