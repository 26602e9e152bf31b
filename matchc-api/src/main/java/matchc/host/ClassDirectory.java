package matchc.host;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import matchc.backend.StoredClasses;
import matchc.frontend.stored.LibraryFormat;
import matchc.frontend.stored.StoredLibrary;

/** Brings a directory of class files up to date with a compilation. Classes are keyed by binary name. */
public final class ClassDirectory {
    private static final String SUFFIX = ".class";

    private final Path directory;
    private final Map<String, byte[]> classes;

    private ClassDirectory(Path directory, Map<String, byte[]> classes) {
        this.directory = directory;
        this.classes = classes;
    }

    /**
     * Writes {@code classes} and {@code resources}, and removes what an earlier compilation made for the same modules. The {@code alongside}
     * files are written in the same step.
     */
    public static void update(
            Path directory,
            Map<String, byte[]> classes,
            Map<String, byte[]> resources,
            Collection<String> moduleClasses,
            Map<Path, byte[]> alongside)
            throws IOException {
        ClassDirectory output = new ClassDirectory(directory, classes);
        Map<Path, byte[]> files = new LinkedHashMap<>(alongside);
        for (Map.Entry<String, byte[]> file : classes.entrySet()) {
            files.put(directory.resolve(fileName(file.getKey())), file.getValue());
        }
        for (Map.Entry<String, byte[]> file : output.restOfRuntime().entrySet()) {
            files.put(directory.resolve(fileName(file.getKey())), file.getValue());
        }
        List<Path> stale = new ArrayList<>();
        for (Map.Entry<String, byte[]> file : resources.entrySet()) {
            files.put(directory.resolve(file.getKey()), file.getValue());
        }
        stale.addAll(output.librariesOf(moduleClasses));
        stale.removeAll(files.keySet());
        for (String module : moduleClasses) {
            stale.addAll(output.staleClasses(module));
        }
        AtomicOutput.replace(files, stale);
    }

    /** The files of libraries that describe one of these modules. */
    private List<Path> librariesOf(Collection<String> moduleClasses) throws IOException {
        List<Path> found = new ArrayList<>();
        for (Path file : entries(directory.resolve(LibraryFormat.FOLDER))) {
            boolean isLibrary = file.toString().endsWith(LibraryFormat.SUFFIX) && Files.isRegularFile(file);
            StoredLibrary.Header header = isLibrary ? LibraryFormat.header(Files.readAllBytes(file)) : null;
            if (header != null
                    && header.modules().stream().map(header::qualified).anyMatch(moduleClasses::contains)) {
                found.add(file);
            }
        }
        return found;
    }

    /** The other {@code Module$...} classes that were compiled from ML, or from a source of the module's file name. */
    private List<Path> staleClasses(String module) throws IOException {
        String qualifier = module.substring(0, module.lastIndexOf('.') + 1);
        List<Path> stale = new ArrayList<>();
        for (Path entry : entries(directory.resolve(qualifier.replace('.', '/')))) {
            String name = qualifier + entry.getFileName();
            if (name.startsWith(module + "$") && isOtherClass(entry, name)) {
                String source = StoredClasses.sourceFile(Files.readAllBytes(entry));
                if (source.endsWith(".ml") || (!source.isEmpty() && source.equals(sourceOf(module)))) {
                    stale.add(entry);
                }
            }
        }
        return stale;
    }

    private String sourceOf(String module) {
        return StoredClasses.sourceFile(Objects.requireNonNull(classes.get(module)));
    }

    /**
     * The runtime classes that other programs have left here, in this release's version. A program brings only those that
     * it needs, and the classes of two releases need not fit each other.
     */
    private Map<String, byte[]> restOfRuntime() throws IOException {
        String runtime = StoredClasses.RUNTIME_FOLDER.replace('/', '.');
        List<String> names = new ArrayList<>();
        for (String name : classes.keySet()) {
            if (name.startsWith(runtime)) {
                collectOtherClasses(directory.resolve(StoredClasses.RUNTIME_FOLDER), names);
                break;
            }
        }
        return StoredClasses.currentRuntime(names);
    }

    private void collectOtherClasses(Path folder, List<String> internalNames) throws IOException {
        for (Path entry : entries(folder)) {
            String name = directory.relativize(entry).toString().replace(File.separatorChar, '/');
            if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                collectOtherClasses(entry, internalNames);
            } else if (isOtherClass(entry, name.replace('/', '.'))) {
                internalNames.add(withoutSuffix(name));
            }
        }
    }

    /** Whether a file, such as {@code demo.Rules.class} by its dotted name, is a class that is not being written. */
    private boolean isOtherClass(Path file, String dottedName) {
        return dottedName.endsWith(SUFFIX)
                && !classes.containsKey(withoutSuffix(dottedName))
                && Files.isRegularFile(file);
    }

    private static List<Path> entries(Path folder) throws IOException {
        List<Path> entries = new ArrayList<>();
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
                for (Path entry : stream) {
                    entries.add(entry);
                }
            }
        }
        return entries;
    }

    private static String withoutSuffix(String name) {
        return name.substring(0, name.length() - SUFFIX.length());
    }

    static String fileName(String binaryName) {
        return binaryName.replace('.', '/') + SUFFIX;
    }
}
