package matchc.frontend.java;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.ImportDeclaration;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.PackageDeclaration;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.modules.ModuleDeclaration;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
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
    private final SourceTree tree;
    private final Map<String, SourceClass> topLevel = new LinkedHashMap<>();

    private SourceUnit(SourceFile file, CompilationUnit unit, SourceTree tree, ClassFinder finder) {
        this.file = file;
        this.unit = unit;
        this.tree = tree;
        this.finder = finder;
        this.packagePrefix = unit.getPackageDeclaration()
                .map(PackageDeclaration::getNameAsString)
                .map(name -> name.replace('.', '/') + "/")
                .orElse("");
    }

    static SourceUnit parse(SourceFile file, SourceTree tree, ClassFinder finder) {
        SourceUnit parsed = new SourceUnit(file, SourceParser.parse(file), tree, finder);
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

    /** What it declares if it is a {@code module-info.java}. */
    Optional<ModuleDeclaration> module() {
        return unit.getModule();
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
                if (!imported.isStatic()) {
                    return found;
                } else if (found != null && found.isStatic() && isImportable(found)) {
                    return found; // Otherwise the import is of a field or a method.
                }
            }
        }
        found = finder.findAnywhere(packagePrefix + simpleName);
        found = found != null ? found : importedOnDemand(simpleName);
        return found != null ? found : importedWithModule(simpleName);
    }

    private @Nullable JavaClass importedOnDemand(String simpleName) {
        for (ImportDeclaration imported : unit.getImports()) {
            JavaClass found = imported.isAsterisk() ? onDemand(imported, simpleName) : null;
            if (found != null) {
                return found;
            }
        }
        return inPackage("java.lang", simpleName);
    }

    /** From a class, a static import takes the static members, inherited ones too. Javac's plain one inherits none. */
    private @Nullable JavaClass onDemand(ImportDeclaration imported, String simpleName) {
        JavaClass found = imported.isStatic() ? null : inPackage(imported.getNameAsString(), simpleName);
        JavaClass owner = found == null ? finder.findCanonical(imported.getNameAsString()) : null;
        if (owner == null) {
            return found;
        }
        found = imported.isStatic() ? finder.member(owner, simpleName) : finder.declaredMember(owner, simpleName);
        return found != null && isImportable(found) && (found.isStatic() || !imported.isStatic()) ? found : null;
    }

    private @Nullable JavaClass importedWithModule(String simpleName) {
        for (ImportDeclaration imported : unit.getImports()) {
            if (imported.isModule()) {
                for (String exported : tree.moduleImports().packagesOf(imported.getNameAsString())) {
                    JavaClass found = inPackage(exported, simpleName);
                    if (found != null) {
                        return found;
                    }
                }
            }
        }
        return null;
    }

    private @Nullable JavaClass inPackage(String packageName, String simpleName) {
        JavaClass found = finder.find(packageName.replace('.', '/') + "/" + simpleName);
        return found != null && isImportable(found) ? found : null;
    }

    /** An import stands outside every class, so it reaches a protected one only in its own package (JLS 7.5). */
    private boolean isImportable(JavaClass type) {
        boolean samePackage = type.packageName().equals(JavaClass.packageName(packagePrefix));
        return samePackage
                ? type.access() != JavaClass.Access.PRIVATE
                : type.access() == JavaClass.Access.PUBLIC && !type.isProtected();
    }
}
