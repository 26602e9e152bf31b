package matchc.host;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Packs classes into a runnable jar whose bytes depend on nothing else, such as the time or the time zone. */
public final class Jars {
    private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private Jars() {}

    /** A jar of {@code classes}, which are keyed by binary name, and of other files. It finds {@code classPath} if it is put at {@code location}. */
    public static byte[] pack(
            SortedMap<String, byte[]> classes,
            SortedMap<String, byte[]> resources,
            String mainClass,
            Path location,
            List<Path> classPath)
            throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, mainClass);
        String urls = urls(classPath, real(location));
        if (!urls.isEmpty()) {
            manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, urls);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream jar = new ZipOutputStream(bytes)) {
            begin(jar, JarFile.MANIFEST_NAME);
            manifest.write(jar);
            for (Map.Entry<String, byte[]> file : resources.entrySet()) {
                begin(jar, file.getKey());
                jar.write(file.getValue());
            }
            for (Map.Entry<String, byte[]> file : classes.entrySet()) {
                begin(jar, ClassDirectory.fileName(file.getKey()));
                jar.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }

    /** An entry moves with the jar, unless it was given by an absolute name that leads out of the jar's directory. */
    private static String urls(List<Path> classPath, Path jar) throws IOException {
        Path home = jar.resolveSibling("");
        StringJoiner urls = new StringJoiner(" ");
        for (Path written : classPath) {
            Path entry = real(written);
            boolean moves =
                    written.isAbsolute() ? entry.startsWith(home) : Objects.equals(entry.getRoot(), home.getRoot());
            String url =
                    moves ? relativeUrl(home.relativize(entry)) : entry.toUri().toASCIIString();
            // An entry that does not exist yet may be where javac is about to write.
            boolean isJar = Files.exists(entry) ? Files.isRegularFile(entry) : url.endsWith(".jar");
            if (!entry.equals(jar)) {
                urls.add(isJar || url.endsWith("/") ? url : url + "/");
            }
        }
        return urls.toString();
    }

    /** The path without links among the directories that exist, since Java resolves a manifest's URLs from such a one. */
    private static Path real(Path path) throws IOException {
        Path absolute = path.toAbsolutePath();
        Path parent = absolute.getParent();
        return Files.isDirectory(absolute) || parent == null
                ? absolute.toRealPath()
                : real(parent).resolve(absolute.getFileName()).normalize();
    }

    private static String relativeUrl(Path path) {
        StringJoiner url = new StringJoiner("/");
        for (Path name : path) {
            url.add(URLEncoder.encode(name.toString(), StandardCharsets.UTF_8).replace("+", "%20"));
        }
        return url.length() == 0 ? "." : url.toString();
    }

    private static void begin(ZipOutputStream jar, String name) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(FIXED_TIME);
        jar.putNextEntry(entry);
    }
}
