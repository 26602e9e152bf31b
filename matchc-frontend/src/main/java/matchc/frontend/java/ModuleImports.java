package matchc.frontend.java;

import com.github.javaparser.ast.modules.ModuleDeclaration;
import com.github.javaparser.ast.modules.ModuleDirective;
import com.github.javaparser.ast.modules.ModuleExportsDirective;
import com.github.javaparser.ast.modules.ModuleRequiresDirective;
import java.lang.module.FindException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The packages that {@code import module M} imports: those that M exports, and those of the modules that it requires
 * transitively (JLS 7.5.5). M is the sources' own module, one of the JDK, or an entry of the class path.
 */
final class ModuleImports {
    private final Jdk jdk;
    private final List<Path> classPath;
    private final @Nullable ModuleDeclaration own;
    private final Map<String, Set<String>> packages = new HashMap<>();

    ModuleImports(Jdk jdk, List<Path> classPath, @Nullable ModuleDeclaration own) {
        this.jdk = jdk;
        this.classPath = classPath;
        this.own = own;
    }

    /** The packages in alphabetical order; none if the module cannot be found. */
    Set<String> packagesOf(String module) {
        return packages.computeIfAbsent(module, unused -> {
            Set<String> found = new TreeSet<>();
            collect(module, new HashSet<>(), found);
            return found;
        });
    }

    private void collect(String name, Set<String> seen, Set<String> found) {
        if (!seen.add(name)) {
            return;
        }
        if (own != null && own.getNameAsString().equals(name)) {
            collectOwn(own, seen, found);
            return;
        }
        ModuleDescriptor module = descriptor(name);
        if (module == null) {
            return;
        }
        if (module.isAutomatic()) {
            found.addAll(module.packages());
        }
        for (ModuleDescriptor.Exports exported : module.exports()) {
            if (!exported.isQualified() || (own != null && exported.targets().contains(own.getNameAsString()))) {
                found.add(exported.source());
            }
        }
        for (ModuleDescriptor.Requires required : module.requires()) {
            // java.se passes java.base on in every release that has these imports, and the running one may be older.
            if (required.modifiers().contains(ModuleDescriptor.Requires.Modifier.TRANSITIVE)
                    || name.equals("java.se")) {
                collect(required.name(), seen, found);
            }
        }
    }

    private void collectOwn(ModuleDeclaration module, Set<String> seen, Set<String> found) {
        for (ModuleDirective directive : module.getDirectives()) {
            if (directive instanceof ModuleExportsDirective exported
                    && (exported.getModuleNames().isEmpty()
                            || exported.getModuleNames().contains(module.getName()))) {
                found.add(exported.getNameAsString());
            } else if (directive instanceof ModuleRequiresDirective required && required.isTransitive()) {
                collect(required.getNameAsString(), seen, found);
            }
        }
    }

    private @Nullable ModuleDescriptor descriptor(String name) {
        ModuleDescriptor module = jdk.module(name);
        for (int index = 0; module == null && index < classPath.size(); index++) {
            module = descriptorIn(classPath.get(index), name);
        }
        return module;
    }

    private static @Nullable ModuleDescriptor descriptorIn(Path entry, String name) {
        try {
            return ModuleFinder.of(entry)
                    .find(name)
                    .map(ModuleReference::descriptor)
                    .orElse(null);
        } catch (FindException notAModule) {
            return null;
        }
    }
}
