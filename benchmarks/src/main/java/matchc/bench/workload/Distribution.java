package matchc.bench.workload;

import java.util.Locale;

/** How inputs are spread over the clauses. */
public enum Distribution {
    /** Every clause is as likely as any other. */
    UNPREDICTABLE,
    /** The k-th most likely clause has weight 1/k², so one takes about 60%. Their order is random. */
    SKEWED;

    double weight(int rank) {
        return this == SKEWED ? 1.0 / ((double) rank * rank) : 1.0;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
