package matchc.api;

import matchc.frontend.diagnostic.Diagnostic;
import matchc.frontend.diagnostic.Renderer;

/** An error or a warning about the program. */
public final class Message {
    private final Diagnostic diagnostic;

    Message(Diagnostic diagnostic) {
        this.diagnostic = diagnostic;
    }

    /** Whether this is an error. A warning stays a warning when warnings are fatal. */
    public boolean isError() {
        return diagnostic.isError();
    }

    /** The stable name of this kind of message, such as {@code non-exhaustive}. */
    public String name() {
        return diagnostic.name();
    }

    /** What is wrong, in one line. */
    public String text() {
        return diagnostic.message();
    }

    /** The name of the source, or in generated code that of the grammar. */
    public String file() {
        return diagnostic.span().origin().file();
    }

    /** The line, from 1. */
    public int line() {
        return diagnostic.span().origin().line();
    }

    /** The column, in code points from 1. */
    public int column() {
        return diagnostic.span().column();
    }

    /** The message as the command prints it, above the underlined source, with ANSI colours if asked. */
    public String render(boolean colour) {
        return Renderer.render(diagnostic, colour);
    }

    @Override
    public String toString() {
        return render(false);
    }
}
