package matchc.maven;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.maven.plugin.MojoFailureException;

/**
 * What it takes to share an output directory with maven-compiler-plugin. Classes are named here by their paths in that
 * directory, such as {@code demo/Rules.class}.
 */
record Javac(List<Path> sourceRoots, Path classes, Path status) {
    /** A Java source of the same name would overwrite an ML class without a word. */
    void refuseClashes(Set<String> mlClasses) throws MojoFailureException {
        for (Path root : sourceRoots) {
            for (String file : mlClasses) {
                Path source = root.resolve(file.replaceFirst("\\.class$", ".java"));
                if (Files.isRegularFile(source)) {
                    throw new MojoFailureException(
                            source + " and an ML file both give " + file + "; rename or remove one of them");
                }
            }
        }
    }

    /**
     * Has the Java compiled again, against changed ML classes. The compiler plugin does not look for changes in its own
     * output directory, so it would keep calls to methods that are gone. It does notice a source without a class.
     */
    void recompile(Set<String> mlClasses) throws IOException {
        for (Path root : sourceRoots) {
            for (Path source : Folders.find(root, ".java")) {
                Files.deleteIfExists(
                        classes.resolve(root.relativize(source).toString().replaceFirst("\\.java$", ".class")));
            }
        }
        for (Path list : Folders.find(status.resolve("maven-compiler-plugin/compile"), "createdFiles.lst")) {
            disown(list, mlClasses);
        }
    }

    /**
     * The compiler plugin starts by deleting the files that it made last time. Once {@code Rules.java} has become {@code
     * rules.ml}, the ML class would be among them.
     */
    private static void disown(Path list, Set<String> mlClasses) throws IOException {
        // Latin-1 keeps every byte of the lines that stay, whatever their encoding.
        List<String> files = new ArrayList<>(Files.readAllLines(list, StandardCharsets.ISO_8859_1));
        if (files.removeIf(file -> mlClasses.contains(file.replace('\\', '/')))) {
            Files.write(list, files, StandardCharsets.ISO_8859_1);
        }
    }
}
