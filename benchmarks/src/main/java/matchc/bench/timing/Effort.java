package matchc.bench.timing;

/**
 * How long to measure.
 *
 * @param jitMillis how long the warm-up of a match may wait for the JIT to fall idle
 * @param repeats how often a compilation or a whole program is timed
 * @param forks how many processes time each match
 */
public record Effort(int jitMillis, int iterations, int iterationMillis, int repeats, int forks) {
    public static final Effort FULL = new Effort(15_000, 5, 200, 3, 3);
    public static final Effort QUICK = new Effort(4000, 3, 100, 1, 1);

    public Effort withForks(int count) {
        return new Effort(jitMillis, iterations, iterationMillis, repeats, count);
    }
}
