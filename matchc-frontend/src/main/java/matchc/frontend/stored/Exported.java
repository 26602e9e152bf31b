package matchc.frontend.stored;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import matchc.target.Symbol;

/**
 * What a program will offer as a library, once the back end has said where things are.
 *
 * @param keys the key of each symbol of the IR that the program itself defines
 * @param runtimeOfUsed the classes of the runtime that its libraries name
 */
public record Exported(StoredLibrary library, Map<Symbol, String> keys, List<String> runtimeOfUsed) {
    /** The path of the file in a jar or a directory. */
    public String path() {
        return LibraryFormat.FOLDER + library.name() + LibraryFormat.SUFFIX;
    }

    /**
     * The file.
     *
     * @param addresses by name in the IR
     * @param uncallable the functions that a client must compile again for itself
     */
    public byte[] bytes(Map<Symbol, String> addresses, Set<String> uncallable, Collection<String> runtime) {
        Map<Symbol, String> byKey = new LinkedHashMap<>();
        for (Map.Entry<Symbol, String> key : keys.entrySet()) {
            Symbol symbol = key.getKey();
            String address = addresses.get(symbol);
            if (address != null && !(symbol.kind() == Symbol.Kind.FUNCTION && uncallable.contains(symbol.name()))) {
                byKey.put(new Symbol(symbol.kind(), key.getValue()), address);
            }
        }
        return LibraryFormat.write(library.withClasses(byKey, List.copyOf(runtime)));
    }
}
