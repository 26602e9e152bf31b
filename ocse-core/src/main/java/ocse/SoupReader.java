package ocse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import ocse.Verifier.Rule;
import ocse.Verifier.Violation;
import ocse.ir.Program;
import ocse.text.Extent;
import ocse.text.Messages;
import ocse.text.Mistake;
import ocse.text.ProgramParser;

/** Parses a text, verifies the program, and locates what is wrong. */
final class SoupReader {
    private SoupReader() {}

    private record Fault(String rule, String message, Extent extent) {}

    static Soup.Parsed read(String text) {
        try {
            Program program = new ProgramParser(text, false).program();
            return Verifier.check(program).isEmpty() ? new Soup.Accepted(program) : rejected(text, violations(text));
        } catch (Mistake mistake) {
            return rejected(text, List.of(new Fault(ruleOf(mistake.kind), mistake.description, mistake.extent)));
        }
    }

    /** Parses once more, so that the messages spell every label and variable as the text does. */
    private static List<Fault> violations(String text) {
        ProgramParser parser = new ProgramParser(text, true);
        List<Fault> faults = new ArrayList<>();
        for (Violation violation : Verifier.check(parser.program())) {
            Extent extent = violation.rule() == Rule.PRIMITIVE_ROLE
                    ? parser.extentOfPrimitive(violation.owner())
                    : parser.extentOf(violation.owner(), violation.label());
            faults.add(new Fault(violation.rule().id(), violation.message(), extent));
        }
        faults.sort(Comparator.comparingInt(fault -> fault.extent().start()));
        return faults;
    }

    private static String ruleOf(Mistake.Kind kind) {
        return switch (kind) {
            case SYNTAX -> "syntax";
            case VERSION -> "version";
            case REPEATED_LABEL -> Rule.DISTINCT_LABELS.id();
            case REPEATED_NAME -> Rule.DISTINCT_NAMES.id();
            case UNDECLARED_NAME -> Rule.DECLARED_NAME.id();
            case CONSTANT_WITH_FIELDS -> Rule.CONSTRUCTOR_ARITY.id();
            case EMPTY_APPLICATION -> Rule.CALL_ARITY.id();
        };
    }

    private static Soup.Rejected rejected(String text, List<Fault> inOrder) {
        Messages messages = new Messages(text);
        List<Soup.Problem> problems = new ArrayList<>();
        for (Fault fault : inOrder) {
            int start = fault.extent().start();
            problems.add(new Soup.Problem(
                    fault.rule(),
                    Messages.oneLine(fault.message()),
                    messages.positionOf(start),
                    start,
                    fault.extent().end()));
        }
        return new Soup.Rejected(problems);
    }
}
