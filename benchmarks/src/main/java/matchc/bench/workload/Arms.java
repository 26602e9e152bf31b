package matchc.bench.workload;

import java.util.function.UnaryOperator;

/** What the arm of clause i does to a global before it returns i. */
public enum Arms {
    /** Nothing, so a compiler may look i up in a table. */
    CONSTANT,
    /** It adds i. The arms differ only in a constant, so a compiler may merge them. */
    ADDING,
    /** It applies the operators that spell i in base 4. No two arms have code of one shape, so each needs a jump. */
    DISTINCT;

    private static final String OPERATORS = "+^-*";

    /** The global's new value as an expression, given a language's way to write each of C's operators. */
    public String expression(String global, int clause, UnaryOperator<String> spelling) {
        if (this != DISTINCT) {
            return global + " + " + clause;
        }
        String text = global;
        for (int rest = clause; rest > 0; rest /= OPERATORS.length()) {
            text = "(" + text + " " + spelling.apply(String.valueOf(operator(rest))) + " " + operand(rest) + ")";
        }
        return text;
    }

    /** The global's new value. Its low bits are the same whether ints have 63 bits or 64. */
    public long apply(long global, int clause) {
        if (this != DISTINCT) {
            return this == CONSTANT ? global : global + clause;
        }
        long value = global;
        for (int rest = clause; rest > 0; rest /= OPERATORS.length()) {
            value = switch (operator(rest)) {
                case '+' -> value + operand(rest);
                case '^' -> value ^ operand(rest);
                case '-' -> value - operand(rest);
                default -> value * operand(rest);
            };
        }
        return value;
    }

    private static char operator(int rest) {
        return OPERATORS.charAt(rest % OPERATORS.length());
    }

    private static long operand(int rest) {
        return 2L * rest + 1;
    }
}
