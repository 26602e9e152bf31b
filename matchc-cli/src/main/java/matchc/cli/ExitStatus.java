package matchc.cli;

import java.util.List;
import matchc.frontend.diagnostic.Diagnostic;
import matchc.frontend.diagnostic.FileError;

/** How the command ends. {@code run} ends as the program does. */
final class ExitStatus {
    static final int SUCCESS = 0;

    /** The program has errors. */
    static final int ERRORS = 1;

    /** The command line is wrong, or names a file that cannot be read or written. */
    static final int USAGE = 2;

    /** The compiler has a bug or ran out of memory: {@code EX_SOFTWARE} of sysexits.h. */
    static final int INTERNAL = 70;

    /** The reader of standard output has left. A shell gives this for a process that SIGPIPE has ended. */
    static final int BROKEN_PIPE = 141;

    private ExitStatus() {}

    /** The status for input that has been refused. */
    static int refused(List<Diagnostic> diagnostics) {
        return diagnostics.get(0) instanceof FileError.Unreadable ? USAGE : ERRORS;
    }
}
