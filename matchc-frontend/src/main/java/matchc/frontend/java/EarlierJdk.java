package matchc.frontend.java;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * The API of an earlier release, from the archive that a JDK keeps for {@code javac --release}. An entry is a class file
 * without code, named as in {@code GH/java.base/java/lang/Math.sig}. Its first folder lists the releases that it is true
 * of, each as a digit in base 36.
 */
final class EarlierJdk implements Jdk {
    private static final String SUFFIX = ".sig";

    private final ZipFile archive;
    private final Map<String, ZipEntry> classes = new HashMap<>();
    private final Map<String, ModuleDescriptor> modules = new HashMap<>();
    private final Map<String, String> moduleNames = new HashMap<>();

    EarlierJdk(int release) throws IOException {
        archive = new ZipFile(archive().toFile());
        char digit = Character.toUpperCase(Character.forDigit(release, Character.MAX_RADIX));
        for (ZipEntry entry : Collections.list(archive.entries())) {
            String[] path = entry.getName().split("/", 3);
            if (path.length == 3 && path[0].indexOf(digit) >= 0 && path[2].endsWith(SUFFIX)) {
                add(path[1], path[2].substring(0, path[2].length() - SUFFIX.length()), entry);
            }
        }
    }

    /** Where the archive is, if this Java is a whole JDK. */
    static Path archive() {
        return Path.of(System.getProperty("java.home"), "lib", "ct.sym");
    }

    private void add(String module, String className, ZipEntry entry) throws IOException {
        if (className.equals("module-info")) {
            try (InputStream stream = archive.getInputStream(entry)) {
                modules.put(module, ModuleDescriptor.read(stream));
            }
        } else if (!Jdk.isIncubating(module)) {
            classes.put(className, entry);
            moduleNames.put(JavaClass.packageName(className), module);
        }
    }

    @Override
    public @Nullable ModuleDescriptor module(String name) {
        return modules.get(name);
    }

    @Override
    public @Nullable ModuleDescriptor moduleOf(String packageName) {
        String name = moduleNames.get(packageName);
        return name == null ? null : modules.get(name);
    }

    @Override
    public @Nullable InputStream open(String className) throws IOException {
        ZipEntry entry = classes.get(className);
        return entry == null ? null : archive.getInputStream(entry);
    }

    @Override
    public void close() throws IOException {
        archive.close();
    }
}
