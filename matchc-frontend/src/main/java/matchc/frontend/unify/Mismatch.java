package matchc.frontend.unify;

import java.util.List;
import matchc.frontend.diagnostic.Diagnostic;
import matchc.frontend.source.Span;

/** Something has one type where another is needed. */
public record Mismatch(
        Span span,
        Subject subject,
        String expected,
        String found,
        List<Label> labels,
        List<String> notes,
        List<String> hints)
        implements Diagnostic {
    /** What has the wrong type. */
    public enum Subject {
        EXPRESSION,
        PATTERN,
        VARIABLE,
        TYPE
    }

    public Mismatch {
        labels = List.copyOf(labels);
        notes = List.copyOf(notes);
        hints = List.copyOf(hints);
    }

    public Mismatch withHint(String hint) {
        return new Mismatch(span, subject, expected, found, labels, notes, List.of(hint));
    }

    @Override
    public String name() {
        return "type-mismatch";
    }

    @Override
    public String message() {
        String lead =
                switch (subject) {
                    case EXPRESSION -> "this expression has type";
                    case PATTERN -> "this pattern matches values of type";
                    case VARIABLE -> "this variable has type";
                    case TYPE -> "this type is";
                };
        return lead + " `" + found + "`, but `" + expected + "` was expected";
    }

    @Override
    public String caption() {
        return "expected `" + expected + "`, found `" + found + "`";
    }
}
