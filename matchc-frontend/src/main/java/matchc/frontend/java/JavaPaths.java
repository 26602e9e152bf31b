package matchc.frontend.java;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where Java's declarations are sought: in the JDK, then in source, then in class files.
 *
 * @param sourcePath the roots of trees of {@code .java} files
 * @param classPath directories, jars and wildcards; see {@link ClassPath}
 * @param encoding that of the sources, if the user named one
 * @param outputPackage the package of the generated classes, which decides what they can access; empty for none
 * @param release the release of Java whose API the program may use
 */
public record JavaPaths(
        List<Path> sourcePath,
        List<Path> classPath,
        @Nullable Charset encoding,
        String outputPackage,
        int release) {
    /** The release of the Java that runs the compiler. */
    public static final int RUNNING_RELEASE = Runtime.version().feature();

    /** The JDK alone. */
    public static final JavaPaths NONE = new JavaPaths(List.of(), List.of(), null, "");

    /** The generated classes run on no earlier one. */
    private static final int OLDEST_RELEASE = 17;

    public JavaPaths {
        sourcePath = List.copyOf(sourcePath);
        classPath = List.copyOf(classPath);
    }

    /** The paths, with the API of the running Java. */
    public JavaPaths(List<Path> sourcePath, List<Path> classPath, @Nullable Charset encoding, String outputPackage) {
        this(sourcePath, classPath, encoding, outputPackage, RUNNING_RELEASE);
    }

    /** Throws {@link IllegalArgumentException} unless a program can be compiled for this release here. */
    public static void requireRelease(int release) {
        String problem = null;
        if (release < OLDEST_RELEASE) {
            problem = "the classes that matchc writes need Java " + OLDEST_RELEASE;
        } else if (release > RUNNING_RELEASE) {
            problem = "matchc is running on Java " + RUNNING_RELEASE;
        } else if (release < RUNNING_RELEASE && !Files.isRegularFile(EarlierJdk.archive())) {
            problem = "that needs a whole JDK, and this Java has no " + EarlierJdk.archive();
        }
        if (problem != null) {
            throw new IllegalArgumentException("cannot compile for release " + release + ": " + problem);
        }
    }
}
