package matchc.bench.suite;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import matchc.bench.contender.Build;
import matchc.bench.contender.Builder;
import matchc.bench.contender.Command;
import matchc.bench.contender.Contender;
import matchc.bench.contender.Missing;
import matchc.bench.contender.Peers;
import matchc.bench.report.Figure;
import matchc.bench.report.Metric;
import matchc.bench.report.Results;
import matchc.bench.timing.Effort;
import matchc.bench.timing.ProcessTimer;
import matchc.bench.timing.Stopwatch;
import matchc.bench.timing.Timing;
import matchc.bench.workload.ListMatch;
import matchc.bench.workload.WholeProgram;
import matchc.bench.workload.Workload;

/** One run: first every build, in parallel, and then the measurements, one at a time. */
public final class Measurer {
    /** Enough of a compiler's log to show what went wrong. */
    private static final int LOG_LINES = 25;

    private final Peers peers;
    private final Results results;
    private final PrintWriter progress;
    private final Builder builder;
    private final Path work;
    private final Effort effort;
    private final Stopwatch headline;
    private final Stopwatch baseline;
    private final CompilerFigures compiler;
    private final CommandTimes commands;
    private final Map<String, Build> builds = new HashMap<>();
    private boolean troubled;

    /** A run that keeps its files in {@code work} and puts its figures into {@code results}. */
    public Measurer(Path root, Path work, Peers peers, Effort effort, Results results, PrintWriter progress) {
        this.peers = peers;
        this.results = results;
        this.progress = progress;
        builder = new Builder(work, peers);
        this.work = work;
        this.effort = effort;
        headline = new Stopwatch(work, effort);
        baseline = new Stopwatch(work, effort.withForks(1));
        compiler = new CompilerFigures(results, effort.repeats());
        commands = new CommandTimes(root, work, effort.repeats());
    }

    /** Whether any contender gave a wrong answer, or matchc failed. */
    public boolean troubled() {
        return troubled;
    }

    public void build(List<Job> jobs) throws IOException, InterruptedException {
        ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        try {
            Map<String, Future<Build>> started = new HashMap<>();
            for (Job job : jobs) {
                if (job.kind() == Job.Kind.RUN && !started.containsKey(buildName(job))) {
                    started.put(buildName(job), pool.submit(() -> builder.build(job.subject(), job.contender())));
                }
            }
            progress.println("building " + started.size() + " programs");
            for (Map.Entry<String, Future<Build>> build : started.entrySet()) {
                builds.put(build.getKey(), build.getValue().get());
            }
        } catch (ExecutionException failure) {
            throw new IOException("a build broke down: " + failure.getCause(), failure);
        } finally {
            pool.shutdownNow();
        }
        if (jobs.stream()
                .anyMatch(job ->
                        job.kind() == Job.Kind.COMMAND && !job.contender().isPeer())) {
            commands.prepare();
        }
    }

    /** Measures one of the jobs that were built. */
    public void measure(Job job) throws IOException, InterruptedException {
        String outcome =
                switch (job.kind()) {
                    case RUN -> run(job);
                    case CODE -> compiler.code((Workload) job.subject(), job.contender());
                    case OPTIMIZER -> compiler.optimizer((Workload) job.subject(), job.contender());
                    case COMMAND -> command(job);
                };
        String what = job.kind() == Job.Kind.RUN && job.subject() instanceof Workload
                ? job.inputs().toString()
                : job.kind().name().toLowerCase(Locale.ROOT);
        progress.printf(
                Locale.ROOT, "%-14s %-15s %-11s %s%n", what, job.subject().name(), job.contender(), outcome);
    }

    private String run(Job job) throws IOException, InterruptedException {
        Build build = Objects.requireNonNull(builds.get(buildName(job)));
        Stopwatch stopwatch = job.contender().isHeadline() ? headline : baseline;
        Metric memory = job.subject() instanceof WholeProgram ? Metric.PEAK_BYTES : Metric.ALLOCATED_BYTES;
        Timing timing = job.subject() instanceof WholeProgram program
                ? time(build, program, job.contender())
                : job.subject() instanceof ListMatch
                        ? headline.time(build, builder.build(job.subject(), Contender.JAVA))
                        : stopwatch.time(build, (Workload) job.subject(), job.inputs());
        if (timing instanceof Timing.Failed failed) {
            return lack(job, failed.reason(), failed.log(), Metric.NANOSECONDS, Metric.SPREAD, memory);
        }
        Timing.Timed timed = (Timing.Timed) timing;
        results.put(job.row(), Metric.NANOSECONDS, timed.median());
        results.put(job.row(), Metric.SPREAD, timed.spread());
        timed.bytes().ifPresent(bytes -> results.put(job.row(), memory, bytes));
        return Figure.format(timed.median()) + " ns, spread " + Math.round(100 * timed.spread()) + "%";
    }

    private Timing time(Build build, WholeProgram program, Contender contender)
            throws IOException, InterruptedException {
        if (build instanceof Build.None none) {
            return new Timing.Failed(none.reason(), none.log());
        }
        List<String> words = new ArrayList<>();
        if (build instanceof Build.Jvm classes) {
            words.addAll(Peers.java(contender));
            words.addAll(List.of("-cp", classes.classPath().get(0).toString(), "Bench"));
        } else {
            words.add(((Build.Native) build).executable().toString());
        }
        return ProcessTimer.time(work, words, program.output(), effort.repeats());
    }

    private String command(Job job) throws IOException, InterruptedException {
        if (peers.lacks(job.contender())) {
            return lack(job, Missing.ABSENT, "", Metric.COMMAND_SECONDS);
        }
        Command command = commands.time((Workload) job.subject(), job.contender());
        if (!command.succeeded()) {
            return lack(job, Build.None.refused(command.output()).reason(), command.output(), Metric.COMMAND_SECONDS);
        }
        results.put(job.row(), Metric.COMMAND_SECONDS, command.seconds());
        return Figure.format(command.seconds()) + " s";
    }

    private String lack(Job job, Missing reason, String log, Metric... metrics) {
        for (Metric metric : metrics) {
            results.put(job.row(), metric, reason);
        }
        boolean ours = !job.contender().isPeer() && reason != Missing.ABSENT;
        troubled |= ours || reason == Missing.WRONG;
        StringBuilder outcome = new StringBuilder(reason.text());
        if (ours || reason != Missing.TOO_LARGE) {
            log.lines()
                    .filter(line -> !line.strip().startsWith("at "))
                    .limit(LOG_LINES)
                    .forEach(line -> outcome.append("\n    " + line));
        }
        return outcome.toString();
    }

    private static String buildName(Job job) {
        return job.contender() + " " + job.subject().name();
    }
}
