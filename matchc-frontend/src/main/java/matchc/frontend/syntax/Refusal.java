package matchc.frontend.syntax;

/** Carries a {@link SyntaxError} up the recursive descent. It never leaves {@link Parser#parse}. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient SyntaxError error;

    Refusal(SyntaxError error) {
        super(null, null, false, false);
        this.error = error;
    }

    SyntaxError error() {
        return error;
    }
}
