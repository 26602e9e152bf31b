package matchc.frontend.scope;

import java.util.List;
import matchc.frontend.types.Predefined;

/** What a module offers to the code outside it. */
public final class Signature {
    /** Names of the library that begin like this are its own. */
    static final String PRIVATE_PREFIX = "__";

    private final Bindings bindings;
    private final List<String> modulePath;
    private final boolean library;

    public Signature(Bindings bindings, List<String> modulePath, boolean library) {
        this.bindings = bindings;
        this.modulePath = modulePath;
        this.library = library;
    }

    public Bindings bindings() {
        return bindings;
    }

    boolean isLibrary() {
        return library;
    }

    /** Whether this is {@code Stdlib}, through which the other modules of the library can be reached. */
    boolean isStdlib() {
        return library && modulePath.equals(List.of(Predefined.STDLIB));
    }

    boolean hidesFromUsers(String name) {
        return library && name.startsWith(PRIVATE_PREFIX);
    }
}
