package matchc.frontend.scope;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import matchc.frontend.source.Span;
import matchc.frontend.typed.Item;
import matchc.frontend.types.ModulePath;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.TypeDeclaration;
import org.jspecify.annotations.Nullable;

/**
 * A module as the type checker knows it: an identity, which its types share in, and a {@link Shape}. It is created
 * before it is defined, so that what it contains can point to it.
 *
 * <p>Most modules only describe another: one under a signature, a functor's parameter or its result. Their values and
 * constructors are stand-ins, which flattening resolves by following {@link #implementation()} and
 * {@link #application()}.
 */
public final class MlModule implements ModulePath {
    /** Names of the library that begin like this are its own. */
    static final String PRIVATE_PREFIX = "__";

    /** A functor with its argument, of which a generative one has none. */
    public record Application(
            MlModule functor,
            @Nullable MlModule argument,
            @Nullable Span span) {}

    /** Where the components of a module come from when the program runs. */
    public enum Kind {
        /** From the module that it describes. */
        DESCRIPTION,
        /** From its own {@code struct} or {@code functor}. */
        CODE,
        /** From a first-class module, whose types are not known until then. */
        UNPACKED,
        /** From a body that may name this module in turn. */
        RECURSIVE
    }

    private final @Nullable MlModule parent;
    private final String name;
    private final List<String> names;
    private final int level;
    private final boolean library;
    private @Nullable Shape shape;
    private @Nullable Runnable definer;
    private Kind kind = Kind.DESCRIPTION;
    private @Nullable MlModule functor;
    private boolean isParameter;
    private boolean isIncluded;
    private boolean isFile;
    private List<String> printedPath;
    private List<Item> body = List.of();
    private @Nullable MlModule implementation;
    private @Nullable MlModule source;
    private @Nullable Application application;
    private @Nullable Application path;
    private @Nullable Span span;
    private final Map<MlModule, MlModule> results = new HashMap<>(0);

    private MlModule(@Nullable MlModule parent, String name, List<String> names, int level, boolean library) {
        this.parent = parent;
        this.name = name;
        this.names = names;
        this.level = level;
        this.library = library;
        this.functor = parent == null ? null : parent.functor;
        this.printedPath = parent == null
                ? names
                : (name.isEmpty() || parent.printedPath.isEmpty())
                        ? parent.printedPath
                        : nested(parent.printedPath, name);
    }

    /** A file, or its interface. */
    public static MlModule file(String name, boolean library) {
        MlModule file = root(List.of(name), 0, library);
        file.isFile = true;
        return file;
    }

    /** A model that belongs to no code. */
    public static MlModule root(List<String> names, int level, boolean library) {
        return new MlModule(null, "", List.copyOf(names), level, library);
    }

    /** A module inside an expression of this one. */
    public MlModule local(List<String> localNames, int localLevel) {
        MlModule local = root(localNames, localLevel, library);
        local.functor = functor;
        local.printedPath = List.of();
        return local;
    }

    /** The body of this functor, which is code. A generative one has no parameter. */
    public MlModule result(@Nullable MlModule parameter) {
        MlModule result = part(level + 1);
        result.functor = this;
        int last = printedPath.size() - 1;
        result.printedPath = (last < 0 || parameter == null)
                ? List.of()
                : nested(printedPath.subList(0, last), printedPath.get(last) + "(" + parameter.name + ")");
        return result;
    }

    /** A module inside this one. It is a member only once a component of that name holds it. */
    public MlModule child(String childName) {
        return new MlModule(this, childName, nested(names, childName), level, library);
    }

    /** A module without a name inside this one, such as a functor's argument or result. Messages take it for this one. */
    public MlModule part(int partLevel) {
        return new MlModule(this, "", names, partLevel, library);
    }

    /** The parameter of this functor. */
    public MlModule parameter(String parameterName) {
        MlModule parameter = new MlModule(this, parameterName, nested(names, parameterName), level + 1, library);
        parameter.isParameter = true;
        parameter.functor = this;
        return parameter;
    }

    /** A module that is to this one what {@code original} is to its parent. */
    MlModule childLike(MlModule original) {
        return original.isParameter
                ? parameter(original.name)
                : original.name.isEmpty() ? part(level) : child(original.name);
    }

    public static List<String> nested(List<String> path, String name) {
        List<String> longer = new ArrayList<>(path);
        longer.add(name);
        return List.copyOf(longer);
    }

    /** The module that a path is. */
    public static MlModule of(ModulePath path) {
        return (MlModule) path;
    }

    @Override
    public List<String> names() {
        return names;
    }

    @Override
    public int level() {
        return level;
    }

    public @Nullable MlModule parent() {
        return parent;
    }

    public String name() {
        return name;
    }

    /** The innermost functor whose parameter this is or whose body holds it, or null. */
    public @Nullable MlModule functor() {
        return functor;
    }

    /** What OCaml prints before the name of an exception of this module, such as {@code Main.F(X)}. It is nothing inside an expression. */
    public List<String> printedPath() {
        return printedPath;
    }

    /** Where it is given its name, or where the module of which it is a copy is; null if that is nowhere. */
    public @Nullable Span span() {
        return span != null || source == null ? span : source.span();
    }

    public void setSpan(Span name) {
        span = name;
    }

    public boolean isFile() {
        return isFile;
    }

    public boolean isParameter() {
        return isParameter;
    }

    /** Notes that its parent offers all that it has, as in {@code include struct ... end}. */
    public void setIncluded() {
        isIncluded = true;
    }

    /** The module that includes this one, which has no name; otherwise null. */
    @Nullable
    MlModule includer() {
        return isIncluded ? parent : null;
    }

    /** Whether its parent offers it under its name. */
    public boolean isMember() {
        return parent != null && parent.find(Namespace.MODULES, name) == this;
    }

    /** Whether it is a functor's parameter or a part of one, and so will stand for a module that has more components. */
    public boolean isInParameter() {
        return isParameter || (parent != null && parent.isInParameter());
    }

    public Shape shape() {
        if (shape == null && definer != null) {
            definer.run();
        }
        return Objects.requireNonNull(shape);
    }

    public void define(Shape newShape) {
        shape = newShape;
    }

    /** Leaves the definition to {@code action}, which runs when the shape is first needed. */
    public void defineLater(Runnable action) {
        definer = action;
    }

    /** Defines a {@code struct}, or a {@code functor} with the statements that each application runs. */
    public void defineAsCode(Shape newShape, List<Item> functorBody) {
        shape = newShape;
        kind = Kind.CODE;
        body = List.copyOf(functorBody);
    }

    public Kind kind() {
        return kind;
    }

    public void setKind(Kind newKind) {
        kind = newKind;
    }

    public List<Item> body() {
        return body;
    }

    /** The module that this one describes, or null. */
    public @Nullable MlModule implementation() {
        return implementation;
    }

    public void setImplementation(MlModule module) {
        implementation = module;
    }

    /** The module of which a substitution made this copy, or null. */
    public @Nullable MlModule source() {
        return source;
    }

    void setSource(MlModule original) {
        source = original;
    }

    /** The application whose result this module is, or null. */
    public @Nullable Application application() {
        return application != null ? application : path;
    }

    public void setApplication(Application applied) {
        application = applied;
    }

    /** The application if this module is the path {@code F(X)} itself; otherwise null. */
    public @Nullable Application path() {
        return path;
    }

    /**
     * The path {@code F(X)} for this functor, which is the same module each time. That makes functors applicative. The
     * first use says what messages call it. The argument must have the parameter's type.
     */
    public MlModule appliedTo(MlModule argument, List<String> shownAs) {
        MlModule result = results.get(argument);
        if (result == null) {
            MlModule created = root(shownAs, Math.max(level, argument.level), library);
            created.path = new Application(this, argument, null);
            created.defineLater(() -> {
                instantiate(argument, created);
                created.shape();
            });
            results.put(argument, created);
            result = created;
        }
        return result;
    }

    /** Defines {@code target} as the result of this functor for an argument, with abstract types of its own. */
    public void instantiate(@Nullable MlModule argument, MlModule target) {
        Shape.Functor type = (Shape.Functor) shape();
        Substitution substitution = new Substitution();
        if (type.parameter() != null && argument != null) {
            substitution.pair(type.parameter(), argument);
        }
        substitution.copy(type.result(), target);
    }

    /** The visible component of a name, or null. */
    public <T> @Nullable T find(Namespace<T> namespace, String wanted) {
        Component component = shape() instanceof Signature signature ? signature.find(namespace, wanted) : null;
        return component == null ? null : namespace.cast(component.meaning());
    }

    /** The visible components; none unless it is a structure. */
    public List<Component> components() {
        return shape() instanceof Signature signature ? signature.visible() : List.of();
    }

    /** Its visible types, and those of the modules inside it. */
    public List<TypeDeclaration> allTypes() {
        List<TypeDeclaration> types = new ArrayList<>();
        for (Component component : components()) {
            if (component.namespace() == Namespace.TYPES) {
                types.add((TypeDeclaration) component.meaning());
            } else if (component.namespace() == Namespace.MODULES
                    && component.meaning() instanceof MlModule inner
                    && inner.parent == this) {
                types.addAll(inner.allTypes());
            }
        }
        return types;
    }

    /** The names that can follow {@code M.}. */
    public Bindings bindings() {
        return shape() instanceof Signature signature ? signature.bindings() : Bindings.EMPTY;
    }

    public boolean isLibrary() {
        return library;
    }

    /** Whether this is {@code Stdlib}, through which the other modules of the library can be reached. */
    boolean isStdlib() {
        return library && names.equals(List.of(Predefined.STDLIB));
    }

    public boolean hidesFromUsers(String member) {
        return library && member.startsWith(PRIVATE_PREFIX);
    }
}
