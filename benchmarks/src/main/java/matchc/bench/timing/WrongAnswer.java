package matchc.bench.timing;

/** A contender computes something else than it should, so it must not be timed. */
final class WrongAnswer extends RuntimeException {
    private static final long serialVersionUID = 1;

    private WrongAnswer(long expected, long found) {
        super("the checksum should be " + expected + ", but is " + found);
    }

    static void check(long expected, long found) {
        if (expected != found) {
            throw new WrongAnswer(expected, found);
        }
    }
}
