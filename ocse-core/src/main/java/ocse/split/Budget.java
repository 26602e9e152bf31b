package ocse.split;

/** Bounds one attempt at splitting a function: the code it may write, and the steps it may take to find that code. */
final class Budget {
    /** A small function may grow as if it had this many more tests, since a ratio says little about it. */
    private static final int SLACK = 8;

    /** Conts may grow by this much more than tests, since each copy of a test may need its own loads. */
    private static final int EXPRESSIONS_PER_TEST = 2;

    /** Steps for each cont that may be written. Dense rule sets take a quarter of that. A step may hold 300 bytes. */
    private static final int STEPS_PER_CONT = 8;

    /** And this many more, which costs little and lets a few very long clauses through. */
    private static final int BASE_STEPS = 50_000;

    /** Unwinds an attempt that has spent its budget. */
    static final class Spent extends RuntimeException {
        private static final long serialVersionUID = 1;

        Spent() {
            super("the budget for splitting is spent", null, false, false);
        }
    }

    private long tests;
    private long expressions;
    private long steps;

    Budget(double growth, int testsBefore, int contsBefore) {
        tests = (long) (growth * Math.max(testsBefore, SLACK));
        expressions = (long) (growth * EXPRESSIONS_PER_TEST * (contsBefore + SLACK));
        steps = (long) (growth * (BASE_STEPS + (double) STEPS_PER_CONT * contsBefore));
    }

    /** Whether it was the steps that ran out. */
    boolean isOutOfSteps() {
        return steps < 0;
    }

    void spendTests(int count) {
        tests -= count;
        check(tests);
    }

    void spendExpression() {
        check(--expressions);
    }

    void spendSteps(int count) {
        steps -= count;
        check(steps);
    }

    private static void check(long left) {
        if (left < 0) {
            throw new Spent();
        }
    }
}
