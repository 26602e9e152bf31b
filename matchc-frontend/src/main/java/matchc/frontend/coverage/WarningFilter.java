package matchc.frontend.coverage;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.SyntaxTree;
import matchc.frontend.syntax.WarningSetting;
import org.jspecify.annotations.Nullable;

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

    /** A setting, the innermost one around it, and the warnings that are on under both. */
    private record Region(Span span, @Nullable Region outer, Set<Warning> on) {}

    /** The last region to begin at each offset, which is the innermost. */
    private final NavigableMap<Integer, Region> regions = new TreeMap<>();

    /** The settings come in the order in which a {@link SyntaxTree} has them. */
    WarningFilter(List<WarningSetting> settings) {
        for (WarningSetting setting : settings) {
            Region outer = around(setting.region());
            Set<Warning> on = EnumSet.noneOf(Warning.class);
            for (Warning warning : Warning.values()) {
                if (apply(setting.specification(), warning, outer == null || outer.on.contains(warning))) {
                    on.add(warning);
                }
            }
            regions.put(setting.region().start(), new Region(setting.region(), outer, on));
        }
    }

    /** Whether a problem is to be reported, under the settings that govern {@code place}. */
    boolean allows(MatchProblem problem, Span place) {
        Region region = around(place);
        return region == null || problem.isError() || region.on.contains(warningOf(problem));
    }

    private static Warning warningOf(MatchProblem problem) {
        if (problem instanceof MatchProblem.UnusedClause) {
            return Warning.REDUNDANT_CASE;
        }
        return problem instanceof MatchProblem.UnusedAlternative ? Warning.REDUNDANT_SUBPATTERN : Warning.PARTIAL_MATCH;
    }

    private @Nullable Region around(Span place) {
        Map.Entry<Integer, Region> nearest = regions.floorEntry(place.start());
        Region region = nearest == null ? null : nearest.getValue();
        while (region != null && !region.span.contains(place)) {
            region = region.outer;
        }
        return region;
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
