package matchc.frontend.typed;

import java.util.List;
import matchc.frontend.source.SourceFile;
import matchc.frontend.types.ModulePath;

/**
 * One file.
 *
 * @param library whether it belongs to the standard library, of which definitions that nothing names may be missing
 * @param needs the user's modules that it names directly, in any way
 * @param items in the order in which they run
 * @param structure the module that the items define, whatever an interface hides of it
 */
public record TypedModule(
        String name, SourceFile source, boolean library, List<String> needs, List<Item> items, ModulePath structure) {
    public TypedModule {
        needs = List.copyOf(needs);
        items = List.copyOf(items);
    }
}
