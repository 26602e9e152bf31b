package matchc.bench.workload;

/** Something to compile and time. */
public sealed interface Subject permits Workload, WholeProgram, ListMatch {
    String name();
}
