package matchc.frontend.diagnostic;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Carries an error up the recursion of the parser or the type checker. It never leaves the front end. */
public final class Rejection extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable Diagnostic error;

    /** Abandons the file or the definition at hand because of {@code error}. */
    public Rejection(@Nullable Diagnostic error) {
        super(null, null, false, false);
        this.error = error;
    }

    /** Abandons the current definition because of an error in something that it uses. */
    public static Rejection alreadyReported() {
        return new Rejection(null);
    }

    /** The error, or null if it has been reported. */
    public @Nullable Diagnostic error() {
        return error;
    }

    /** Adds the error, if it has not been reported, to a list. */
    public void reportTo(List<Diagnostic> errors) {
        if (error != null && !errors.contains(error)) {
            errors.add(error);
        }
    }
}
