package matchc.frontend.modules;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import matchc.frontend.java.JavaPaths;
import matchc.frontend.source.SourceFile;
import matchc.frontend.stored.Libraries;
import matchc.frontend.stored.StoredLibrary;
import matchc.frontend.stored.StoredLibrary.Trait;
import matchc.frontend.syntax.SyntaxTree;
import matchc.target.Linkage;
import matchc.target.Symbol;

/** Gathers the {@link Libraries} of a program that has been checked. */
final class ProgramLibraries {
    private final String javaPackage;
    private final Linking linking;
    private final List<SourceFile> sources;
    private final Set<Trait> traits = new HashSet<>();
    private final List<String> modules = new ArrayList<>();
    private final List<StoredLibrary.Use> uses = new ArrayList<>();
    private final List<StoredLibrary> used = new ArrayList<>();
    private final Map<SourceFile, StoredLibrary> origins = new HashMap<>();
    private final Map<String, List<Linkage.TopLevel>> topLevels = new HashMap<>();

    ProgramLibraries(JavaPaths paths, Linking linking, List<SourceFile> sources) {
        this.javaPackage = paths.outputPackage();
        this.linking = linking;
        this.sources = sources;
        if (sources.get(0).isExact()) {
            traits.add(Trait.EXACT);
        }
        for (Path root : paths.sourcePath()) {
            if (Files.isRegularFile(root.resolve("module-info.java"))) {
                traits.add(Trait.MODULAR);
            }
        }
    }

    /** Takes each library after those that it uses. */
    void addLibrary(StoredLibrary library) {
        used.add(library);
        for (SourceFile source : library.sources()) {
            origins.put(source, library);
        }
        // A class that all programs share cannot have fields of the classes of one.
        if (library.is(Trait.MODULAR)) {
            traits.add(Trait.MODULAR);
        }
        addNeed(Symbol.STANDARD_TOP_LEVEL.name(), library, Symbol.STANDARD_TOP_LEVEL.name());
    }

    /** Notes that the program's sources name a module of a library. */
    void addUse(StoredLibrary library, String module) {
        uses.add(new StoredLibrary.Use(module, library.header().javaPackage(), library.build()));
    }

    /** Takes the program's modules in the order of their initialization. */
    void addModule(String module) {
        modules.add(module);
    }

    /** Takes, in order, the modules of libraries whose top levels run before that of one of the program's. */
    void addNeed(String module, StoredLibrary library, String needed) {
        String className = Objects.requireNonNull(library.addresses().get(new Symbol(Symbol.Kind.MODULE, needed)));
        String shown = needed.isEmpty() ? library.name() : library.header().qualified(needed);
        topLevels
                .computeIfAbsent(module, unused -> new ArrayList<>())
                .add(new Linkage.TopLevel(className, shown, library.build()));
    }

    Libraries finish(Set<String> restricted) {
        // So the order in which the files were given counts only where it decides that of the top levels.
        Map<String, List<SourceFile>> byModule = new LinkedHashMap<>();
        for (String module : modules) {
            byModule.put(module, new ArrayList<>());
        }
        for (SourceFile source : sources) {
            List<SourceFile> files = Objects.requireNonNull(byModule.get(ModuleNames.of(source.name())));
            files.add(SyntaxTree.isInterface(source) ? 0 : files.size(), source);
        }
        List<SourceFile> ordered = new ArrayList<>();
        for (List<SourceFile> files : byModule.values()) {
            ordered.addAll(files);
        }
        return new Libraries(
                StoredLibrary.of(javaPackage, modules, traits, linking.opened(), uses, ordered),
                used,
                origins,
                topLevels,
                restricted);
    }
}
