package matchc.cli;

/** The command line is wrong. */
final class UsageError extends Exception {
    private static final long serialVersionUID = 1;

    UsageError(String message) {
        super(message);
    }

    /** A value was refused, and the cause says why. */
    UsageError(RuntimeException cause) {
        super(cause.getMessage(), cause);
    }

    UsageError(String message, RuntimeException cause) {
        super(message, cause);
    }
}
