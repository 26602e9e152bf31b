package matchc.backend.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import matchc.backend.jvm.JvmType;
import matchc.target.Attribute;
import ocse.ir.DataType;
import ocse.ir.Function;
import ocse.ir.Program;
import org.jspecify.annotations.Nullable;

/** The classes of a program's modules. */
public final class Homes {
    private static final String DEFAULT_MODULE = "Main";

    private final Map<String, Home> byModule = new LinkedHashMap<>();
    private final Map<String, Function> topLevels = new HashMap<>();
    private final Home library;

    /** Takes the package as Java writes it, or empty for none. */
    public Homes(Program program, String javaPackage) {
        Map<Integer, String> ranked = new TreeMap<>();
        Set<String> mentioned = new LinkedHashSet<>();
        for (Function function : program.functions().values()) {
            Map<String, String> attributes = function.header().attributes();
            mentioned.add(moduleOf(attributes));
            Integer rank = Attribute.INIT.in(attributes);
            if (rank != null) {
                ranked.put(rank, moduleOf(attributes));
                topLevels.put(moduleOf(attributes), function);
            }
        }
        for (DataType type : program.types()) {
            mentioned.add(moduleOf(type.attributes()));
        }
        Set<String> modules = new LinkedHashSet<>(ranked.values());
        modules.addAll(mentioned);
        modules.remove("");

        String prefix = javaPackage.isEmpty() ? "" : javaPackage.replace('.', '/') + "/";
        Scope classes = Scope.ofClasses();
        Home last = new Home(DEFAULT_MODULE, JvmType.ofClass(prefix + DEFAULT_MODULE));
        for (String module : modules) {
            last = new Home(module, JvmType.ofClass(prefix + classes.claim(module)));
            byModule.put(module, last);
        }
        // Named after a module, so that programs compiled apart can share a directory.
        library = new Home("", last.claimHelper("Library"));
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

    public Home library() {
        return library;
    }

    /** Where the thing with these attributes belongs. */
    public Home of(Map<String, String> attributes) {
        return byModule.getOrDefault(moduleOf(attributes), library);
    }

    /** The function that runs a module's top level. */
    public @Nullable Function topLevel(Home home) {
        return topLevels.get(home.module());
    }

    /** All that must be initialized before a module is, in order. */
    public List<Home> neededBy(Home home) {
        Set<String> needed = new HashSet<>(List.of(home.module(), ""));
        List<Home> all = all();
        for (int index = all.size() - 1; index >= 0; index--) {
            Function topLevel = topLevel(all.get(index));
            if (topLevel != null && needed.contains(all.get(index).module())) {
                needed.addAll(Attribute.NEEDS.in(topLevel.header().attributes(), List.of()));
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
