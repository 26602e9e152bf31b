package matchc.bench.timing;

/**
 * How long to measure.
 *
 * @param jitMillis how long the warm-up of a match may wait for the JIT to fall idle
 * @param warmUpMillis the warm-up of a whole program
 * @param repeats how often a compilation is timed
 * @param forks how many processes time each program
 */
public record Effort(int jitMillis, int warmUpMillis, int iterations, int iterationMillis, int repeats, int forks) {
    public static final Effort FULL = new Effort(15_000, 4000, 5, 200, 3, 1);
    public static final Effort QUICK = new Effort(4000, 1500, 3, 100, 1, 1);

    public Effort withForks(int count) {
        return new Effort(jitMillis, warmUpMillis, iterations, iterationMillis, repeats, count);
    }
}
