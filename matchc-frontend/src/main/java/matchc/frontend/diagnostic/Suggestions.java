package matchc.frontend.diagnostic;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;

/** Guesses what a name that is not defined was meant to be. */
public final class Suggestions {
    /** More would be a list to read, not a guess. */
    private static final int MAX_SUGGESTIONS = 3;

    /** Nobody mistypes a longer name by hand, and comparing is quadratic in the length. */
    private static final int MAX_LENGTH = 100;

    /** A scope with more names is generated, and comparing with them all would delay the error by seconds. */
    private static final int MAX_KNOWN = 50_000;

    private Suggestions() {}

    /** The known names that are fewest slips away from {@code name}, if they are near enough, in alphabetical order. */
    public static List<String> closest(String name, Collection<String> known) {
        if (name.length() > MAX_LENGTH || known.size() > MAX_KNOWN) {
            return List.of();
        }
        // One slip for every three letters; a short name is near everything, so only its case may differ.
        int best = Math.min(3, name.length() / 3);
        String folded = name.toLowerCase(Locale.ROOT);
        TreeSet<String> closest = new TreeSet<>();
        for (String candidate : known) {
            if (Math.abs(candidate.length() - name.length()) <= best && !candidate.equals(name)) {
                int distance = distance(folded, candidate.toLowerCase(Locale.ROOT));
                if (distance < best) {
                    best = distance;
                    closest.clear();
                }
                if (distance == best) {
                    closest.add(candidate);
                }
            }
        }
        return List.copyOf(closest).subList(0, Math.min(MAX_SUGGESTIONS, closest.size()));
    }

    /** The number of insertions, deletions, replacements and swaps of neighbours between two words. */
    private static int distance(String from, String to) {
        int[][] cost = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[from.length()][to.length()];
    }

    /** The hint that offers these names; none if there are no names. */
    public static List<String> didYouMean(List<String> names) {
        return names.isEmpty() ? List.of() : List.of("did you mean " + Wording.listed(names, "or") + "?");
    }
}
