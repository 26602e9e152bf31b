package matchc.cli;

import java.io.PrintStream;
import java.util.Map;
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

    void report(Diagnostic diagnostic) {
        err.print(Renderer.render(diagnostic, colour));
    }
}
