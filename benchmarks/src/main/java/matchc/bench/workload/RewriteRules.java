package matchc.bench.workload;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Draws the left sides of peephole rules: two operators deep at most, and none covered by an earlier one. */
final class RewriteRules {
    /** Beyond this, earlier rules cover nearly every new one. */
    private static final int MOST_RULES = 800;

    private static final List<String> UNARY = List.of("Neg", "Not", "Abs", "Load");
    private static final List<String> BINARY =
            List.of("Add", "Sub", "Mul", "Div", "And", "Or", "Xor", "Shl", "Shr", "Min", "Max", "Cmp");
    private static final List<Pattern> CONSTANTS =
            List.of(Pattern.ANY, Pattern.literal(0), Pattern.literal(1), Pattern.literal(2));

    static final Variant EXPR = Workloads.variant(
            "expr",
            Stream.of(
                            Stream.of("Const int", "Var int"),
                            UNARY.stream().map(name -> name + " expr"),
                            BINARY.stream().map(name -> name + " expr expr"))
                    .flatMap(group -> group)
                    .toArray(String[]::new));

    private final Random random;

    RewriteRules(long seed) {
        random = new Random(seed);
    }

    List<Pattern> draw(int count) {
        if (count > MOST_RULES) {
            throw new IllegalArgumentException("there are at most " + MOST_RULES + " rules, not " + count);
        }
        List<Pattern> rules = new ArrayList<>();
        while (rules.size() < count) {
            Pattern.Built rule = operator(true);
            boolean looksInside = !rule.fields().stream().allMatch(Pattern.ANY::equals);
            if (looksInside && rules.stream().noneMatch(earlier -> earlier.covers(rule))) {
                rules.add(rule);
            }
        }
        return rules;
    }

    /** A binary operator is twice as likely as a unary one. */
    private Pattern.Built operator(boolean outermost) {
        int pick = random.nextInt(2 * BINARY.size() + UNARY.size());
        return pick < UNARY.size()
                ? new Pattern.Built(UNARY.get(pick), List.of(operand(outermost)))
                : new Pattern.Built(BINARY.get(pick % BINARY.size()), List.of(operand(outermost), operand(outermost)));
    }

    private Pattern operand(boolean ofOutermost) {
        double roll = random.nextDouble();
        if (roll < (ofOutermost ? 0.3 : 0.7)) {
            return Pattern.ANY;
        }
        if (ofOutermost && roll >= 0.5) {
            return operator(false);
        }
        return Pattern.built("Const", CONSTANTS.get(random.nextInt(CONSTANTS.size())));
    }
}
