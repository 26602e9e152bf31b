package matchc.bench.timing;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Times one match of any JVM contender. The loop over the inputs is in the contender's own language: {@code
 * prepare(code)} builds them, {@code pass(inputs, first, count)} adds up the answers for some, and {@code effects()} is
 * what the arms have added up.
 */
@State(Scope.Thread)
public class MatchBenchmark {
    /** Enough to hide the cost of the call, and few enough for a contender that takes 20 µs a match. */
    static final int BATCH = 1024;

    @Param("")
    public String classPath = "";

    @Param("")
    public String inputFile = "";

    @Param("0")
    public long answer;

    @Param("0")
    public int jitMillis;

    private MethodHandle pass = MethodHandles.zero(long.class);
    private long count;
    private long first;

    @Setup
    public void prepare() throws Throwable {
        load();
        // Inputs that are scattered over the heap swing the time fourfold.
        System.gc();
        JitWatch watch = new JitWatch(jitMillis);
        while (!watch.isSettled()) {
            batch();
        }
        if (watch.gaveUp()) {
            System.err.println(
                    "warning: the JIT is still busy after " + jitMillis + " ms, so the next time may be too high");
        }
    }

    /** Builds the inputs, and checks the answers on all of them. */
    void load() throws Throwable {
        WrongAnswer.check(answer, checksum());
    }

    /** Builds the inputs, and runs the match on all of them. */
    long checksum() throws Throwable {
        long[] code = Files.readAllLines(Path.of(inputFile)).stream()
                .mapToLong(Long::parseLong)
                .toArray();
        Compiled compiled = new Compiled(classPath);
        pass = compiled.method("pass").bindTo(compiled.method("prepare").invoke(code));
        count = code[0];

        long hash = 0;
        do {
            hash = Checksum.mix(hash, batch());
        } while (first != 0);
        return Checksum.mix(hash, (long) compiled.method("effects").invoke());
    }

    @Benchmark
    @OperationsPerInvocation(BATCH)
    public long batch() throws Throwable {
        long sum = (long) pass.invokeExact(first, (long) BATCH);
        first = (first + BATCH) % count;
        return sum;
    }
}
