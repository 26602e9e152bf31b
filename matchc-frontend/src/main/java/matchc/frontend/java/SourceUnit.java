package matchc.frontend.java;

import com.github.javaparser.JavaParser;
import com.github.javaparser.JavaToken;
import com.github.javaparser.ParseException;
import com.github.javaparser.ParseResult;
import com.github.javaparser.ParserConfiguration;
import com.github.javaparser.Problem;
import com.github.javaparser.Range;
import com.github.javaparser.Token;
import com.github.javaparser.TokenRange;
import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.ImportDeclaration;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.PackageDeclaration;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.source.SourceFile;
import matchc.frontend.source.Span;
import org.jspecify.annotations.Nullable;

/** One parsed {@code .java} file: its top-level classes, and the classes that its package and imports let it name. */
final class SourceUnit {
    /** JavaParser gives the place of a lexical error only in its message. */
    private static final Pattern LEXICAL_ERROR = Pattern.compile("Lexical error at line (\\d+), column (\\d+)");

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
        ParserConfiguration configuration = new ParserConfiguration()
                .setLanguageLevel(ParserConfiguration.LanguageLevel.BLEEDING_EDGE)
                .setAttributeComments(false)
                .setPreprocessUnicodeEscapes(file.text().contains("\\u"))
                .setTabSize(1);
        ParseResult<CompilationUnit> result;
        try {
            result = new JavaParser(configuration).parse(file.text());
        } catch (StackOverflowError tooDeep) {
            throw new Rejection(new JavaError.Syntax(file.span(0, 0), "it is nested too deeply"));
        }
        if (!result.isSuccessful()) {
            throw new Rejection(syntaxError(file, result.getProblem(0)));
        }
        SourceUnit parsed = new SourceUnit(file, result.getResult().orElseThrow(), finder);
        for (var declaration : parsed.unit.getTypes()) {
            String name = parsed.packagePrefix + declaration.getNameAsString();
            parsed.topLevel.putIfAbsent(name, new SourceClass(name, declaration, null, parsed));
        }
        return parsed;
    }

    private static JavaError syntaxError(SourceFile file, Problem problem) {
        if (problem.getCause().orElse(null) instanceof ParseException failure
                && failure.currentToken != null
                && failure.currentToken.next != null) {
            Token found = failure.currentToken.next;
            int start = file.offsetOf(found.beginLine, found.beginColumn);
            String text = found.image.lines().findFirst().orElse("");
            return new JavaError.Syntax(
                    file.span(start, Math.min(file.text().length(), start + text.length())),
                    text.isEmpty() ? "the file ends too soon" : "unexpected `" + text + "`");
        }
        Matcher lexical = LEXICAL_ERROR.matcher(problem.getMessage());
        if (lexical.find()) {
            int at = file.offsetOf(Integer.parseInt(lexical.group(1)), Integer.parseInt(lexical.group(2)));
            return new JavaError.Syntax(
                    file.span(at, at), "a stray character, or a literal or comment that is not closed");
        }
        Optional<Range> range = problem.getLocation().map(TokenRange::getBegin).flatMap(JavaToken::getRange);
        return new JavaError.Syntax(
                span(file, range), problem.getMessage().lines().findFirst().orElse(""));
    }

    private static Span span(SourceFile file, Optional<Range> range) {
        return range.map(place -> file.span(
                        file.offsetOf(place.begin.line, place.begin.column),
                        file.offsetOf(place.end.line, place.end.column + 1)))
                .orElse(file.span(0, 0));
    }

    Span span(Node node) {
        return span(file, node.getRange());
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
