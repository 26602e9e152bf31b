package matchc.frontend.java;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import matchc.frontend.diagnostic.FileError;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.diagnostic.SourceReader;
import org.jspecify.annotations.Nullable;

/**
 * A class path as {@code java} and javac read it: {@code lib/*} stands for the jars in {@code lib}, a jar is followed by
 * the {@code Class-Path} of its manifest, and a multi-release jar gives the classes for the release. A jar is opened when
 * a search first reaches it, and stays open until this is closed.
 */
public final class ClassPath implements Closeable {
    /** An open class file, and how a message names its place. */
    record ClassFile(InputStream bytes, String place) {}

    /** A file in a jar or a directory of the class path. */
    @SuppressWarnings("ArrayRecordComponent") // Nothing compares two.
    public record Resource(Path entry, String name, byte[] bytes) {
        @Override
        public String toString() {
            return Files.isDirectory(entry) ? entry.resolve(name).toString() : name + " in " + entry;
        }
    }

    private final List<Path> entries;
    private final Runtime.Version release;
    private final Map<Path, JarFile> jars = new HashMap<>();

    public ClassPath(List<Path> written, int release) {
        this.entries = new ArrayList<>(expand(written));
        this.release = Runtime.Version.parse(Integer.toString(release));
    }

    /** The entries, with each wildcard replaced by its jars in the order of their names. */
    public static List<Path> expand(List<Path> written) {
        List<Path> entries = new ArrayList<>();
        for (Path entry : written) {
            entries.addAll(isWildcard(entry) ? jarsBeside(entry) : List.of(entry));
        }
        return entries;
    }

    static boolean isWildcard(Path entry) {
        return String.valueOf(entry.getFileName()).equals("*");
    }

    private static List<Path> jarsBeside(Path wildcard) {
        List<Path> jars = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(wildcard.resolveSibling("."))) {
            for (Path file : files) {
                if (file.toString().endsWith(".jar") || file.toString().endsWith(".JAR")) {
                    jars.add(wildcard.resolveSibling(file.getFileName()));
                }
            }
        } catch (IOException noDirectory) {
            return List.of();
        }
        Collections.sort(jars);
        return jars;
    }

    /** The first class file with this internal name, or null. */
    @Nullable
    ClassFile open(String className) {
        String name = className + ".class";
        for (int index = 0; index < entries.size(); index++) {
            Path entry = entries.get(index);
            try {
                if (Files.isRegularFile(entry)) {
                    JarFile jar = jarAt(index);
                    ZipEntry member = jar.getEntry(name);
                    if (member != null) {
                        return new ClassFile(jar.getInputStream(member), entry.toString());
                    }
                } else if (Files.isRegularFile(entry.resolve(name))) {
                    return new ClassFile(
                            Files.newInputStream(entry.resolve(name)),
                            entry.resolve(name).toString());
                }
            } catch (IOException failure) {
                throw new Rejection(new FileError.Unreadable(entry.toString(), SourceReader.reason(failure)));
            }
        }
        return null;
    }

    /** The bytes of the first class file with this internal name, or null. */
    public @Nullable Resource read(String className) {
        List<Resource> found = new ArrayList<>();
        for (int index = 0; index < entries.size() && found.isEmpty(); index++) {
            collect(index, className + ".class", null, found);
        }
        return found.isEmpty() ? null : found.get(0);
    }

    /** The files with a suffix in one folder of every entry. Those of one entry come in the order of their names. */
    public List<Resource> list(String folder, String suffix) {
        List<Resource> found = new ArrayList<>();
        for (int index = 0; index < entries.size(); index++) {
            collect(index, folder, suffix, found);
        }
        return found;
    }

    /** Adds the files of a folder or, without a suffix, one file. As with Java, an entry that cannot be read has none. */
    private void collect(int index, String path, @Nullable String suffix, List<Resource> found) {
        Path entry = entries.get(index);
        try {
            JarFile jar = Files.isRegularFile(entry) ? jarAt(index) : null;
            for (String name : suffix == null ? List.of(path) : namesIn(entry, jar, path, suffix)) {
                ZipEntry member = jar == null ? null : jar.getEntry(name);
                if (jar != null && member != null) {
                    found.add(
                            new Resource(entry, name, jar.getInputStream(member).readAllBytes()));
                } else if (jar == null && Files.isRegularFile(entry.resolve(name))) {
                    found.add(new Resource(entry, name, Files.readAllBytes(entry.resolve(name))));
                }
            }
        } catch (IOException unreadable) {
            // If a class of Java's is sought there, `open` says why.
        }
    }

    private static List<String> namesIn(Path entry, @Nullable JarFile jar, String folder, String suffix)
            throws IOException {
        List<String> names = new ArrayList<>();
        if (jar != null) {
            for (ZipEntry member : Collections.list(jar.entries())) {
                names.add(member.getName());
            }
        } else if (Files.isDirectory(entry.resolve(folder))) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(entry.resolve(folder))) {
                for (Path file : files) {
                    names.add(folder + file.getFileName());
                }
            }
        }
        names.removeIf(name -> !name.startsWith(folder) || !name.endsWith(suffix));
        Collections.sort(names);
        return names;
    }

    private JarFile jarAt(int index) throws IOException {
        Path entry = entries.get(index);
        JarFile jar = jars.get(entry);
        if (jar == null) {
            jar = new JarFile(entry.toFile(), false, ZipFile.OPEN_READ, release);
            jars.put(entry, jar);
            // These paths are real, so jars that name each other come to an end.
            entries.addAll(index + 1, namedByManifest(jar, entry.toRealPath()));
        }
        return jar;
    }

    private static List<Path> namedByManifest(JarFile jar, Path location) throws IOException {
        List<Path> named = new ArrayList<>();
        for (String url : classPathAttribute(jar).split("\\s+", -1)) {
            Path entry = url.isEmpty() ? null : resolve(location, url);
            if (entry != null && Files.exists(entry)) {
                named.add(entry.toRealPath());
            }
        }
        return named;
    }

    private static String classPathAttribute(JarFile jar) {
        try {
            Manifest manifest = jar.getManifest();
            String value =
                    manifest == null ? null : manifest.getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
            return value == null ? "" : value;
        } catch (IOException malformed) {
            return ""; // The jar's own classes are still of use.
        }
    }

    /** The file that a URL in a jar's manifest means, or null if it means none. */
    private static @Nullable Path resolve(Path jar, String url) {
        try {
            URI target = jar.toUri().resolve(url);
            return "file".equalsIgnoreCase(target.getScheme()) ? Path.of(target) : null;
        } catch (IllegalArgumentException notEscaped) {
            try {
                return jar.resolveSibling(url);
            } catch (InvalidPathException noPathEither) {
                return null;
            }
        }
    }

    @Override
    public void close() throws IOException {
        for (JarFile jar : jars.values()) {
            jar.close();
        }
    }
}
