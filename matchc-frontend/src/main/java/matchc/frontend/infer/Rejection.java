package matchc.frontend.infer;

import java.util.List;
import matchc.frontend.diagnostic.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Carries an error from where inference finds it up to the definition that holds it. It never leaves the checker. */
public final class Rejection extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable Diagnostic error;

    /** Abandons the current definition because of {@code error}. */
    public Rejection(@Nullable Diagnostic error) {
        super(null, null, false, false);
        this.error = error;
    }

    /** Abandons the current definition because of an error in something that it uses. */
    public static Rejection alreadyReported() {
        return new Rejection(null);
    }

    @Nullable
    Diagnostic error() {
        return error;
    }

    /** Adds the error, if it has not been reported, to a list. */
    public void reportTo(List<Diagnostic> errors) {
        if (error != null && !errors.contains(error)) {
            errors.add(error);
        }
    }

    /** Whether checking further definitions would only cost time or repeat the error, as after a cycle of files. */
    boolean isFinal() {
        return error instanceof TypeError.TooLarge
                || (error != null && !(error instanceof TypeError || error instanceof NameError));
    }
}
