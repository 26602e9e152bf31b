package matchc.frontend.java;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import matchc.frontend.diagnostic.Diagnostic;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.scope.JavaWorld;
import matchc.frontend.source.Span;
import matchc.frontend.types.Field;
import matchc.frontend.types.JavaCase;
import matchc.frontend.types.JavaMethod;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;
import matchc.frontend.types.TypePrinter;
import org.jspecify.annotations.Nullable;

/** Java's declarations for one compilation. Nothing is read until the program names a class. */
public final class JavaDeclarations implements JavaWorld, AutoCloseable {
    private static final String THROWABLE = "java/lang/Throwable";

    private final ClassFinder finder;
    private final Accessibility accessibility;
    private final MlTypes types;
    private ArrayTyping arrays = new ArrayTyping(false);

    /** The declarations on the given paths and in the JDK. */
    public JavaDeclarations(JavaPaths paths) {
        this.finder = new ClassFinder(paths);
        this.accessibility = new Accessibility(finder, paths.outputPackage());
        this.types = new MlTypes(finder, accessibility);
    }

    /** The declarations as the files of one compilation see them, until this is called again. */
    public JavaWorld seenFrom(String javaPackage, ArrayTyping typing) {
        arrays = typing;
        accessibility.seeFrom(javaPackage);
        return this;
    }

    /** By internal name, the classes and members that the code of libraries uses and the program's may not. */
    public Set<String> restricted() {
        return Set.copyOf(accessibility.restricted());
    }

    /** The warnings about the Java sources that have been read. */
    public List<Diagnostic> warnings() {
        return finder.warnings();
    }

    @Override
    public TypeDeclaration type(String className, boolean opaque, List<String> cases, Span span) {
        if (className.endsWith("[]")) {
            JavaType.ArrayType array = arrayType(className, span);
            return arrays.isOpaque() ? types.opaqueArrays().declaration(array, span) : types.array(array, span);
        }
        JavaClass declaration = require(className, span);
        TypeDeclaration type = types.declaration(declaration.name(), span);
        if (!cases.isEmpty()) {
            types.addCases(declaration, subclasses(declaration, type, cases, span), span);
        }
        types.requireSound(type);
        boolean extensible = declaration.isAbstract()
                && declaration.kind() != JavaClass.Kind.ENUM
                && declaration.permitted().isEmpty();
        boolean hasSyntax = type.javaClass() == null
                || !type.constructors().isEmpty()
                || !type.javaParts().syntax().isEmpty();
        if (extensible && !opaque && !hasSyntax && !finder.isInJdk(declaration) && !isThrowable(declaration)) {
            throw new Rejection(new JavaError.NotSealed(span, declaration.canonicalName(), declaration.span()));
        }
        return type;
    }

    /** A name may leave out the root or its package. */
    private List<JavaClass> subclasses(JavaClass root, TypeDeclaration type, List<String> names, Span span) {
        List<JavaClass> subclasses = new ArrayList<>();
        for (String name : names) {
            JavaClass near = finder.findCanonical(root.canonicalName() + "." + name);
            near = near != null || root.packageName().isEmpty()
                    ? near
                    : finder.findCanonical(root.packageName() + "." + name);
            JavaClass subclass =
                    require(near != null && finder.findCanonical(name) == null ? near.canonicalName() : name, span);
            if (type.javaClass() == null || finder.seenAs(subclass.generic(), root.name()) == null) {
                throw new Rejection(new JavaError.NotACase(span, subclass.canonicalName(), root.canonicalName()));
            }
            subclasses.add(subclass);
        }
        return subclasses;
    }

    private boolean isThrowable(JavaClass type) {
        return finder.seenAs(type.generic(), THROWABLE) != null;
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
    public @Nullable List<Type> components(JavaCase.RecordClass record, Type.Constructed use) {
        return types.opaqueArrays().components(record.className(), use, arrays);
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
        return new Overloads(finder, accessibility, types, owner, span)
                .choose(name, parenthesis < 0 ? null : target.substring(parenthesis), parameters, result);
    }

    @Override
    public void requireSubtype(Type from, Type to, Span span) {
        if (!new Fit(finder, types, span).isSubtype(from, to)) {
            TypePrinter printer = new TypePrinter(List.of());
            throw new Rejection(new JavaError.NotASubtype(span, printer.print(from), printer.print(to)));
        }
    }

    @Override
    public Field property(TypeDeclaration owner, String label, Span span) {
        JavaClass java = types.classOf(owner);
        if (java == null) {
            throw new Rejection(new JavaError.MissingProperty(span, owner.name(), label, List.of()));
        }
        return new Properties(finder, accessibility, types, java, span).find(owner, label);
    }

    @Override
    public JavaCase.Thrown exception(String className, List<Type> arguments, Span span) {
        JavaClass thrown = require(className, span);
        boolean holdsMessage = arguments.size() == 1 && arguments.get(0).is(Predefined.STRING);
        boolean holdsObject = arguments.size() == 1 && arguments.get(0).is(types.declaration(thrown.name(), span));
        Type object = types.of(JavaType.ClassType.of(thrown.name()), Map.of(), span);
        boolean isSound = arguments.isEmpty()
                || holdsMessage
                || (arguments.size() == 1 && new Fit(finder, types, span).isSubtype(object, arguments.get(0)));
        if (!isThrowable(thrown) || !isSound) {
            throw new Rejection(new JavaError.BadException(span, thrown.canonicalName(), isThrowable(thrown)));
        }
        List<String> lineage = new ArrayList<>(List.of(thrown.name()));
        for (JavaType.ClassType supertype : finder.ancestors(thrown)) {
            JavaClass ancestor = finder.find(supertype.name());
            if (ancestor != null && isThrowable(ancestor)) {
                lineage.add(0, ancestor.name());
            }
        }
        String descriptor = holdsMessage ? "(Ljava/lang/String;)V" : "()V";
        boolean hasConstructor = !thrown.isAbstract()
                && thrown.constructors().stream()
                        .anyMatch(constructor -> constructor.descriptor().equals(descriptor)
                                && accessibility.allows(thrown, constructor.access()));
        return new JavaCase.Thrown(
                thrown.name(),
                lineage,
                holdsMessage,
                (arguments.isEmpty() || holdsMessage) ? hasConstructor : holdsObject);
    }

    @Override
    public @Nullable Coercion ofFunction(Type.Constructed wanted, Span span) {
        return new Coercions(finder, accessibility, types, span).ofFunction(wanted);
    }

    @Override
    public @Nullable Coercion ofList(Type.Constructed wanted, Span span) {
        return new Coercions(finder, accessibility, types, span).ofList(wanted);
    }

    @Override
    public @Nullable Coercion ofSubtype(Type from, TypeDeclaration wanted, Span span) {
        return new Coercions(finder, accessibility, types, span).ofSubtype(from, wanted);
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
