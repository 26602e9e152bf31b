package matchc.frontend.stored;

import java.util.List;
import java.util.Map;
import java.util.Set;
import matchc.frontend.source.SourceFile;
import matchc.frontend.source.Span;
import matchc.target.Linkage;

/**
 * A program as a library, and the libraries that it uses.
 *
 * @param used each after those that it uses
 * @param origins the library of each source file that comes from one
 * @param topLevels as in {@link Linkage}
 * @param restricted Java's classes, and members as {@code class.member}, that only a library's own package may use
 */
public record Libraries(
        StoredLibrary own,
        List<StoredLibrary> used,
        Map<SourceFile, StoredLibrary> origins,
        Map<String, List<Linkage.TopLevel>> topLevels,
        Set<String> restricted) {

    /** The place for an error about the program as a whole. */
    public Span start() {
        return new SourceFile(own.sources().get(own.sources().size() - 1).name(), "").span(0, 0);
    }

    public boolean imports(SourceFile file) {
        return origins.containsKey(file);
    }
}
