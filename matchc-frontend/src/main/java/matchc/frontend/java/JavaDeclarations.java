package matchc.frontend.java;

import java.util.List;
import matchc.frontend.diagnostic.Diagnostic;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.scope.JavaWorld;
import matchc.frontend.source.Span;
import matchc.frontend.types.JavaMethod;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;
import matchc.frontend.types.TypePrinter;

/** Java's declarations for one compilation. Nothing is read until the program names a class. */
public final class JavaDeclarations implements JavaWorld, AutoCloseable {
    private final ClassFinder finder;
    private final Accessibility accessibility;
    private final MlTypes types;

    /** The declarations on the given paths and in the JDK. */
    public JavaDeclarations(JavaPaths paths) {
        this.finder = new ClassFinder(paths);
        this.accessibility = new Accessibility(finder, paths.outputPackage());
        this.types = new MlTypes(finder, accessibility);
    }

    /** The warnings about the Java sources that have been read. */
    public List<Diagnostic> warnings() {
        return finder.warnings();
    }

    @Override
    public TypeDeclaration type(String className, boolean opaque, Span span) {
        if (className.endsWith("[]")) {
            return types.array(arrayType(className, span), span);
        }
        JavaClass declaration = require(className, span);
        TypeDeclaration type = types.declaration(declaration.name(), span);
        types.requireSound(type);
        boolean extensible = declaration.isAbstract()
                && declaration.kind() != JavaClass.Kind.ENUM
                && declaration.permitted().isEmpty();
        if (extensible && !opaque && !finder.isInJdk(declaration)) {
            throw new Rejection(new JavaError.NotSealed(span, declaration.canonicalName(), declaration.span()));
        }
        return type;
    }

    private JavaType.ArrayType arrayType(String written, Span span) {
        String element = written.substring(0, written.length() - "[]".length());
        JavaType primitive = element.length() > 1 && !element.equals("void") ? JavaType.Primitive.of(element) : null;
        if (primitive != null) {
            return new JavaType.ArrayType(primitive);
        }
        return new JavaType.ArrayType(
                element.endsWith("[]")
                        ? arrayType(element, span)
                        : new JavaType.ClassType(require(element, span).name(), List.of()));
    }

    @Override
    public JavaMethod method(String target, List<Type> parameters, Type result, Span span) {
        int parenthesis = target.indexOf('(');
        String path = parenthesis < 0 ? target : target.substring(0, parenthesis);
        int dot = path.lastIndexOf('.');
        if (dot <= 0 || target.startsWith("%")) {
            throw new Rejection(new JavaError.NotAMethodName(span, target));
        }
        JavaClass owner = require(path.substring(0, dot), span);
        String name = path.substring(dot + 1);
        return new Overloads(finder, accessibility, types, span)
                .choose(owner, name, parenthesis < 0 ? null : target.substring(parenthesis), parameters, result);
    }

    @Override
    public void requireSubtype(Type from, Type to, Span span) {
        if (!new Fit(finder, types, span).isSubtype(from, to)) {
            TypePrinter printer = new TypePrinter(List.of());
            throw new Rejection(new JavaError.NotASubtype(span, printer.print(from), printer.print(to)));
        }
    }

    private JavaClass require(String className, Span span) {
        JavaClass found = finder.findCanonical(className);
        if (found == null) {
            throw new Rejection(finder.missing(span, className));
        }
        accessibility.require(found, span);
        return found;
    }

    @Override
    public void close() {
        finder.close();
    }
}
