package matchc.api;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A failure of the compiler itself. A mistake in the program is a {@link Message} and never an exception. */
public final class CompilerBug extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String pass;
    private final @Nullable String function;

    CompilerBug(String pass, @Nullable String function, Throwable cause) {
        super(
                "in pass `" + pass + "`" + (function == null ? "" : ", function `" + function + "`") + ": "
                        + origin(cause),
                cause);
        this.pass = pass;
        this.function = function;
    }

    private static String origin(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause == null ? failure.toString() : origin(cause);
    }

    /** The pass or phase that failed. */
    public String pass() {
        return pass;
    }

    /** The function that it was working on, if it works on one at a time. */
    public Optional<String> function() {
        return Optional.ofNullable(function);
    }
}
