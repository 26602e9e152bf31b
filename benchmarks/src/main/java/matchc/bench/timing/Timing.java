package matchc.bench.timing;

import java.util.List;
import java.util.OptionalDouble;
import matchc.bench.contender.Missing;

/** How the timing of one program ended. */
public sealed interface Timing {
    /**
     * The nanoseconds per operation of each iteration, and the bytes that a match allocates or a process holds.
     */
    record Timed(List<Double> iterations, OptionalDouble bytes) implements Timing {
        public Timed {
            iterations = iterations.stream().sorted().toList();
        }

        public double median() {
            int count = iterations.size();
            return (iterations.get((count - 1) / 2) + iterations.get(count / 2)) / 2;
        }

        /** The distance from the fastest iteration to the slowest, as a share of the median. */
        public double spread() {
            return (iterations.get(iterations.size() - 1) - iterations.get(0)) / median();
        }
    }

    /** There is no time. */
    record Failed(Missing reason, String log) implements Timing {}
}
