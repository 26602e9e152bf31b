package matchc.bench.timing;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import matchc.bench.contender.Build;
import matchc.bench.contender.Command;
import matchc.bench.contender.Missing;
import matchc.bench.workload.Distribution;
import matchc.bench.workload.Inputs;
import matchc.bench.workload.Workload;
import matchc.bench.workload.Workloads;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times a built match in a process of its own, which first checks its answers. */
public final class Stopwatch {
    /** Too many for a branch predictor to learn, and few enough to stay in the caches. */
    private static final int INPUTS = 32 * MatchBenchmark.BATCH;

    /** The status with which {@code native_timer.ml} reports a wrong answer. */
    private static final int WRONG_STATUS = 3;

    /** Native code needs no warm-up beyond the caches and the predictors. */
    private static final int NATIVE_WARM_UP_MILLIS = 100;

    /** JMH uses {@code sun.misc.Unsafe}. */
    private static final int FIRST_JAVA_TO_WARN_OF_UNSAFE = 24;

    /** The inputs of a workload in a file, and their checksum. */
    record Exercise(Path file, long answer) {}

    private final Path work;
    private final Effort effort;
    private final Map<String, Exercise> exercises = new HashMap<>();

    public Stopwatch(Path work, Effort effort) {
        this.work = work;
        this.effort = effort;
    }

    public Timing time(Build build, Workload workload, Distribution distribution)
            throws IOException, InterruptedException {
        return time(build, exercise(workload, distribution, INPUTS));
    }

    /** Times a match that makes its own inputs. Its answers must be those of the reference. */
    public Timing time(Build build, Build reference) throws IOException, InterruptedException {
        if (reference instanceof Build.None none) {
            return new Timing.Failed(none.reason(), none.log());
        }
        Path file = Files.createDirectories(work.resolve("inputs")).resolve("seed.txt");
        Files.write(file, List.of(Integer.toString(INPUTS), Long.toString(Workloads.SEED)));
        MatchBenchmark trial = new MatchBenchmark();
        trial.classPath = ((Build.Jvm) reference).classPath().get(0).toString();
        trial.inputFile = file.toString();
        long answer;
        try {
            answer = trial.checksum();
        } catch (Throwable failure) {
            return new Timing.Failed(Missing.FAILS, failure.toString());
        }
        return time(build, new Exercise(file, answer));
    }

    private Timing time(Build build, Exercise exercise) throws IOException, InterruptedException {
        ChainedOptionsBuilder jmh = new OptionsBuilder()
                .include(MatchBenchmark.class.getName())
                .param("inputFile", exercise.file().toString())
                .param("jitMillis", Integer.toString(effort.jitMillis()))
                .warmupTime(TimeValue.milliseconds(effort.iterationMillis() / 2));
        List<String> arguments = List.of(exercise.file().toString(), Integer.toString(MatchBenchmark.BATCH));
        return time(build, exercise.answer(), effort.iterationMillis(), jmh, arguments);
    }

    Exercise exercise(Workload workload, Distribution distribution, int count) throws IOException {
        String name = workload.name() + "-" + distribution + "-" + count;
        Exercise exercise = exercises.get(name);
        if (exercise == null) {
            Inputs inputs = new Inputs(workload, distribution, count, Workloads.SEED);
            Path file = Files.createDirectories(work.resolve("inputs")).resolve(name + ".txt");
            Files.write(
                    file,
                    LongStream.of(inputs.encode()).mapToObj(Long::toString).toList());
            exercise = new Exercise(file, Checksum.expected(workload, inputs.rows()));
            exercises.put(name, exercise);
        }
        return exercise;
    }

    private Timing time(Build build, long answer, int millis, ChainedOptionsBuilder jmh, List<String> arguments)
            throws IOException, InterruptedException {
        if (build instanceof Build.None none) {
            return new Timing.Failed(none.reason(), none.log());
        }
        if (build instanceof Build.Native binary) {
            return timeNative(binary, answer, millis, arguments);
        }
        return timeJvm((Build.Jvm) build, answer, millis, jmh);
    }

    private Timing timeNative(Build.Native binary, long answer, int millis, List<String> arguments)
            throws IOException, InterruptedException {
        List<String> words = new ArrayList<>(List.of(
                binary.executable().toString(),
                Long.toString(answer),
                Double.toString(NATIVE_WARM_UP_MILLIS / 1e3),
                Integer.toString(effort.iterations()),
                Double.toString(millis / 1e3)));
        words.addAll(arguments);
        List<Double> iterations = new ArrayList<>();
        for (int fork = 0; fork < effort.forks(); fork++) {
            Command run = Command.run(work, words);
            if (!run.succeeded()) {
                return new Timing.Failed(run.status() == WRONG_STATUS ? Missing.WRONG : Missing.FAILS, run.output());
            }
            run.output().lines().map(Double::valueOf).forEach(iterations::add);
        }
        return new Timing.Timed(iterations, OptionalDouble.empty());
    }

    private static String[] jvmOptions() {
        // Without a least size, the collection before the measurement would shrink the heap to a few megabytes.
        List<String> options = new ArrayList<>(List.of("-Xms256m"));
        if (Runtime.version().feature() >= FIRST_JAVA_TO_WARN_OF_UNSAFE) {
            options.add("--sun-misc-unsafe-memory-access=allow");
        }
        return options.toArray(String[]::new);
    }

    private Timing timeJvm(Build.Jvm classes, long answer, int millis, ChainedOptionsBuilder jmh) {
        jmh.param("classPath", classes.classPath().stream().map(Path::toString).collect(joining(File.pathSeparator)))
                .param("answer", Long.toString(answer))
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(effort.forks())
                .jvmArgs(jvmOptions())
                .warmupIterations(1)
                .measurementIterations(effort.iterations())
                .measurementTime(TimeValue.milliseconds(millis))
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        try {
            RunResult result = new Runner(jmh.build()).runSingle();
            List<Double> iterations = result.getBenchmarkResults().stream()
                    .flatMap(fork -> fork.getIterationResults().stream())
                    .map(iteration -> iteration.getPrimaryResult().getScore())
                    .toList();
            var allocation = result.getSecondaryResults().get("gc.alloc.rate.norm");
            return new Timing.Timed(
                    iterations, allocation == null ? OptionalDouble.empty() : OptionalDouble.of(allocation.getScore()));
        } catch (RunnerException failure) {
            // JMH nests what the fork threw in causes and suppressed exceptions, which the trace spells out.
            StringWriter trace = new StringWriter();
            failure.printStackTrace(new PrintWriter(trace));
            String log = trace.toString();
            return new Timing.Failed(log.contains(WrongAnswer.class.getName()) ? Missing.WRONG : Missing.FAILS, log);
        }
    }
}
