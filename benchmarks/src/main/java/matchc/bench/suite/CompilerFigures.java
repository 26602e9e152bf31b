package matchc.bench.suite;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Objects;
import matchc.backend.Backend;
import matchc.backend.Classes;
import matchc.bench.contender.Contender;
import matchc.bench.count.Dispatcher;
import matchc.bench.count.Naive;
import matchc.bench.report.Metric;
import matchc.bench.report.Results;
import matchc.bench.source.MlSource;
import matchc.bench.workload.Distribution;
import matchc.bench.workload.Inputs;
import matchc.bench.workload.Pattern;
import matchc.bench.workload.Workload;
import matchc.bench.workload.Workloads;
import ocse.Pipeline;
import ocse.ir.Program;

/** Measures matchc in this JVM: the code that it makes, and what making it costs. */
final class CompilerFigures {
    private static final int COUNTED_INPUTS = 2000;

    /** How long to spend on a small match first, per repeat, so that it is not the one that pays for the JIT. */
    private static final long WARM_UP_NANOS = 700_000_000;

    /** Short runs are noisy and cheap, so each repeat goes on for at least this long. */
    private static final long LEAST_NANOS = 100_000_000;

    /** The optimizer is timed on this many clauses in all, for each repeat. No workload has more. */
    private static final int CLAUSES_PER_REPEAT = 10_000;

    private final Results results;
    private final int repeats;
    private boolean warm;

    CompilerFigures(Results results, int repeats) {
        this.results = results;
        this.repeats = repeats;
    }

    String code(Workload workload, Contender contender) {
        String source = MlSource.match(workload);
        Program program = contender.pipeline().run(Naive.expand(source));
        Dispatcher dispatcher = new Dispatcher(program);
        List<List<Pattern>> inputs =
                new Inputs(workload, Distribution.UNPREDICTABLE, COUNTED_INPUTS, Workloads.SEED).rows();
        int bytes = Objects.requireNonNull(emit(program, contender).codeBytes().get(dispatcher.name()));
        Runnable compile = () -> emit(contender.pipeline().run(Naive.expand(source)), contender);
        if (!warm) {
            warmUp();
        }
        double millis = bestMillis(compile, LEAST_NANOS);

        Results.Row row = new Results.Row(workload.name(), contender);
        results.put(row, Metric.TESTS, dispatcher.tests());
        results.put(row, Metric.DISPATCHES, dispatcher.meanDispatches(workload, inputs));
        results.put(row, Metric.CODE_BYTES, bytes);
        results.put(row, Metric.COMPILE_MILLISECONDS, millis);
        return dispatcher.tests() + " tests in " + bytes + " bytes";
    }

    String optimizer(Workload workload, Contender contender) {
        Program naive = Naive.expand(MlSource.match(workload));
        Pipeline pipeline = contender.pipeline();
        ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        // Every size gets the same warm-up and the same total work. The best run would leave the collector out of the
        // small sizes only.
        int runs = repeats * CLAUSES_PER_REPEAT / workload.clauses().size();
        meanMillis(() -> pipeline.run(naive), runs);
        double millis = meanMillis(() -> pipeline.run(naive), runs);
        long before = thread.getCurrentThreadAllocatedBytes();
        pipeline.run(naive);
        double megabytes = (thread.getCurrentThreadAllocatedBytes() - before) / 1e6;

        Results.Row row = new Results.Row(workload.name(), contender);
        results.put(row, Metric.OPTIMIZER_MILLISECONDS, millis);
        results.put(row, Metric.OPTIMIZER_MEGABYTES, megabytes);
        return Math.round(millis) + " ms, " + Math.round(megabytes) + " MB";
    }

    private void warmUp() {
        String source = MlSource.match(Workloads.rewrite(50, Workloads.SEED));
        bestMillis(() -> emit(Contender.O2.pipeline().run(Naive.expand(source)), Contender.O2), WARM_UP_NANOS);
        warm = true;
    }

    private static Classes emit(Program program, Contender contender) {
        int level =
                switch (contender) {
                    case O0 -> 0;
                    case CLASSIC, O1 -> 1;
                    default -> 2;
                };
        Backend.Options options = Backend.Options.at(level, "");
        return Backend.emit(options.lowering().without(contender.title()).run(program), options);
    }

    private static double meanMillis(Runnable work, int runs) {
        long start = System.nanoTime();
        for (int run = 0; run < runs; run++) {
            work.run();
        }
        return (System.nanoTime() - start) / 1e6 / runs;
    }

    private double bestMillis(Runnable work, long nanosPerRepeat) {
        long best = Long.MAX_VALUE;
        long begin = System.nanoTime();
        for (int run = 0; run < repeats || System.nanoTime() - begin < repeats * nanosPerRepeat; run++) {
            long start = System.nanoTime();
            work.run();
            best = Math.min(best, System.nanoTime() - start);
        }
        return best / 1e6;
    }
}
