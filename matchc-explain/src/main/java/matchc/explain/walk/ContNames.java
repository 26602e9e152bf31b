package matchc.explain.walk;

import java.util.HashMap;
import java.util.Map;
import matchc.explain.source.Clause;
import matchc.explain.source.Place;

/**
 * Names conts as the paper does: B2 is the second cont of clause 2. B2c is that of the third alternative of its
 * or-pattern, and conts around the clauses have the number 0.
 */
final class ContNames {
    private static final int LETTERS = 26;

    private final Map<String, Integer> alternatives = new HashMap<>();
    private final Map<String, Integer> used = new HashMap<>();

    /** The name of the next cont, in the order of flow. */
    String next(Place place, boolean followsFailure) {
        Clause clause = place.clause();
        String number = clause != null && place.selects() ? clause.number() : "0";
        int step = followsFailure && place.part() == Place.Part.PATTERN ? 1 : 0;
        int alternative = alternatives.merge(number, 0, (last, unused) -> last + step);
        String suffix = number + (alternative == 0 ? "" : letters(alternative, 'a'));
        return letters(used.merge(suffix, 1, Integer::sum) - 1, 'A') + suffix;
    }

    private static String letters(int index, char first) {
        return (index < LETTERS ? "" : letters(index / LETTERS - 1, first)) + (char) (first + index % LETTERS);
    }
}
