package matchc.frontend.stored;

import java.util.List;
import java.util.Map;
import matchc.frontend.source.SourceFile;
import matchc.target.Linkage;

/**
 * A program as a library, and the libraries that it uses.
 *
 * @param used each after those that it uses
 * @param origins the library of each source file that comes from one
 * @param topLevels as in {@link Linkage}
 */
public record Libraries(
        StoredLibrary own,
        List<StoredLibrary> used,
        Map<SourceFile, StoredLibrary> origins,
        Map<String, List<Linkage.TopLevel>> topLevels) {

    public boolean imports(SourceFile file) {
        return origins.containsKey(file);
    }
}
