package ocse.ir;

/** A bug in a pass, with the function that it was rewriting. */
public final class FunctionFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String function;

    public FunctionFailure(String function, Throwable cause) {
        super("in function " + function + ": " + cause, cause);
        this.function = function;
    }

    public String function() {
        return function;
    }
}
