package matchc.maven;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.maven.plugin.MojoFailureException;

/**
 * What it takes to share an output directory with maven-compiler-plugin. Classes are named here by their paths in that
 * directory, such as {@code demo/Rules.class}.
 *
 * @param status Maven's status directory
 * @param isStillToRun whether javac comes after this execution
 */
record Javac(SourceSet sources, Path status, boolean isStillToRun) {
    /** Latin-1 keeps every byte of a file, whatever its encoding. */
    private static final Charset ANY_ENCODING = StandardCharsets.ISO_8859_1;

    /** More than any {@code staleMillis} that the compiler plugin is given. */
    private static final Duration PLAINLY_STALE = Duration.ofHours(1);

    /** A Java source of the same name would overwrite an ML class without a word. */
    void refuseClashes(Set<String> mlClasses) throws MojoFailureException {
        for (Path root : sources.javaRoots()) {
            for (String file : mlClasses) {
                Path source = root.resolve(file.replaceFirst("\\.class$", ".java"));
                if (Files.isRegularFile(source)) {
                    throw new MojoFailureException(
                            source + " and an ML file both give " + file + "; rename or remove one of them");
                }
            }
        }
    }

    /** Whether a source of its package seems to declare a class, which need not be in a file of its own name. */
    boolean seemsToDeclare(String file) throws IOException {
        String name = file.substring(file.lastIndexOf('/') + 1).split("[$.]", 2)[0];
        Pattern declaration = Pattern.compile("\\b(class|interface|record|enum)\\s+" + Pattern.quote(name) + "\\b");
        for (Path root : sources.javaRoots()) {
            Path folder = root.resolve(file).resolveSibling("");
            for (Path source : Folders.find(folder, ".java")) {
                if (folder.equals(source.getParent())
                        && declaration
                                .matcher(Files.readString(source, ANY_ENCODING))
                                .find()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The files that the compiler plugin made when it last ran. */
    Set<String> createdFiles() throws IOException {
        Set<String> files = new HashSet<>();
        for (Path list : lists("createdFiles.lst")) {
            Files.readAllLines(list, ANY_ENCODING).forEach(file -> files.add(file.replace('\\', '/')));
        }
        return files;
    }

    /**
     * Has the Java compiled again, against changed ML classes. The compiler plugin does not look for changes in its own
     * output directory, so it would keep calls to methods that are gone. It does notice that a source on its list of
     * inputs is missing, or, without {@code useIncrementalCompilation}, that a class is older than its source.
     */
    void recompile(Set<String> mlClasses) throws IOException {
        for (Path list : lists("inputFiles.lst")) {
            Files.writeString(list, "\nchanged-ml-classes\n", StandardOpenOption.APPEND);
        }
        // Once javac has run, a packager that goes by times would take the aged classes for unchanged.
        if (isStillToRun) {
            ageClasses();
        }
        for (Path list : lists("createdFiles.lst")) {
            disown(list, mlClasses);
        }
    }

    private void ageClasses() throws IOException {
        for (Path root : sources.javaRoots()) {
            for (Path source : Folders.find(root, ".java")) {
                Path file = sources.classes()
                        .resolve(root.relativize(source).toString().replaceFirst("\\.java$", ".class"));
                if (Files.isRegularFile(file)) {
                    Files.setLastModifiedTime(
                            file,
                            FileTime.from(Files.getLastModifiedTime(source)
                                    .toInstant()
                                    .minus(PLAINLY_STALE)));
                }
            }
        }
    }

    /**
     * The compiler plugin starts by deleting the files that it made last time. Once {@code Rules.java} has become {@code
     * rules.ml}, the ML class would be among them.
     */
    private static void disown(Path list, Set<String> mlClasses) throws IOException {
        List<String> files = new ArrayList<>(Files.readAllLines(list, ANY_ENCODING));
        if (files.removeIf(file -> mlClasses.contains(file.replace('\\', '/')))) {
            Files.write(list, files, ANY_ENCODING);
        }
    }

    /** One of the compiler plugin's lists, for each of its executions. */
    private List<Path> lists(String name) throws IOException {
        return Folders.find(status.resolve("maven-compiler-plugin").resolve(sources.scope().javacGoal), name);
    }
}
