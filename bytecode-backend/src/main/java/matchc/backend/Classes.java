package matchc.backend;

import java.io.IOException;
import java.net.URL;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import matchc.backend.jvm.Listing;
import matchc.backend.layout.RuntimeTypes;
import matchc.backend.link.ModuleClasses;
import matchc.target.Symbol;

/** The class files of a compiled program. Classes go by internal name, such as {@code demo/Rules}. */
public final class Classes {
    private final Map<String, byte[]> files;
    private final Map<String, String> modules;
    private final Map<String, List<ModuleClasses.Placed>> methods;
    private final List<String> topLevels;
    private final Map<Symbol, String> addresses;

    Classes(
            Map<String, byte[]> files,
            Map<String, String> modules,
            Map<String, List<ModuleClasses.Placed>> methods,
            List<String> topLevels,
            Map<Symbol, String> addresses) {
        this.addresses = Collections.unmodifiableMap(addresses);
        this.files = files;
        this.modules = Collections.unmodifiableMap(modules);
        this.methods = methods;
        this.topLevels = topLevels;
    }

    /** The program's own classes, sorted by name. Those of the standard library's types lie under the runtime's package.
     * Each other is named as a module's class is, or begins with that and "$". */
    public Map<String, byte[]> files() {
        return files;
    }

    /** The classes of the runtime that the program needs, sorted by name. It reads them on each call. */
    public Map<String, byte[]> runtime() {
        return RuntimeFiles.neededBy(files.values());
    }

    /** The classes of the runtime that the program's own classes name. */
    public Set<String> runtimeNamed() {
        return RuntimeFiles.namedBy(files);
    }

    /** Where the classes have what the program defines, by its name in the IR. */
    public Map<Symbol, String> addresses() {
        return addresses;
    }

    /** The class of each module, in the order of initialization. */
    public Map<String, String> modules() {
        return modules;
    }

    /** The bytes of code of each function, summed over the methods that it was split into. */
    public Map<String, Integer> codeBytes() {
        Map<String, Integer> sizes = new LinkedHashMap<>();
        for (Map.Entry<String, List<ModuleClasses.Placed>> function : methods.entrySet()) {
            int size = 0;
            for (ModuleClasses.Placed placed : function.getValue()) {
                size += placed.bytes();
            }
            sizes.put(function.getKey(), size);
        }
        return sizes;
    }

    /** The bytecode of a function's methods as text, or empty if there is no such function. */
    public String listing(String function) {
        Set<String> owners = new LinkedHashSet<>();
        Set<String> wanted = new HashSet<>();
        for (ModuleClasses.Placed placed : methods.getOrDefault(function, List.of())) {
            owners.add(placed.method().owner().name());
            wanted.add(placed.method().toString());
        }
        StringBuilder text = new StringBuilder();
        for (String owner : owners) {
            text.append(Listing.of(Objects.requireNonNull(files.get(owner)), wanted));
        }
        return text.toString();
    }

    /** A new loader for the program, with a copy of the runtime of its own. Other classes come from the parent. */
    public ClassLoader loader(ClassLoader parent) {
        return new ProgramLoader(files, List.of(), parent);
    }

    /** Runs the top levels of all the modules in this JVM, as {@code main} would, and gives the exit status. */
    public int run(String programName, List<String> arguments, ClassLoader parent) {
        return run(programName, arguments, loader(parent), topLevels);
    }

    /** The same with a class path, whose libraries get the program's runtime. */
    public int run(String programName, List<String> arguments, List<URL> classPath) throws IOException {
        try (ProgramLoader loader = new ProgramLoader(files, classPath, ClassLoader.getPlatformClassLoader())) {
            return run(programName, arguments, loader, topLevels);
        }
    }

    private static int run(String programName, List<String> arguments, ClassLoader loader, List<String> topLevels) {
        try {
            Runnable[] steps = new Runnable[topLevels.size()];
            for (int index = 0; index < steps.length; index++) {
                steps[index] = (Runnable) loader.loadClass(topLevels.get(index).replace('/', '.'))
                        .getField("INSTANCE")
                        .get(null);
            }
            return (Integer) loader.loadClass(RuntimeTypes.LAUNCHER.name().replace('/', '.'))
                    .getMethod("launch", Runnable[].class, String.class, String[].class)
                    .invoke(null, steps, programName, arguments.toArray(new String[0]));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot start the compiled program", e);
        }
    }
}
