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
    /** A problem with the text, named after the rule that it breaks. */
    private record BrokenRule(Span span, String name, String message) implements Diagnostic {}

    private SoupReader() {}

    static Outcome<Program> parse(SourceFile file) {
        Soup.Parsed parsed = Soup.parse(file.text());
        if (!(parsed instanceof Soup.Rejected rejected)) {
            return Outcome.success(parsed.orThrow());
        }
        List<Diagnostic> errors = new ArrayList<>();
        for (Soup.Problem problem : rejected.problems()) {
            errors.add(diagnostic(file, problem));
        }
        return Outcome.failure(errors);
    }

    private static Diagnostic diagnostic(SourceFile file, Soup.Problem problem) {
        int length = file.text().length();
        Span span = file.span(Math.min(problem.start(), length), Math.min(problem.end(), length));
        for (int offset = span.start(); offset < span.end(); offset++) {
            int undecoded = SourceDecoder.undecodedByte(file.text(), offset);
            if (undecoded >= 0 && problem.rule().equals("syntax")) {
                return new SyntaxError.UndecodedByte(file.span(offset, offset + 1), undecoded);
            }
        }
        return new BrokenRule(span, problem.rule(), problem.message());
    }
}
