package matchc.cli;

import java.util.ArrayList;
import java.util.List;
import matchc.frontend.diagnostic.Diagnostic;
import matchc.frontend.diagnostic.Outcome;
import matchc.frontend.source.SourceDecoder;
import matchc.frontend.source.SourceFile;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.SyntaxError;
import ocse.Soup;
import ocse.ir.Program;

/** Parses IR text, and turns what is wrong with it into diagnostics like those for ML. */
final class SoupReader {
    /** One slip in generated text can break a rule on every line. */
    private static final int MAX_ERRORS = 100;

    /** A problem with the text, named after the rule that it breaks. */
    private record BrokenRule(Span span, String name, String message, List<String> hints) implements Diagnostic {}

    private SoupReader() {}

    static Outcome<Program> parse(SourceFile file) {
        int offset = firstUndecodedOutsideComments(file.text());
        if (offset >= 0) {
            int value = SourceDecoder.undecodedByte(file.text(), offset);
            return Outcome.failure(new SyntaxError.UndecodedByte(file.span(offset, offset + 1), value));
        }
        Soup.Parsed parsed = Soup.parse(file.text());
        if (!(parsed instanceof Soup.Rejected rejected)) {
            return Outcome.success(parsed.orThrow());
        }
        List<Diagnostic> errors = new ArrayList<>();
        int count = rejected.problems().size();
        for (int index = 0; index < Math.min(count, MAX_ERRORS); index++) {
            boolean hidesMore = index == MAX_ERRORS - 1 && count > MAX_ERRORS;
            List<String> hints =
                    hidesMore ? List.of("these are the first " + MAX_ERRORS + " of " + count + " errors") : List.of();
            errors.add(diagnostic(file, rejected.problems().get(index), hints));
        }
        return Outcome.failure(errors);
    }

    private static Diagnostic diagnostic(SourceFile file, Soup.Problem problem, List<String> hints) {
        int length = file.text().length();
        Span span = file.span(Math.min(problem.start(), length), Math.min(problem.end(), length));
        return new BrokenRule(span, problem.rule(), problem.message(), hints);
    }

    /** The soup parser takes text and would keep such a byte in a literal. The result is -1 if there is none. */
    private static int firstUndecodedOutsideComments(String text) {
        // The character that ends the literal or the comment that we are in, or a space outside both.
        char closer = ' ';
        boolean escaped = false;
        for (int at = 0; at < text.length(); at++) {
            char next = text.charAt(at);
            if (closer != '\n' && SourceDecoder.undecodedByte(text, at) >= 0) {
                return at;
            } else if (closer != ' ') {
                closer = next == '\n' || (next == closer && !escaped) ? ' ' : closer;
                escaped = next == '\\' && !escaped;
            } else if (text.startsWith("//", at)) {
                closer = '\n';
            } else if (next == '"' || next == '`' || (next == '\'' && !endsName(text, at))) {
                closer = next;
            }
        }
        return -1;
    }

    private static boolean endsName(String text, int quote) {
        return quote > 0 && (Character.isJavaIdentifierPart(text.charAt(quote - 1)) || text.charAt(quote - 1) == '\'');
    }
}
