package matchc.api;

import java.nio.file.Path;
import matchc.frontend.diagnostic.FileError;
import matchc.frontend.diagnostic.Outcome;
import matchc.frontend.project.ProjectReader;
import matchc.frontend.source.SourceDecoder;
import matchc.frontend.source.SourceFile;
import org.jspecify.annotations.Nullable;

/** One file of a program. Its name gives the module: {@code rules.ml} is {@code Rules}. */
public final class Source {
    private final String name;
    private final String text;
    private final @Nullable Path path;

    private Source(String name, String text, @Nullable Path path) {
        this.name = name;
        this.text = text;
        this.path = path;
    }

    /** Text in memory, under a file name such as {@code rules.ml}. */
    public static Source of(String name, String text) {
        return new Source(name, text, null);
    }

    /** A file, which is read when it is compiled, with the {@code .mli} file beside it if there is one. It may be a grammar for ocamllex or ocamlyacc, or a folder of sources. A failure to read it comes back as a {@link Message}. */
    public static Source file(Path path) {
        return file(path, path.toString());
    }

    /** A file under another name. The name reaches the classes, in {@code Match_failure}, and the path does not. */
    public static Source file(Path path, String name) {
        return new Source(name, "", path);
    }

    /** The name by which messages refer to it. */
    public String name() {
        return name;
    }

    void addTo(ProjectReader reader) {
        if (path != null) {
            reader.add(path, name);
        } else if (text.length() > SourceDecoder.MAX_BYTES) {
            reader.add(Outcome.failure(new FileError.TooLarge(name)));
        } else {
            reader.add(Outcome.success(new SourceFile(name, text)));
        }
    }
}
