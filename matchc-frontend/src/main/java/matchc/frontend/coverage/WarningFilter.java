package matchc.frontend.coverage;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.WarningSetting;

/**
 * Obeys {@code [@warning "..."]} in OCaml's notation: {@code -8}, {@code +11}, {@code -8..12}, {@code -a},
 * {@code -partial-match}. The innermost setting that speaks of a warning decides.
 */
final class WarningFilter {
    private enum Warning {
        PARTIAL_MATCH(8, "p", "partial-match"),
        REDUNDANT_CASE(11, "u", "redundant-case"),
        REDUNDANT_SUBPATTERN(12, "u", "redundant-subpat");

        final int number;
        final String letter;
        final String mnemonic;

        Warning(int number, String letter, String mnemonic) {
            this.number = number;
            this.letter = letter;
            this.mnemonic = mnemonic;
        }
    }

    /** An optional sign, then a number, a range of numbers or a letter. */
    private static final Pattern ENTRY = Pattern.compile("([-+@]?)(?:(\\d{1,9})(?:\\.\\.(\\d{1,9}))?|([a-zA-Z]))");

    private static final Pattern MNEMONIC = Pattern.compile("([-+@]?)([a-z]{3,}(?:-[a-z0-9]++)++)");

    private WarningFilter() {}

    /** Whether a problem is to be reported, under the settings that govern {@code place}. */
    static boolean allows(List<WarningSetting> settings, MatchProblem problem, Span place) {
        if (problem instanceof MatchProblem.UnusedClause) {
            return isOn(settings, Warning.REDUNDANT_CASE, place);
        } else if (problem instanceof MatchProblem.UnusedAlternative) {
            return isOn(settings, Warning.REDUNDANT_SUBPATTERN, place);
        }
        return problem.isError() || isOn(settings, Warning.PARTIAL_MATCH, place);
    }

    private static boolean isOn(List<WarningSetting> settings, Warning warning, Span place) {
        boolean on = true;
        for (WarningSetting setting : settings) {
            if (setting.region().contains(place)) {
                on = apply(setting.specification(), warning, on);
            }
        }
        return on;
    }

    private static boolean apply(String specification, Warning warning, boolean before) {
        Matcher named = MNEMONIC.matcher(specification);
        if (named.matches()) {
            return named.group(2).equals(warning.mnemonic) ? !named.group(1).equals("-") : before;
        }
        boolean on = before;
        for (Matcher entry = ENTRY.matcher(specification); entry.find(); ) {
            String letter = entry.group(4);
            if (letter == null
                    ? isInRange(entry, warning.number)
                    : letter.equalsIgnoreCase("a") || letter.equalsIgnoreCase(warning.letter)) {
                // Without a sign, a capital letter turns its warnings on and a small one turns them off.
                on = entry.group(1).isEmpty()
                        ? letter == null || letter.charAt(0) <= 'Z'
                        : !entry.group(1).equals("-");
            }
        }
        return on;
    }

    private static boolean isInRange(Matcher entry, int number) {
        int first = Integer.parseInt(entry.group(2));
        return first <= number && number <= (entry.group(3) == null ? first : Integer.parseInt(entry.group(3)));
    }
}
