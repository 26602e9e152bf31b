package matchc.bench.suite;

import matchc.bench.contender.Contender;
import matchc.bench.report.Results;
import matchc.bench.workload.Distribution;
import matchc.bench.workload.Subject;

/** One measurement to make. Suites that need the same one share it. */
public record Job(Kind kind, Subject subject, Contender contender, Distribution inputs) {
    /** What is measured, in the order in which a run does it. */
    public enum Kind {
        /** The time and allocation of the compiled code. */
        RUN,
        /** Tests, bytes, dispatches and compile time. */
        CODE,
        /** The optimizer's time and memory. */
        OPTIMIZER,
        /** The compiler's whole process. */
        COMMAND
    }

    Results.Row row() {
        return new Results.Row(subject.name(), contender, inputs);
    }
}
