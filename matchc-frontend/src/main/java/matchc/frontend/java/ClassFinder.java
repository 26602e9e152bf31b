package matchc.frontend.java;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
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
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import matchc.frontend.diagnostic.Diagnostic;
import matchc.frontend.diagnostic.FileError;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.diagnostic.SourceReader;
import org.jspecify.annotations.Nullable;

/** Finds classes by name and reads each once. It holds jars open until it is closed. */
final class ClassFinder implements AutoCloseable {
    /** No compiler writes a larger class file; a jar may claim to hold one. */
    private static final int MAX_CLASS_BYTES = 64 << 20;

    private final JavaPaths paths;
    private final Map<String, Optional<JavaClass>> classes = new HashMap<>();
    private final Set<String> jdk = new HashSet<>();
    private final Map<Path, ZipFile> jars = new HashMap<>();
    private final Set<Diagnostic> warnings = new LinkedHashSet<>();

    /** Made when the first source is needed, since loading JavaParser takes longer than compiling a small program. */
    private @Nullable SourceTree sources;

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

    /** The class that a name such as {@code demo.Expr.Op} means, or null. */
    @Nullable
    JavaClass findCanonical(String canonicalName) {
        List<String> parts = List.of(canonicalName.replace('$', '.').split("\\.", -1));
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
        return null;
    }

    /** The member class of this name that a class declares or inherits, or null. */
    @Nullable
    JavaClass member(JavaClass owner, String simpleName) {
        JavaClass declared = find(owner.name() + "$" + simpleName);
        if (declared != null) {
            return declared;
        }
        for (JavaType.ClassType supertype : ancestors(owner)) {
            JavaClass inherited = find(supertype.name() + "$" + simpleName);
            if (inherited != null && inherited.access() != JavaClass.Access.PRIVATE) {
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
                Map<String, JavaType> arguments = new HashMap<>();
                for (String parameter : declaration.typeParameters()) {
                    int index = arguments.size();
                    arguments.put(
                            parameter,
                            index < type.arguments().size() ? type.arguments().get(index) : JavaType.ClassType.OBJECT);
                }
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
        return jdk.contains(type.name());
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
        if (outer != null && outer.span() != null) {
            // A class file of a member that the source no longer declares is stale.
            return sources().member(outer, name.substring(nesting + 1));
        }
        try {
            JavaClass found =
                    read(name, ClassLoader.getPlatformClassLoader().getResourceAsStream(name + ".class"), "the JDK");
            if (found != null) {
                jdk.add(name);
                return found;
            }
            found = paths.sourcePath().isEmpty() ? null : sources().find(name);
            for (int i = 0; found == null && i < paths.classPath().size(); i++) {
                found = readFrom(paths.classPath().get(i), name);
            }
            return found;
        } catch (InvalidPathException unspellable) {
            return null;
        }
    }

    private SourceTree sources() {
        if (sources == null) {
            sources = new SourceTree(paths, this);
        }
        return sources;
    }

    private @Nullable JavaClass readFrom(Path entry, String name) {
        try {
            if (Files.isDirectory(entry)) {
                Path file = entry.resolve(name + ".class");
                return Files.isRegularFile(file) ? read(name, Files.newInputStream(file), file.toString()) : null;
            }
            if (!Files.isRegularFile(entry)) {
                return null;
            }
            if (!jars.containsKey(entry)) {
                jars.put(entry, new ZipFile(entry.toFile()));
            }
            ZipFile jar = Objects.requireNonNull(jars.get(entry));
            ZipEntry member = jar.getEntry(name + ".class");
            return member == null ? null : read(name, jar.getInputStream(member), entry.toString());
        } catch (IOException failure) {
            throw unreadable(entry.toString(), SourceReader.reason(failure));
        }
    }

    private static @Nullable JavaClass read(String name, @Nullable InputStream stream, String place) {
        if (stream == null) {
            return null;
        }
        try (stream) {
            JavaClass found = CompiledClass.read(stream.readNBytes(MAX_CLASS_BYTES));
            if (found == null) {
                throw unreadable(place, "the class file of " + name.replace('/', '.') + " is damaged");
            }
            // A file system that ignores case also finds a class of another name.
            return found.name().equals(name) ? found : null;
        } catch (IOException failure) {
            throw unreadable(place, SourceReader.reason(failure));
        }
    }

    private static Rejection unreadable(String place, String reason) {
        return new Rejection(new FileError.Unreadable(place, reason));
    }

    @Override
    public void close() {
        for (ZipFile jar : jars.values()) {
            try {
                jar.close();
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
    }
}
