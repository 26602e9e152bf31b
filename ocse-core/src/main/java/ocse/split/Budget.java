package ocse.split;

/** Bounds one attempt at splitting a function: the code it may write, and the steps it may take to find that code. */
final class Budget {
    /** A small function may grow as if it had this many more tests, since a ratio says little about it. */
    private static final int SLACK = 8;

    /** Conts may grow by this much more than tests, since each copy of a test may need its own loads. */
    private static final int EXPRESSIONS_PER_TEST = 2;

    /** Steps for each cont that may be written. Dense rule sets, the dearest inputs that fit, take about a third. */
    private static final int STEPS_PER_CONT = 32;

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
        steps = (long) (growth * STEPS_PER_CONT * (contsBefore + SLACK));
    }

    void spendTests(int count) {
        tests = spend(tests, count);
    }

    void spendExpression() {
        expressions = spend(expressions, 1);
    }

    void spendSteps(int count) {
        steps = spend(steps, count);
    }

    private static long spend(long left, int count) {
        if (left < count) {
            throw new Spent();
        }
        return left - count;
    }
}
