package ocse;

/** Stops the machine at something that has no meaning. It never leaves the machine. */
final class Abort extends RuntimeException {
    private static final long serialVersionUID = 1;

    final String reason;

    Abort(String reason) {
        super(reason, null, false, false);
        this.reason = reason;
    }
}
