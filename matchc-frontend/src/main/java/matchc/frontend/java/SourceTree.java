package matchc.frontend.java;

import com.github.javaparser.ast.modules.ModuleDeclaration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import matchc.frontend.diagnostic.FileError;
import matchc.frontend.diagnostic.Outcome;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.diagnostic.SourceReader;
import matchc.frontend.source.SourceFile;
import org.jspecify.annotations.Nullable;

/** The {@code .java} files on the source path. A file is parsed when one of its classes is first needed. */
final class SourceTree {
    /** What looks like the start of a class's declaration, in a comment too. */
    private static final Pattern DECLARATION =
            Pattern.compile("(?:class|interface|record|enum)\\s+(?=(\\p{javaJavaIdentifierPart}+))");

    private final JavaPaths paths;
    private final ClassFinder finder;
    private final Map<Path, SourceUnit> units = new HashMap<>();

    /** For each directory, the files that seem to declare each simple name. */
    private final Map<Path, Map<String, List<Path>>> indexes = new HashMap<>();

    private @Nullable ModuleImports moduleImports;

    SourceTree(JavaPaths paths, ClassFinder finder) {
        this.paths = paths;
        this.finder = finder;
    }

    /** The top-level class with this internal name, if it is in the file named after it. */
    @Nullable
    JavaClass find(String name) {
        for (Path root : paths.sourcePath()) {
            Path file = root.resolve(name + ".java");
            JavaClass found = Files.isRegularFile(file) ? unit(file).topLevel(name) : null;
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    /** A top-level class in any file of its package. Only the files that seem to declare it are parsed. */
    @Nullable
    JavaClass findAuxiliary(String name) {
        int slash = name.lastIndexOf('/');
        for (Path root : paths.sourcePath()) {
            Map<String, List<Path>> index =
                    indexes.computeIfAbsent(root.resolve(name.substring(0, slash + 1)), this::index);
            for (Path file : index.getOrDefault(name.substring(slash + 1), List.of())) {
                JavaClass found = unit(file).topLevel(name);
                if (found != null) {
                    return found;
                }
            }
        }
        return null;
    }

    private Map<String, List<Path>> index(Path directory) {
        Map<String, List<Path>> index = new HashMap<>();
        for (Path file : filesIn(directory)) {
            String text = SourceReader.read(file, paths.encoding())
                    .value()
                    .map(SourceFile::text)
                    .orElse("");
            for (Matcher declaration = DECLARATION.matcher(text); declaration.find(); ) {
                index.computeIfAbsent(declaration.group(1), unused -> new ArrayList<>())
                        .add(file);
            }
        }
        return index;
    }

    /** The class that one of these sources declares directly inside {@code outer}, or null. */
    @Nullable
    JavaClass member(JavaClass outer, String simpleName) {
        return ((SourceClass) outer).declaredMember(simpleName);
    }

    /** What {@code import module} means in these sources. */
    ModuleImports moduleImports() {
        if (moduleImports == null) {
            ModuleDeclaration own = paths.sourcePath().stream()
                    .map(root -> root.resolve("module-info.java"))
                    .filter(Files::isRegularFile)
                    .findFirst()
                    .flatMap(file -> unit(file).module())
                    .orElse(null);
            moduleImports = new ModuleImports(finder.jdk(), ClassPath.expand(paths.classPath()), own);
        }
        return moduleImports;
    }

    private static List<Path> filesIn(Path directory) {
        if (!Files.isDirectory(directory)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(directory)) {
            return files.filter(file -> file.toString().endsWith(".java") && Files.isRegularFile(file))
                    .sorted()
                    .toList();
        } catch (IOException failure) {
            throw new Rejection(new FileError.Unreadable(directory.toString(), SourceReader.reason(failure)));
        }
    }

    private SourceUnit unit(Path file) {
        SourceUnit unit = units.get(file);
        if (unit == null) {
            Outcome<SourceFile> source = SourceReader.read(file, paths.encoding());
            if (source.value().isEmpty()) {
                throw new Rejection(source.diagnostics().get(0));
            }
            unit = SourceUnit.parse(source.value().get(), this, finder);
            units.put(file, unit);
            unit.topLevels().forEach(finder::offer);
        }
        return unit;
    }
}
