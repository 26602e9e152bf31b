package matchc.cli;

/** How the command ends. {@code run} ends as the program does. */
final class ExitStatus {
    static final int SUCCESS = 0;

    /** The program has errors. */
    static final int ERRORS = 1;

    /** The command line is wrong, or names a file that cannot be read or written. */
    static final int USAGE = 2;

    /** The compiler has a bug or ran out of memory: {@code EX_SOFTWARE} of sysexits.h. */
    static final int INTERNAL = 70;

    private ExitStatus() {}
}
