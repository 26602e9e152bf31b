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

    private final List<Path> entries;
    private final Runtime.Version release;
    private final Map<Path, JarFile> jars = new HashMap<>();

    ClassPath(List<Path> written, int release) {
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
