package matchc.backend;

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

/** The class files of a compiled program. Classes go by internal name, such as {@code demo/Rules}. */
public final class Classes {
    private final Map<String, byte[]> files;
    private final Map<String, String> modules;
    private final Map<String, List<ModuleClasses.Placed>> methods;
    private final List<String> topLevels;

    Classes(
            Map<String, byte[]> files,
            Map<String, String> modules,
            Map<String, List<ModuleClasses.Placed>> methods,
            List<String> topLevels) {
        this.files = files;
        this.modules = Collections.unmodifiableMap(modules);
        this.methods = methods;
        this.topLevels = topLevels;
    }

    /** The program's own classes, sorted by name. Each is named as a module's class is, or begins with that and "$". */
    public Map<String, byte[]> files() {
        return files;
    }

    /** The classes of the runtime that the program needs, sorted by name. It reads them on each call. */
    public Map<String, byte[]> runtime() {
        return RuntimeFiles.neededBy(files.values());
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
        return new ProgramLoader(files, parent);
    }

    /** Runs the top levels of all the modules in this JVM, as {@code main} would, and gives the exit status. */
    public int run(String programName, List<String> arguments, ClassLoader parent) {
        ClassLoader loader = loader(parent);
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
