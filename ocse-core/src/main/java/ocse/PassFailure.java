package ocse;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A pass threw, or its output is ill-formed. That is a bug in it, unless the message says that its input was too. */
public final class PassFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String pass;
    private final @Nullable String function;

    PassFailure(String pass, @Nullable String function, String problem, @Nullable Throwable cause) {
        super("pass " + pass + (function == null ? "" : ", function " + function) + ": " + problem, cause);
        this.pass = pass;
        this.function = function;
    }

    public String pass() {
        return pass;
    }

    /** The function that was being rewritten, if that is known. */
    public Optional<String> function() {
        return Optional.ofNullable(function);
    }
}
