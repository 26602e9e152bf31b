package matchc.api;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import matchc.backend.Classes;
import matchc.backend.StoredClasses;
import matchc.frontend.diagnostic.Diagnostic;
import matchc.frontend.java.ClassPath;
import matchc.frontend.stored.Exported;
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
    private final @Nullable Output output;
    private final Options options;

    /** The classes, and what goes into the file that makes them a library. */
    record Output(Classes classes, Exported exported, Set<String> uncallable) {}

    Compilation(List<Diagnostic> diagnostics, boolean succeeded, @Nullable Output output, Options options) {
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
            copy(output.classes.files(), classes);
            if (options.settings.runtime) {
                copy(output.classes.runtime(), classes);
                // A library may have none, or that of an earlier release, which need not fit this one's.
                copy(StoredClasses.currentRuntime(output.exported.runtimeOfUsed()), classes);
            }
        }
        return classes;
    }

    /**
     * The other files that go with the {@link #classes}, by their paths in a jar. They let a later compilation use the
     * modules, and nothing reads them when the program runs.
     */
    public SortedMap<String, byte[]> resources() {
        SortedMap<String, byte[]> resources = new TreeMap<>();
        if (output != null && options.settings.library) {
            Classes classes = output.classes;
            resources.put(
                    output.exported.path(),
                    output.exported.bytes(classes.addresses(), output.uncallable, classes.runtimeNamed()));
        }
        return resources;
    }

    /** The binary name of each module's class, by module. A module comes after those that it uses. */
    public Map<String, String> modules() {
        Map<String, String> modules = new LinkedHashMap<>();
        if (output != null) {
            for (Map.Entry<String, String> module : output.classes.modules().entrySet()) {
                modules.put(module.getKey(), module.getValue().replace('/', '.'));
            }
        }
        return Collections.unmodifiableMap(modules);
    }

    /**
     * Writes the classes and the resources under a directory, and removes those that an earlier compilation made for the same modules. If
     * that fails, the directory is as it was.
     */
    public void writeTo(Path directory) throws IOException {
        requireOutput();
        ClassDirectory.update(directory, classes(), resources(), modules().values(), Map.of());
    }

    /** Does what {@link #writeTo(Path)} and {@link #writeJar} do, both or neither. */
    public void writeTo(Path directory, Path jar) throws IOException {
        Map<Path, byte[]> packed = Map.of(jar, pack(jar));
        ClassDirectory.update(directory, classes(), resources(), modules().values(), packed);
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
        return Jars.pack(
                classes(),
                resources(),
                modules.get(modules.size() - 1),
                jar,
                ClassPath.expand(options.settings.classPath));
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
        return requireOutput().run(name, arguments, entries);
    }

    private Classes requireOutput() {
        if (output == null) {
            throw new IllegalStateException("this compilation made no classes");
        }
        return output.classes;
    }

    private static void copy(Map<String, byte[]> byInternalName, Map<String, byte[]> byBinaryName) {
        for (Map.Entry<String, byte[]> file : byInternalName.entrySet()) {
            byBinaryName.put(file.getKey().replace('/', '.'), file.getValue().clone());
        }
    }
}
