package matchc.target;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a program takes from libraries that were compiled earlier.
 *
 * @param build the digest by which the program's own clients will know it
 * @param imported the addresses of the types, exceptions and globals that a library holds
 * @param shared the standard library's types and exceptions that get the same class in every program
 * @param tagClasses the classes in which the libraries hold polymorphic tags
 * @param topLevels by module, those of libraries that must run before it, in order
 */
public record Linkage(
        String build,
        Map<Symbol, String> imported,
        Set<Symbol> shared,
        Set<String> tagClasses,
        Map<String, List<TopLevel>> topLevels) {

    /** That of a program which stands alone. */
    public static final Linkage NONE = new Linkage("", Map.of(), Set.of(), Set.of(), Map.of());

    /**
     * The top level of a library's module.
     *
     * @param module its name for a message
     * @param build that of the library which the program was compiled against
     */
    public record TopLevel(String className, String module, String build) {}

    public Linkage {
        imported = Map.copyOf(imported);
        shared = Set.copyOf(shared);
        tagClasses = Set.copyOf(tagClasses);
        topLevels = Map.copyOf(topLevels);
    }

    public boolean usesLibraries() {
        return !topLevelsBefore(Symbol.STANDARD_TOP_LEVEL.name()).isEmpty();
    }

    public List<TopLevel> topLevelsBefore(String module) {
        return topLevels.getOrDefault(module, List.of());
    }
}
