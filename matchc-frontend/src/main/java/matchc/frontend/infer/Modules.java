package matchc.frontend.infer;

import java.util.List;
import matchc.frontend.source.Span;
import matchc.frontend.types.TypeDeclaration;
import org.jspecify.annotations.Nullable;

/** The modules outside the file that is being checked. Asking for one checks it, and makes the file depend on it. */
public interface Modules {
    /** The module that every other one opens. */
    String STDLIB = "Stdlib";

    /** Another of the user's files or else a module of the library; null if there is neither. */
    @Nullable
    Signature find(String name, Span use);

    /** A module of the library, or null. */
    @Nullable
    Signature findInLibrary(String name);

    /** Java's declarations. */
    JavaWorld java();

    /** Whether the library declares this type. */
    boolean isInLibrary(TypeDeclaration type);

    /** The names that {@link #find} knows, for suggestions. */
    List<String> names();
}
