package matchc.frontend.types;

import java.util.List;

/** The identity of a module, which is a part of the identity of each type and value that it declares. */
public interface ModulePath {
    /** The names by which messages and generated classes know it, starting with the file's. */
    List<String> names();

    /** The depth of {@code let}s and functors at which it is bound. Its types cannot be used further out. */
    int level();
}
