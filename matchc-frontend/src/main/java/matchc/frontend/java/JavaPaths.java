package matchc.frontend.java;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where Java's declarations are sought: in the JDK, then in source, then in class files.
 *
 * @param sourcePath the roots of trees of {@code .java} files
 * @param classPath directories and jars
 * @param encoding that of the sources, if the user named one
 * @param outputPackage the package of the generated classes, which decides what they can access; empty for none
 */
public record JavaPaths(
        List<Path> sourcePath,
        List<Path> classPath,
        @Nullable Charset encoding,
        String outputPackage) {
    /** The JDK alone. */
    public static final JavaPaths NONE = new JavaPaths(List.of(), List.of(), null, "");

    public JavaPaths {
        sourcePath = List.copyOf(sourcePath);
        classPath = List.copyOf(classPath);
    }
}
