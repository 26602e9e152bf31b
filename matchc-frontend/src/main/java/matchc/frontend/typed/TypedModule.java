package matchc.frontend.typed;

import java.util.List;
import matchc.frontend.source.SourceFile;

/**
 * One file.
 *
 * @param library whether it belongs to the standard library, of which definitions that nothing names may be missing
 * @param items in the order in which they run
 */
public record TypedModule(String name, SourceFile source, boolean library, List<Item> items) {
    public TypedModule {
        items = List.copyOf(items);
    }
}
