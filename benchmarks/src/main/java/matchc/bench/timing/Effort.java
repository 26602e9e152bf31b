package matchc.bench.timing;

/**
 * How long to measure.
 *
 * @param warmUpMillis the longest warm-up of a JVM; that of a match ends as soon as the JIT is idle
 * @param repeats how often a compilation is timed
 * @param forks how many processes time each program
 */
public record Effort(int warmUpMillis, int iterations, int iterationMillis, int repeats, int forks) {
    public static final Effort FULL = new Effort(4000, 5, 200, 3, 1);
    public static final Effort QUICK = new Effort(1200, 3, 100, 1, 1);

    public Effort withForks(int count) {
        return new Effort(warmUpMillis, iterations, iterationMillis, repeats, count);
    }
}
