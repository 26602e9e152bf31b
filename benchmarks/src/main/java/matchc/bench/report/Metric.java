package matchc.bench.report;

/** What a figure measures. */
public enum Metric {
    /** Per match, or per run of a whole program: the median over the iterations. */
    NANOSECONDS,
    /** From the fastest iteration to the slowest, as a share of the median. */
    SPREAD,
    /** Per match. */
    ALLOCATED_BYTES,
    /** The most that a whole program has resident. */
    PEAK_BYTES,
    /** In the code. */
    TESTS,
    CODE_BYTES,
    /** Per match. */
    DISPATCHES,
    /** From source text to class files, in a warm JVM. */
    COMPILE_MILLISECONDS,
    OPTIMIZER_MILLISECONDS,
    /** All that the optimizer allocates. */
    OPTIMIZER_MEGABYTES,
    /** Of a compiler's whole process. */
    COMMAND_SECONDS
}
