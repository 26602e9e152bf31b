package matchc.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import matchc.bench.contender.Contender;
import matchc.bench.contender.Peers;
import matchc.bench.report.Page;
import matchc.bench.report.Results;
import matchc.bench.report.Sections;
import matchc.bench.suite.Job;
import matchc.bench.suite.Measurer;
import matchc.bench.suite.Plan;
import matchc.bench.suite.Suite;
import matchc.bench.timing.Effort;
import matchc.bench.workload.Distribution;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** The command. Its exit status is 0, 1 if matchc failed or any answer was wrong, and 2 for wrong usage. */
@Command(
        name = "bench",
        sortOptions = false,
        description = "Measures matchc beside its peers, and writes the tables and the chart. See docs/benchmarks.md.")
public final class Bench implements Callable<Integer> {
    @Parameters(paramLabel = "SUITE", description = "Any of ${COMPLETION-CANDIDATES} (default: all).")
    private List<Suite> suites = new ArrayList<>();

    @Option(
            names = {"-w", "--workload"},
            split = ",",
            paramLabel = "NAME",
            description = "Only these, such as balance or 'rewrite*'.")
    private List<String> workloads = new ArrayList<>();

    @Option(
            names = {"-c", "--contender"},
            split = ",",
            paramLabel = "NAME",
            description = "Only these of ${COMPLETION-CANDIDATES}.")
    private List<Contender> contenders = new ArrayList<>();

    @Option(
            names = {"-i", "--inputs"},
            split = ",",
            paramLabel = "KIND",
            description = "Only these of ${COMPLETION-CANDIDATES}.")
    private List<Distribution> inputs = new ArrayList<>();

    @Option(names = "--quick", description = "Measure briefly, and leave out the slowest parts.")
    private boolean quick;

    @Option(
            names = "--forks",
            paramLabel = "N",
            description = "Time -O2 and ocamlopt in N processes (default: 3, or 1 if quick).")
    private @Nullable Integer forks;

    @Option(names = "--fetch-scala", description = "Have Maven fetch the Scala compiler first. Later runs find it.")
    private boolean fetchScala;

    @Option(names = "--build-only", description = "Compile the programs, which caches the peers', and stop.")
    private boolean buildOnly;

    @Option(names = "--report-only", description = "Measure nothing, and report the saved results.")
    private boolean reportOnly;

    @Option(names = "--results", paramLabel = "FILE", description = "Keep the figures in this file.")
    private @Nullable Path resultsFile;

    @Option(names = "--publish", description = "Write the report to docs/, and the figures to benchmarks/results.tsv.")
    private boolean publish;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    private final Path root;
    private final Path module;
    private final Path work;
    private final PrintWriter out;
    private final PrintWriter err;

    private Bench(Path root, PrintWriter out, PrintWriter err) {
        this.root = root.toAbsolutePath();
        this.module = this.root.resolve("benchmarks");
        this.work = module.resolve("target/bench");
        this.out = out;
        this.err = err;
    }

    /** The property {@code matchc.root} names the checkout. */
    public static void main(String[] arguments) {
        Path root = Path.of(System.getProperty("matchc.root", ""));
        System.exit(run(
                root, new PrintWriter(System.out, true, UTF_8), new PrintWriter(System.err, true, UTF_8), arguments));
    }

    static int run(Path root, PrintWriter out, PrintWriter err, String... arguments) {
        return new CommandLine(new Bench(root, out, err))
                .setOut(out)
                .setErr(err)
                .registerConverter(Suite.class, word -> named(word, Suite.values()))
                .registerConverter(Contender.class, word -> named(word, Contender.values()))
                .registerConverter(Distribution.class, word -> named(word, Distribution.values()))
                .setParameterExceptionHandler((failure, given) -> {
                    err.println("bench: " + failure.getMessage() + "; see --help");
                    return CommandLine.ExitCode.USAGE;
                })
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (!(failure instanceof IOException)) {
                        throw failure;
                    }
                    err.println("bench: " + (failure.getClass() == IOException.class ? failure.getMessage() : failure));
                    return CommandLine.ExitCode.SOFTWARE;
                })
                .execute(arguments);
    }

    private static <T> T named(String word, T[] choices) {
        return Stream.of(choices)
                .filter(choice -> choice.toString().equals(word))
                .findFirst()
                .orElseThrow(() -> new CommandLine.TypeConversionException(word + " is none of " + List.of(choices)));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Path file = resultsFile != null ? resultsFile : work.resolve(quick ? "quick.tsv" : "results.tsv");
        if (reportOnly && !Files.exists(file)) {
            throw new IOException("there are no results in " + file);
        }
        Results results = Results.read(file);
        boolean troubled = !reportOnly && measure(plan(), results, file);
        if (!buildOnly) {
            report(results, publish && !troubled);
        }
        if (troubled) {
            err.println("bench: matchc failed, or an answer was wrong" + (publish ? "; nothing is published" : ""));
        }
        return troubled ? CommandLine.ExitCode.SOFTWARE : CommandLine.ExitCode.OK;
    }

    private List<Job> plan() {
        Plan plan = new Plan(suites, workloads, contenders, inputs, quick);
        require(forks == null || forks >= 1, "--forks must be 1 or more");
        require(
                plan.unknownWorkloads().isEmpty(),
                "nothing that was chosen has the workload " + String.join(", ", plan.unknownWorkloads()));
        List<Job> jobs = plan.jobs();
        require(!jobs.isEmpty(), "these choices leave nothing to measure");
        return jobs;
    }

    private void require(boolean condition, String message) {
        if (!condition) {
            throw new ParameterException(new CommandLine(this), message);
        }
    }

    /** Saves after every job, so that an interrupted run loses nothing. Tells whether there was trouble. */
    private boolean measure(List<Job> jobs, Results results, Path file) throws IOException, InterruptedException {
        String machine = Machine.describe();
        String earlier = results.notes().getOrDefault(Results.MACHINE, machine);
        if (!earlier.equals(machine)) {
            throw new IOException(
                    file + " holds figures from " + earlier + "; remove it, or name another with --results");
        }
        if (fetchScala) {
            Peers.fetchScala(module);
        }
        Peers peers = Peers.find(module);
        Effort usual = quick ? Effort.QUICK : Effort.FULL;
        Effort effort = forks == null ? usual : usual.withForks(forks);
        results.note(Results.MACHINE, machine);
        results.note(
                Results.METHOD,
                "the median of " + effort.iterations() + " iterations in "
                        + (effort.forks() == 1
                                ? "one process"
                                : "each of " + effort.forks()
                                        + " processes for -O2 and ocamlopt, and in one for the others")
                        + (quick ? " (quick mode)" : ""));
        peers.versions().forEach((peer, version) -> results.note(peer.toString(), version));

        Measurer measurer = new Measurer(root, Files.createDirectories(work), peers, effort, results, err);
        measurer.build(jobs);
        for (Job job : buildOnly ? List.<Job>of() : jobs) {
            measurer.measure(job);
            Page.replace(file, results.text());
        }
        return measurer.troubled();
    }

    private void report(Results results, boolean toDocs) throws IOException {
        for (Map.Entry<String, String> section : Sections.of(results).entrySet()) {
            String name = section.getKey();
            boolean wanted = suites.isEmpty()
                    ? !name.equals("chart")
                    : name.equals("targets") || suites.stream().anyMatch(suite -> name.startsWith(suite.toString()));
            if (wanted && !section.getValue().isEmpty()) {
                out.println("\n## " + name + "\n\n" + section.getValue().stripTrailing());
            }
        }
        Path directory = toDocs ? root.resolve("docs") : work;
        Page.write(root.resolve("docs").resolve(Page.NAME), results, directory);
        if (toDocs) {
            Page.replace(module.resolve("results.tsv"), results.text());
        }
        err.println("\nwrote " + directory.resolve(Page.NAME));
    }
}
