package matchc.frontend.stored;

import java.util.List;
import java.util.Map;
import java.util.Set;
import matchc.frontend.source.SourceFile;
import matchc.target.Symbol;

/**
 * What one compilation leaves for others: its sources, how they were read, and where its classes have what they define.
 *
 * @param place the jar or directory that it was read from, or empty for the program being compiled
 * @param opened the modules of {@code --open}
 * @param uses the modules of other libraries that its sources name
 * @param runtime the classes of the runtime that its classes name
 */
public record StoredLibrary(
        String place,
        Header header,
        String build,
        Set<Trait> traits,
        List<String> opened,
        List<Use> uses,
        List<SourceFile> sources,
        Map<Symbol, String> addresses,
        List<String> runtime) {

    /** What every version of the file begins with. */
    public record Header(String version, String javaPackage, List<String> modules) {
        /** A module with its package, as in {@code demo.Rules}. */
        public String qualified(String module) {
            return javaPackage.isEmpty() ? module : javaPackage + "." + module;
        }
    }

    /** What a client must know of the way in which it was compiled. */
    public enum Trait {
        EXACT,
        /** The standard library's types have classes in its own package, as a named module of Java needs. */
        MODULAR
    }

    /** A module of another library, and the build of that library. */
    public record Use(String module, String javaPackage, String build) {}

    /** The program being compiled, which has no classes yet. Its build is a digest of all that is given. */
    public static StoredLibrary of(
            String javaPackage,
            List<String> modules,
            Set<Trait> traits,
            List<String> opened,
            List<Use> uses,
            List<SourceFile> sources) {
        Header header = new Header(LibraryFormat.VERSION, javaPackage, modules);
        String build = LibraryFormat.digestOf(
                new StoredLibrary("", header, "", traits, opened, uses, sources, Map.of(), List.of()));
        return new StoredLibrary("", header, build, traits, opened, uses, sources, Map.of(), List.of());
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    StoredLibrary withClasses(Map<Symbol, String> newAddresses, List<String> newRuntime) {
        return new StoredLibrary(place, header, build, traits, opened, uses, sources, newAddresses, newRuntime);
    }

    /** Its last module, with the package, which names its file too. */
    public String name() {
        return header.qualified(header.modules().get(header.modules().size() - 1));
    }
}
