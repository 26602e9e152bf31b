package ocse;

import java.util.List;
import ocse.Verifier.Rule;
import ocse.Verifier.Violation;
import ocse.ir.Label;

/** A cont that is being checked, and where its violations go. */
record Site(String function, Label label, List<Violation> violations) {
    void report(Rule rule, String message) {
        violations.add(new Violation(rule, function, label, message));
    }

    /** A number with its noun, such as "1 value" or "2 values". */
    static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
