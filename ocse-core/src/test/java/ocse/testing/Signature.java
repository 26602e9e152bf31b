package ocse.testing;

import java.util.List;

/**
 * How to call a random function.
 *
 * @param pure whether it neither writes, raises, loops nor recurses
 * @param counted whether its first parameter is the depth to which it recurses, which callers keep small
 */
record Signature(String name, List<Sort> parameters, Sort result, boolean pure, boolean counted) {
    /** Whether the last {@code count} parameters are ints that may have any value. */
    boolean endsInInts(int count) {
        int first = parameters.size() - count;
        return first >= (counted ? 1 : 0)
                && parameters.subList(first, parameters.size()).stream().allMatch(Sort.INT::equals);
    }
}
