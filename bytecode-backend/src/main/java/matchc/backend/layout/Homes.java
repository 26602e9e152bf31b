package matchc.backend.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import matchc.backend.jvm.JvmType;
import matchc.target.Attribute;
import matchc.target.Linkage;
import ocse.ir.DataType;
import ocse.ir.Function;
import ocse.ir.Program;

/** The classes of a program's modules. */
public final class Homes {
    private static final String DEFAULT_MODULE = "Main";

    private final Map<String, Home> byModule = new LinkedHashMap<>();
    private final Map<String, List<Function>> topLevels = new HashMap<>();
    private final Map<String, Home> byClass = new HashMap<>();
    private final Home library;
    private final Linkage linkage;

    /** Takes the package as Java writes it, or empty for none. */
    public Homes(Program program, String javaPackage, Linkage linkage) {
        this.linkage = linkage;
        Map<Integer, Function> ranked = new TreeMap<>();
        Map<String, String> sources = new HashMap<>();
        Set<String> mentioned = new LinkedHashSet<>();
        for (Function function : program.functions().values()) {
            Map<String, String> attributes = function.header().attributes();
            mentioned.add(moduleOf(attributes));
            Integer rank = Attribute.INIT.in(attributes);
            if (rank != null) {
                ranked.put(rank, function);
            }
            if (!function.header().source().isEmpty()) {
                sources.putIfAbsent(moduleOf(attributes), function.header().source());
            }
        }
        for (DataType type : program.types()) {
            mentioned.add(moduleOf(type.attributes()));
        }
        Set<String> modules = new LinkedHashSet<>();
        for (Function step : ranked.values()) {
            String module = moduleOf(step.header().attributes());
            if (modules.add(module)) {
                topLevels.put(module, new ArrayList<>());
            }
            Objects.requireNonNull(topLevels.get(module)).add(step);
        }
        modules.addAll(mentioned);
        modules.remove("");

        String prefix = javaPackage.isEmpty() ? "" : javaPackage.replace('.', '/') + "/";
        Scope classes = Scope.ofClasses();
        Home last = new Home(DEFAULT_MODULE, JvmType.ofClass(prefix + DEFAULT_MODULE), "");
        for (String module : modules) {
            last = new Home(
                    module,
                    JvmType.ofClass(prefix + classes.claim(module)),
                    sources.getOrDefault(module, module + ".ml"));
            byClass.put(last.type().name(), last);
            byModule.put(module, last);
        }
        // Named after a module, so that programs compiled apart can share a directory.
        library = new Home("", last.claimHelper("Library"), "stdlib.ml");
    }

    /** The user's modules, in the order of initialization. */
    public List<Home> modules() {
        return List.copyOf(byModule.values());
    }

    /** The library, then the user's modules. */
    public List<Home> all() {
        List<Home> all = new ArrayList<>(byModule.values());
        all.add(0, library);
        return all;
    }

    /** What has its home in a library, or is shared by all programs. */
    public Linkage linkage() {
        return linkage;
    }

    public Home library() {
        return library;
    }

    /** Where the thing with these attributes belongs. */
    public Home of(Map<String, String> attributes) {
        return byModule.getOrDefault(moduleOf(attributes), library);
    }

    /** The home of a generated class, whose name begins with that of its home's class. */
    public Home of(JvmType generated) {
        String name = generated.name();
        int end = name.indexOf('$', name.lastIndexOf('/') + 1);
        return name.startsWith(library.type().name())
                ? library
                : byClass.getOrDefault(end < 0 ? name : name.substring(0, end), library);
    }

    /** The functions that run a module's top level, in order. */
    public List<Function> topLevel(Home home) {
        return topLevels.getOrDefault(home.module(), List.of());
    }

    /** All that must be initialized before a module is, in order. */
    public List<Home> neededBy(Home home) {
        Set<String> needed = new HashSet<>(List.of(home.module(), ""));
        List<Home> all = all();
        for (int index = all.size() - 1; index >= 0; index--) {
            List<Function> steps = topLevel(all.get(index));
            if (!steps.isEmpty() && needed.contains(all.get(index).module())) {
                needed.addAll(Attribute.NEEDS.in(steps.get(0).header().attributes(), List.of()));
            }
        }
        List<Home> before = new ArrayList<>();
        for (Home other : all.subList(0, all.indexOf(home))) {
            if (needed.contains(other.module())) {
                before.add(other);
            }
        }
        return before;
    }

    private static String moduleOf(Map<String, String> attributes) {
        return Attribute.MODULE.in(attributes, "");
    }
}
