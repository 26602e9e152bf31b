package matchc.frontend.java;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import matchc.frontend.diagnostic.Diagnostic;
import matchc.frontend.diagnostic.FileError;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.diagnostic.SourceReader;
import matchc.frontend.source.Span;
import org.jspecify.annotations.Nullable;

/** Finds classes by name and reads each once. It holds jars open until it is closed. */
final class ClassFinder implements AutoCloseable {
    /** No compiler writes a larger class file; a jar may claim to hold one. */
    private static final int MAX_CLASS_BYTES = 64 << 20;

    private static final String THE_JDK = "the JDK";

    private final JavaPaths paths;
    private final Map<String, Optional<JavaClass>> classes = new HashMap<>();
    private final Set<String> inJdk = new HashSet<>();
    private final Set<Diagnostic> warnings = new LinkedHashSet<>();

    /** Made when the first source is needed, since loading JavaParser takes longer than compiling a small program. */
    private @Nullable SourceTree sources;

    /** These two are also opened when they are first needed, since most programs name no class. */
    private @Nullable Jdk jdk;

    private @Nullable ClassPath classPath;

    ClassFinder(JavaPaths paths) {
        this.paths = paths;
    }

    void warn(Diagnostic warning) {
        warnings.add(warning);
    }

    /** The warnings about the sources that have been read. */
    List<Diagnostic> warnings() {
        return List.copyOf(warnings);
    }

    /** The class with this internal name, or null. */
    @Nullable
    JavaClass find(String name) {
        Optional<JavaClass> known = classes.get(name);
        if (known == null) {
            known = Optional.ofNullable(search(name));
            classes.put(name, known);
        }
        return known.orElse(null);
    }

    /** A top-level class, even one whose source is in a file that is named after another. This can read many files. */
    @Nullable
    JavaClass findAnywhere(String name) {
        JavaClass found = find(name);
        if (found == null && !paths.sourcePath().isEmpty() && isName(name)) {
            found = sources().findAuxiliary(name);
            classes.put(name, Optional.ofNullable(found));
        }
        return found;
    }

    /** The class that a name such as {@code demo.Expr.Op} or {@code demo.Expr$Op} means, or null. */
    @Nullable
    JavaClass findCanonical(String canonicalName) {
        List<String> parts = List.of(canonicalName.split("\\.", -1));
        for (boolean anywhere : new boolean[] {false, true}) {
            for (int top = 1; top <= parts.size(); top++) {
                String name = String.join("/", parts.subList(0, top));
                JavaClass found = anywhere ? findAnywhere(name) : find(name);
                for (int i = top; found != null && i < parts.size(); i++) {
                    found = member(found, parts.get(i));
                }
                if (found != null) {
                    return found;
                }
            }
        }
        return canonicalName.contains("$") ? findCanonical(canonicalName.replace('$', '.')) : null;
    }

    /** The member class of this name that a class declares, or null. */
    @Nullable
    JavaClass declaredMember(JavaClass owner, String simpleName) {
        return find(owner.name() + "$" + simpleName);
    }

    /** The member class of this name that a class declares or inherits, or null. */
    @Nullable
    JavaClass member(JavaClass owner, String simpleName) {
        return member(owner, simpleName, new HashSet<>());
    }

    /** A class inherits the members of its direct supertypes that it can access. The others still hide (JLS 8.5). */
    private @Nullable JavaClass member(JavaClass owner, String simpleName, Set<String> seen) {
        JavaClass declared = declaredMember(owner, simpleName);
        if (declared != null) {
            return declared;
        }
        for (String name : owner.supertypeNames()) {
            JavaClass supertype = seen.add(name) ? find(name) : null;
            JavaClass inherited = supertype == null ? null : member(supertype, simpleName, seen);
            if (inherited != null && inherited.access().reaches(inherited, owner.packageName())) {
                return inherited;
            }
        }
        return null;
    }

    /** All the supertypes of a class, the nearest first, in terms of its own type parameters. */
    List<JavaType.ClassType> ancestors(JavaClass start) {
        List<JavaType.ClassType> found = new ArrayList<>(start.supertypes());
        Set<String> seen = new HashSet<>(Set.of(start.name()));
        for (int i = 0; i < found.size(); i++) {
            JavaType.ClassType type = found.get(i);
            JavaClass declaration = seen.add(type.name()) ? find(type.name()) : null;
            if (declaration != null) {
                Map<String, JavaType> arguments = declaration.argumentsIn(type);
                for (JavaType.ClassType supertype : declaration.supertypes()) {
                    found.add(supertype.substitute(arguments));
                }
            }
        }
        return found;
    }

    /** Notes a class whose source was parsed for the sake of another one. */
    void offer(JavaClass topLevel) {
        if (classes.getOrDefault(topLevel.name(), Optional.empty()).isEmpty()) {
            classes.put(topLevel.name(), Optional.of(topLevel));
        }
    }

    boolean isInJdk(JavaClass type) {
        return inJdk.contains(type.name());
    }

    /** The name of the JDK's module that has this class and does not export it, or null. */
    @Nullable
    String concealingModule(JavaClass type) {
        ModuleDescriptor module = isInJdk(type) ? jdk().moduleOf(type.packageName()) : null;
        return module == null || jdk().exports(module, type.packageName()) ? null : module.name();
    }

    /** The error for a class that cannot be found, with what may be the reason. */
    JavaError missing(Span span, String className) {
        List<String> notes = new ArrayList<>();
        for (Path entry : paths.classPath()) {
            if (ClassPath.isWildcard(entry) && ClassPath.expand(List.of(entry)).isEmpty()) {
                notes.add("`" + entry + "` on the class path matches no jar");
            } else if (!ClassPath.isWildcard(entry) && !Files.exists(entry)) {
                notes.add("`" + entry + "` on the class path does not exist");
            }
        }
        for (Path root : paths.sourcePath()) {
            if (!Files.isDirectory(root)) {
                notes.add("`" + root + "` on the source path is not a directory");
            }
        }
        notes.addAll(releaseNotes());
        JavaClass standard = findCanonical("java.lang." + className);
        return new JavaError.MissingClass(span, className, standard == null ? null : standard.canonicalName(), notes);
    }

    /** What a message should say when the release may be why the JDK lacks something. */
    List<String> releaseNotes() {
        return paths.release() == JavaPaths.RUNNING_RELEASE
                ? List.of()
                : List.of("the program is compiled for release " + paths.release()
                        + ", so it cannot use what Java added later");
    }

    /** Whether it is made of Java's identifiers, and so can name nothing outside the paths. */
    private static boolean isName(String name) {
        for (String part : name.split("/", -1)) {
            if (part.isEmpty() || !part.codePoints().allMatch(ClassFinder::isIdentifierPart)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isIdentifierPart(int codePoint) {
        return Character.isJavaIdentifierPart(codePoint) && !Character.isIdentifierIgnorable(codePoint);
    }

    private @Nullable JavaClass search(String name) {
        if (!isName(name)) {
            return null;
        }
        int nesting = name.lastIndexOf('$');
        JavaClass outer = nesting > name.lastIndexOf('/') + 1 ? find(name.substring(0, nesting)) : null;
        try {
            if (outer != null && outer.span() != null) {
                // A class file of a member that the source no longer declares is stale.
                JavaClass member = sources().member(outer, name.substring(nesting + 1));
                return member != null ? member : sources().find(name);
            }
            JavaClass found = readFromJdk(name, outer);
            if (found == null && !paths.sourcePath().isEmpty()) {
                found = sources().find(name);
            }
            return found != null ? found : preferringSource(readFromClassPath(name, outer));
        } catch (InvalidPathException unspellable) {
            return null;
        }
    }

    /** A class file is stale if a source declares its class, even in a file that is named after another. */
    private @Nullable JavaClass preferringSource(@Nullable JavaClass compiled) {
        JavaClass source = compiled == null || paths.sourcePath().isEmpty()
                ? null
                : sources().findAuxiliary(compiled.name());
        return source != null ? source : compiled;
    }

    private SourceTree sources() {
        if (sources == null) {
            sources = new SourceTree(paths, this);
        }
        return sources;
    }

    Jdk jdk() {
        try {
            if (jdk == null) {
                jdk = Jdk.of(paths.release());
            }
            return jdk;
        } catch (IOException failure) {
            throw unreadable(THE_JDK, SourceReader.reason(failure));
        }
    }

    private @Nullable JavaClass readFromJdk(String name, @Nullable JavaClass outer) {
        try {
            InputStream bytes = jdk().open(name);
            if (bytes == null) {
                return null;
            }
            inJdk.add(name);
            return read(name, new ClassPath.ClassFile(bytes, THE_JDK), outer);
        } catch (IOException failure) {
            throw unreadable(THE_JDK, SourceReader.reason(failure));
        }
    }

    private @Nullable JavaClass readFromClassPath(String name, @Nullable JavaClass outer) {
        if (classPath == null) {
            classPath = new ClassPath(paths.classPath(), paths.release());
        }
        ClassPath.ClassFile file = classPath.open(name);
        if (file == null && name.startsWith(MlTypes.RUNTIME)) {
            // Java's sources may name the runtime's classes, which come with the compiler's output.
            InputStream own = ClassFinder.class.getResourceAsStream("/" + name + ".class");
            file = own == null ? null : new ClassPath.ClassFile(own, "the runtime");
        }
        return file == null ? null : read(name, file, outer);
    }

    private static @Nullable JavaClass read(String name, ClassPath.ClassFile file, @Nullable JavaClass outer) {
        try (InputStream stream = file.bytes()) {
            JavaClass found = CompiledClass.read(stream.readNBytes(MAX_CLASS_BYTES), outer);
            if (found == null) {
                throw unreadable(file.place(), "the class file of " + name.replace('/', '.') + " is damaged");
            }
            // A file system that ignores case also finds a class of another name.
            return found.name().equals(name) ? found : null;
        } catch (IOException failure) {
            throw unreadable(file.place(), SourceReader.reason(failure));
        }
    }

    private static Rejection unreadable(String place, String reason) {
        return new Rejection(new FileError.Unreadable(place, reason));
    }

    @Override
    public void close() {
        try {
            if (classPath != null) {
                classPath.close();
            }
            if (jdk != null) {
                jdk.close();
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** A use of a class as one of its supertypes or as itself, or null if it has no such supertype. */
    JavaType.@Nullable ClassType seenAs(JavaType.ClassType use, String ancestor) {
        if (use.name().equals(ancestor)) {
            return use;
        }
        JavaClass declaration = find(use.name());
        for (JavaType.ClassType supertype :
                declaration == null ? List.<JavaType.ClassType>of() : ancestors(declaration)) {
            if (supertype.name().equals(ancestor)) {
                return supertype.substitute(Objects.requireNonNull(declaration).argumentsIn(use));
            }
        }
        return ancestor.equals(JavaType.ClassType.OBJECT.name()) ? JavaType.ClassType.OBJECT : null;
    }
}
