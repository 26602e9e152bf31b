package ocse.cse;

import ocse.analysis.FlowGraph;
import ocse.analysis.Terms;
import ocse.ir.Cont;
import ocse.ir.Function;
import ocse.ir.Term;

/**
 * Bounds one attempt at splitting a function: the code that it may emit, and the steps that it may take in looking
 * ahead. If an attempt runs out, the next cuts the function into more segments, between which nothing is split.
 */
final class Budget {
    /** A small function may grow as if it had this many tests, since a ratio says little about it. */
    private static final int SLACK = 8;

    /** An attempt may emit this many times what it may keep, since equal copies are merged at the end. */
    private static final int BEFORE_MERGING = 2;

    /** Expressions may grow by this much more than tests, since each copy of a test may need its own loads. */
    private static final int EXPRESSIONS_PER_TEST = 2;

    /** Steps of lookahead for each cont that may be emitted. A table of 150 by 150 with wildcards needs most of it. */
    private static final int STEPS_PER_CONT = 200;

    /** And this many more, which costs a few milliseconds and lets any small function through. */
    private static final int BASE_STEPS = 200_000;

    /** Segments shorter than this hold too few clauses to gain anything. */
    private static final int MIN_SEGMENT_TESTS = 4;

    /** From this many segments on, each attempt takes four times as many rather than twice, to bound the attempts. */
    private static final int FEW_SEGMENTS = 4;

    /** An attempt that runs out of steps was slow and far from fitting, so the next takes this many times the segments. */
    private static final int LEAP = 16;

    /** Unwinds an attempt that has spent its budget. */
    static final class Spent extends RuntimeException {
        private static final long serialVersionUID = 1;

        Spent() {
            super("the budget for splitting is spent", null, false, false);
        }
    }

    private final double growth;
    private final int inputTests;
    private final int inputConts;
    private final int segments;
    private long tests;
    private long expressions;
    private long steps;

    private Budget(double growth, int inputTests, int inputConts, int segments) {
        this.growth = growth;
        this.inputTests = inputTests;
        this.inputConts = inputConts;
        this.segments = segments;
        tests = BEFORE_MERGING * allowedTests();
        expressions = (long) (BEFORE_MERGING * growth * EXPRESSIONS_PER_TEST * (inputConts + SLACK));
        steps = (long) (growth * (BASE_STEPS + (double) STEPS_PER_CONT * inputConts));
    }

    /** The budget that allows no splitting. */
    static Budget none() {
        return new Budget(0, 0, 0, 0);
    }

    /** The budget for the first attempt. */
    static Budget of(Variant variant, FlowGraph input) {
        if (!variant.has(Extension.SPLITTING) || !variant.has(Extension.RECALCULATION)) {
            return none();
        }
        int tests = 0;
        for (int node = 0; node < input.size(); node++) {
            tests += Terms.tests(input.term(node));
        }
        return new Budget(variant.splitBudget(), tests, input.size(), 1);
    }

    /** The budget for the next attempt, once this one is spent. The last allows no splitting, so it cannot run out. */
    Budget withShorterSegments() {
        int most = inputTests / MIN_SEGMENT_TESTS;
        int factor = steps < 0 ? LEAP : segments < FEW_SEGMENTS ? 2 : 4;
        return new Budget(growth, inputTests, inputConts, segments >= most ? 0 : Math.min(most, segments * factor));
    }

    Budget renewed() {
        return new Budget(growth, inputTests, inputConts, segments);
    }

    boolean allowsSplitting() {
        return segments > 0 && inputTests > 1;
    }

    int segments() {
        return segments;
    }

    int testsPerSegment() {
        return inputTests / segments + 1;
    }

    /** Checks the result of an attempt. An arm that goes where the default goes is no test. */
    void check(Function result) {
        long left = allowedTests();
        for (Cont cont : result.conts().values()) {
            left -= cont.term() instanceof Term.Switch select
                    ? select.arms().stream()
                            .filter(arm -> !arm.target().equals(select.otherwise()))
                            .count()
                    : Terms.tests(cont.term());
        }
        check(left);
    }

    private long allowedTests() {
        return (long) (growth * Math.max(inputTests, SLACK));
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
