package matchc.frontend.java;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.ImportDeclaration;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.PackageDeclaration;
import com.github.javaparser.ast.expr.SimpleName;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import matchc.frontend.source.SourceDecoder;
import matchc.frontend.source.SourceFile;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.SyntaxError;
import org.jspecify.annotations.Nullable;

/** One parsed {@code .java} file: its top-level classes, and the classes that its package and imports let it name. */
final class SourceUnit {
    private final SourceFile file;
    private final CompilationUnit unit;
    private final ClassFinder finder;
    private final String packagePrefix;
    private final Map<String, SourceClass> topLevel = new LinkedHashMap<>();

    private SourceUnit(SourceFile file, CompilationUnit unit, ClassFinder finder) {
        this.file = file;
        this.unit = unit;
        this.finder = finder;
        this.packagePrefix = unit.getPackageDeclaration()
                .map(PackageDeclaration::getNameAsString)
                .map(name -> name.replace('.', '/') + "/")
                .orElse("");
    }

    static SourceUnit parse(SourceFile file, ClassFinder finder) {
        SourceUnit parsed = new SourceUnit(file, SourceParser.parse(file), finder);
        for (var declaration : parsed.unit.getTypes()) {
            String name = parsed.packagePrefix + declaration.getNameAsString();
            parsed.topLevel.putIfAbsent(name, new SourceClass(name, declaration, null, parsed));
        }
        return parsed;
    }

    Span span(Node node) {
        return SourceParser.span(file, node.getRange());
    }

    /** A name that generated code will use, and that would not link if a byte of it were misread. It may go unused. */
    String exactName(SimpleName name) {
        Span span = span(name);
        for (int at = span.start(); at < span.end(); at++) {
            int undecoded = SourceDecoder.undecodedByte(file.text(), at);
            if (undecoded >= 0) {
                finder.warn(new MisreadName(new SyntaxError.UndecodedByte(file.span(at, at + 1), undecoded)));
                break;
            }
        }
        return name.getIdentifier();
    }

    ClassFinder finder() {
        return finder;
    }

    @Nullable
    JavaClass topLevel(String name) {
        return topLevel.get(name);
    }

    Collection<SourceClass> topLevels() {
        return topLevel.values();
    }

    /** The class that a simple name means outside every class of this file, in the order of JLS 6.4.1; or null. */
    @Nullable
    JavaClass resolve(String simpleName) {
        JavaClass found = topLevel.get(packagePrefix + simpleName);
        if (found != null) {
            return found;
        }
        for (ImportDeclaration imported : unit.getImports()) {
            if (!imported.isAsterisk()
                    && !imported.isModule()
                    && imported.getName().getIdentifier().equals(simpleName)) {
                found = finder.findCanonical(imported.getNameAsString());
                if (found != null || !imported.isStatic()) {
                    return found;
                }
            }
        }
        found = finder.findAnywhere(packagePrefix + simpleName);
        for (ImportDeclaration imported : unit.getImports()) {
            if (found == null && imported.isAsterisk()) {
                found = finder.findCanonical(imported.getNameAsString() + "." + simpleName);
            }
        }
        found = found != null ? found : finder.find("java/lang/" + simpleName);
        for (ImportDeclaration imported : unit.getImports()) {
            if (found == null && imported.isModule()) {
                found = inModule(imported.getNameAsString(), simpleName);
            }
        }
        return found;
    }

    private @Nullable JavaClass inModule(String module, String simpleName) {
        for (String exported : new TreeSet<>(
                ModuleLayer.boot().findModule(module).map(SourceUnit::exports).orElse(List.of()))) {
            JavaClass found = finder.find(exported.replace('.', '/') + "/" + simpleName);
            if (found != null && found.access() == JavaClass.Access.PUBLIC) {
                return found;
            }
        }
        return null;
    }

    private static List<String> exports(Module module) {
        return module.getPackages().stream().filter(module::isExported).toList();
    }
}
