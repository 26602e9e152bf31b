package matchc.host;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Brings a directory of class files up to date with a compilation. */
public final class ClassDirectory {
    private static final String SUFFIX = ".class";

    private ClassDirectory() {}

    /**
     * Writes {@code classes}, which are keyed by binary name, and removes what an earlier compilation made for the same
     * modules. That is each other {@code Module$...} class that was compiled from ML. The {@code alongside} files are
     * written in the same step.
     */
    public static void update(
            Path directory, Map<String, byte[]> classes, Collection<String> moduleClasses, Map<Path, byte[]> alongside)
            throws IOException {
        Map<Path, byte[]> files = new LinkedHashMap<>(alongside);
        for (Map.Entry<String, byte[]> file : classes.entrySet()) {
            files.put(directory.resolve(fileName(file.getKey())), file.getValue());
        }
        List<Path> stale = new ArrayList<>();
        for (String module : moduleClasses) {
            int dot = module.lastIndexOf('.');
            String qualifier = module.substring(0, dot + 1);
            Path home = directory.resolve(qualifier.replace('.', '/'));
            if (Files.isDirectory(home)) {
                try (DirectoryStream<Path> entries = Files.newDirectoryStream(home)) {
                    for (Path entry : entries) {
                        String name = qualifier + entry.getFileName();
                        if (name.startsWith(module + "$")
                                && name.endsWith(SUFFIX)
                                && !classes.containsKey(name.substring(0, name.length() - SUFFIX.length()))
                                && Files.isRegularFile(entry)
                                && ClassOrigin.isMl(Files.readAllBytes(entry))) {
                            stale.add(entry);
                        }
                    }
                }
            }
        }
        AtomicOutput.replace(files, stale);
    }

    static String fileName(String binaryName) {
        return binaryName.replace('.', '/') + SUFFIX;
    }
}
