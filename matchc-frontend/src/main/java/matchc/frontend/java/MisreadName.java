package matchc.frontend.java;

import java.util.List;
import matchc.frontend.diagnostic.Diagnostic;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.SyntaxError;

/** A Java name has a byte that is not valid in the encoding. That harms only a program that uses the name. */
record MisreadName(SyntaxError.UndecodedByte cause) implements Diagnostic {
    @Override
    public Severity severity() {
        return Severity.WARNING;
    }

    @Override
    public Span span() {
        return cause.span();
    }

    @Override
    public String name() {
        return cause.name();
    }

    @Override
    public String message() {
        return cause.message() + ", so code that uses this name will fail";
    }

    @Override
    public List<String> hints() {
        return cause.hints();
    }
}
