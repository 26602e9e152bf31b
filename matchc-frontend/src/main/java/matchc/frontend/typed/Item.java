package matchc.frontend.typed;

import java.util.List;
import java.util.Set;
import matchc.frontend.types.Named;

/**
 * A top-level statement of a file or of a module nested in it.
 *
 * @param modulePath the enclosing modules, starting with the file's
 * @param shadowed what the statement declares that cannot be named as {@code modulePath.name} at the end of the file,
 *     because a later definition or module hides it or its module has no name. Flattening finds these.
 */
public record Item(Statement statement, List<String> modulePath, Set<Named> shadowed) {
    public Item {
        modulePath = List.copyOf(modulePath);
        shadowed = Set.copyOf(shadowed);
    }

    public Item(Statement statement, List<String> modulePath) {
        this(statement, modulePath, Set.of());
    }

    public boolean isShadowed(Named declared) {
        return shadowed.contains(declared);
    }
}
