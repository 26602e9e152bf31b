package matchc.api;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import matchc.backend.Classes;
import matchc.frontend.diagnostic.Diagnostic;
import matchc.frontend.java.ClassPath;
import matchc.host.AtomicOutput;
import matchc.host.ClassDirectory;
import matchc.host.Jars;
import matchc.host.MemoryLoader;
import org.jspecify.annotations.Nullable;

/**
 * The messages and the classes of one compilation. It is immutable. The methods that write, load or run throw
 * {@link IllegalStateException} if there are no classes.
 */
public final class Compilation {
    private final List<Message> messages;
    private final boolean succeeded;
    private final @Nullable Classes output;
    private final Options options;

    Compilation(List<Diagnostic> diagnostics, boolean succeeded, @Nullable Classes output, Options options) {
        List<Message> all = new ArrayList<>();
        for (Diagnostic diagnostic : diagnostics) {
            all.add(new Message(diagnostic));
        }
        this.messages = List.copyOf(all);
        this.succeeded = succeeded;
        this.output = output;
        this.options = options;
    }

    /** Whether there was no error, and no warning either if warnings are fatal. */
    public boolean succeeded() {
        return succeeded;
    }

    /** The errors and the warnings. */
    public List<Message> messages() {
        return messages;
    }

    /** A copy of each class file by binary name, such as {@code demo.Rules}. There are none after a failure. */
    public SortedMap<String, byte[]> classes() {
        SortedMap<String, byte[]> classes = new TreeMap<>();
        if (output != null) {
            copy(output.files(), classes);
            if (options.settings.runtime) {
                copy(output.runtime(), classes);
            }
        }
        return classes;
    }

    /** The binary name of each module's class, by module. A module comes after those that it uses. */
    public Map<String, String> modules() {
        Map<String, String> modules = new LinkedHashMap<>();
        if (output != null) {
            for (Map.Entry<String, String> module : output.modules().entrySet()) {
                modules.put(module.getKey(), module.getValue().replace('/', '.'));
            }
        }
        return Collections.unmodifiableMap(modules);
    }

    /**
     * Writes the classes under a directory, and removes those that an earlier compilation made for the same modules. If
     * that fails, the directory is as it was.
     */
    public void writeTo(Path directory) throws IOException {
        requireOutput();
        ClassDirectory.update(directory, classes(), modules().values(), Map.of());
    }

    /** Does what {@link #writeTo(Path)} and {@link #writeJar} do, both or neither. */
    public void writeTo(Path directory, Path jar) throws IOException {
        Map<Path, byte[]> packed = Map.of(jar, pack(jar));
        ClassDirectory.update(directory, classes(), modules().values(), packed);
    }

    /**
     * Writes a jar that runs the last of the {@link #modules}, and whose manifest names the class path. If that fails, an
     * earlier jar is as it was.
     */
    public void writeJar(Path jar) throws IOException {
        AtomicOutput.replace(Map.of(jar, pack(jar)), List.of());
    }

    private byte[] pack(Path jar) throws IOException {
        requireOutput();
        List<String> modules = List.copyOf(modules().values());
        return Jars.pack(classes(), modules.get(modules.size() - 1), jar, ClassPath.expand(options.settings.classPath));
    }

    /** A new loader of the {@link #classes}. It asks {@code parent} first, as loaders do. */
    public ClassLoader load(ClassLoader parent) {
        requireOutput();
        return new MemoryLoader(classes(), parent);
    }

    /**
     * Runs the top level of every module in this JVM, with its standard streams and with the class path of the options.
     *
     * @param name the program's name, {@code Sys.argv.(0)}
     * @return the exit status; {@code exit} in the program does not end the JVM
     */
    public int run(String name, List<String> arguments) throws IOException {
        List<URL> entries = new ArrayList<>();
        for (Path entry : ClassPath.expand(options.settings.classPath)) {
            // As with `java`, the manifest of a linked jar names files beside the jar itself.
            entries.add(
                    (Files.exists(entry) ? entry.toRealPath() : entry).toUri().toURL());
        }
        try (URLClassLoader parent =
                new URLClassLoader(entries.toArray(new URL[0]), ClassLoader.getPlatformClassLoader())) {
            return requireOutput().run(name, arguments, parent);
        }
    }

    private Classes requireOutput() {
        if (output == null) {
            throw new IllegalStateException("this compilation made no classes");
        }
        return output;
    }

    private static void copy(Map<String, byte[]> byInternalName, Map<String, byte[]> byBinaryName) {
        for (Map.Entry<String, byte[]> file : byInternalName.entrySet()) {
            byBinaryName.put(file.getKey().replace('/', '.'), file.getValue().clone());
        }
    }
}
