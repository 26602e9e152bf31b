package matchc.frontend.project;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import matchc.frontend.diagnostic.Diagnostic;
import matchc.frontend.diagnostic.FileError;
import matchc.frontend.diagnostic.Outcome;
import matchc.frontend.diagnostic.SourceReader;
import matchc.frontend.modules.Linking;
import matchc.frontend.modules.ModuleNames;
import matchc.frontend.source.SourceFile;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the source files of one program. A folder stands for the sources in it, a grammar for what its generator makes
 * of it, and an implementation brings along the interface that lies beside it.
 */
public final class ProjectReader {
    /** Of a folder's modules this one is initialized last, if no other needs it. */
    private static final String MAIN = "main.ml";

    private final @Nullable Charset encoding;
    private final boolean exact;
    private final List<SourceFile> files = new ArrayList<>();
    private final List<Diagnostic> diagnostics = new ArrayList<>();

    /** Where an interface may lie, by the name that it would go by. */
    private final Map<String, Path> beside = new LinkedHashMap<>();

    private boolean hasFolder;

    /** A reader of files in the encoding that the user named, if any, which may be {@linkplain SourceFile#asExact exact}. */
    public ProjectReader(@Nullable Charset encoding, boolean exact) {
        this.exact = exact;
        this.encoding = encoding;
    }

    /** Adds a file or a folder, which messages call {@code name}. */
    public void add(Path path, String name) {
        Generator generator = Generator.of(name);
        if (Files.isDirectory(path)) {
            addFolder(path, name);
            return;
        } else if (generator != null) {
            Outcome<List<SourceFile>> made = generator.run(path, name, encoding);
            diagnostics.addAll(made.diagnostics());
            files.addAll(made.value().orElse(List.of()));
        } else {
            add(SourceReader.read(path, name, encoding));
        }
        if (generator != null || name.endsWith(".ml")) {
            beside.put(stem(name) + ".mli", Path.of(stem(path.toString()) + ".mli"));
        }
    }

    /** Adds a file that has been read, or the reason why it could not be. */
    public void add(Outcome<SourceFile> file) {
        diagnostics.addAll(file.diagnostics());
        if (file.value().isPresent()) {
            files.add(file.value().get());
        }
    }

    private void addFolder(Path folder, String name) {
        hasFolder = true;
        try {
            SortedSet<String> entries = sourcesIn(folder);
            if (entries.isEmpty()) {
                diagnostics.add(new FileError.Unreadable(name, whyEmpty(folder)));
            }
            for (String entry : List.copyOf(entries)) {
                preferGrammarOrOutput(folder, entry, entries);
            }
            List<String> ordered = new ArrayList<>(entries);
            if (ordered.remove(MAIN)) {
                ordered.add(MAIN);
            }
            for (String entry : ordered) {
                add(
                        folder.resolve(entry),
                        name.equals(".") ? entry : Path.of(name, entry).toString());
            }
        } catch (IOException failure) {
            diagnostics.add(new FileError.Unreadable(name, SourceReader.reason(failure)));
        }
    }

    private static SortedSet<String> sourcesIn(Path folder) throws IOException {
        SortedSet<String> sources = new TreeSet<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, "[!.]*.{ml,mli,mll,mly}")) {
            for (Path entry : entries) {
                if (!Files.isDirectory(entry)) {
                    sources.add(entry.getFileName().toString());
                }
            }
        }
        return sources;
    }

    private static String whyEmpty(Path folder) throws IOException {
        SortedSet<String> inner = new TreeSet<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, "[!._]*")) {
            for (Path entry : entries) {
                if (Files.isDirectory(entry)
                        && Files.isReadable(entry)
                        && !sourcesIn(entry).isEmpty()) {
                    inner.add(entry.toString());
                }
            }
        }
        return "it is a directory with no ML source of its own"
                + (inner.isEmpty() ? "" : "; there are some in " + String.join(", ", inner));
    }

    /** Output that lies beside its grammar is used if it is up to date, or if it cannot be made again. */
    private static void preferGrammarOrOutput(Path folder, String entry, Set<String> entries) throws IOException {
        Generator generator = Generator.of(entry);
        String output = stem(entry) + ".ml";
        if (generator == null) {
            return;
        }
        if (entries.contains(output)
                && (!isOlder(folder.resolve(output), folder.resolve(entry)) || !generator.isInstalled())) {
            entries.remove(entry);
        } else {
            entries.remove(output);
            if (generator == Generator.OCAMLYACC) {
                entries.remove(output + "i");
            }
        }
    }

    private static boolean isOlder(Path one, Path other) throws IOException {
        return Files.getLastModifiedTime(one).compareTo(Files.getLastModifiedTime(other)) < 0;
    }

    static String stem(String name) {
        return name.substring(0, name.lastIndexOf('.') < 0 ? name.length() : name.lastIndexOf('.'));
    }

    /** How to put the files together. A folder is a whole program, of which every module runs. */
    public Linking linking(List<String> opened) {
        return new Linking(opened, hasFolder);
    }

    /** All the files, unless there was an error. */
    public Outcome<List<SourceFile>> finish() {
        Set<String> specified = new HashSet<>();
        for (SourceFile file : files) {
            if (file.name().endsWith(".mli")) {
                specified.add(ModuleNames.of(file.name()));
            }
        }
        for (Map.Entry<String, Path> place : beside.entrySet()) {
            if (Files.exists(place.getValue()) && specified.add(ModuleNames.of(place.getKey()))) {
                add(SourceReader.read(place.getValue(), place.getKey(), encoding));
            }
        }
        for (Diagnostic diagnostic : diagnostics) {
            if (diagnostic.isError()) {
                return Outcome.failure(diagnostics);
            }
        }
        return Outcome.success(
                exact ? files.stream().map(SourceFile::asExact).toList() : List.copyOf(files), diagnostics);
    }
}
