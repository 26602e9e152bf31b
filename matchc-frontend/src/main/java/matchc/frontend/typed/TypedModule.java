package matchc.frontend.typed;

import java.util.List;
import matchc.frontend.source.SourceFile;

/**
 * One file.
 *
 * @param library whether it belongs to the standard library, of which definitions that nothing names may be missing
 * @param needs the user's modules that it names directly, in any way
 * @param items in the order in which they run
 */
public record TypedModule(String name, SourceFile source, boolean library, List<String> needs, List<Item> items) {
    public TypedModule {
        needs = List.copyOf(needs);
        items = List.copyOf(items);
    }
}
