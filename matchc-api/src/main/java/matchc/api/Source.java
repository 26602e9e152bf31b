package matchc.api;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import matchc.frontend.diagnostic.FileError;
import matchc.frontend.diagnostic.Outcome;
import matchc.frontend.diagnostic.SourceReader;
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

    /** A file, which is read when it is compiled, with the {@code .mli} file beside it if there is one. A failure to read it comes back as a {@link Message}. */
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

    /** The {@code .mli} file that lies beside this {@code .ml} file, or null. */
    @Nullable
    Source interfaceBeside() {
        Path beside = path == null || !name.endsWith(".ml") ? null : Path.of(path + "i");
        return beside != null && Files.exists(beside) ? file(beside, name + "i") : null;
    }

    Outcome<SourceFile> read(@Nullable Charset encoding) {
        if (path != null) {
            return SourceReader.read(path, name, encoding);
        }
        return text.length() > SourceDecoder.MAX_BYTES
                ? Outcome.failure(new FileError.TooLarge(name))
                : Outcome.success(new SourceFile(name, text));
    }
}
