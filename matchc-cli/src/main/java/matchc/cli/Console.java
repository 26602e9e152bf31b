package matchc.cli;

import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import matchc.frontend.diagnostic.Diagnostic;
import matchc.frontend.diagnostic.Renderer;

/** Where the command prints, and whether its diagnostics are in colour. */
record Console(PrintStream out, PrintStream err, boolean colour) {
    static boolean wantsColour(boolean terminal, Map<String, String> environment) {
        return terminal
                && environment.getOrDefault("NO_COLOR", "").isEmpty()
                && !"dumb".equals(environment.get("TERM"));
    }

    /** Prints a message that has no place in a file. */
    void complain(String message) {
        err.print("matchc: " + message + "\n");
    }

    /** Prints diagnostics, with an empty line between two. */
    void report(List<Diagnostic> diagnostics) {
        StringJoiner text = new StringJoiner("\n");
        for (Diagnostic diagnostic : diagnostics) {
            text.add(Renderer.render(diagnostic, colour));
        }
        err.print(text);
    }

    void report(Diagnostic diagnostic) {
        err.print(Renderer.render(diagnostic, colour));
    }
}
