package matchc.maven;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one execution compiles, against what, and where to.
 *
 * @param dependencies the class path without {@code classes}, which may hold what an earlier build left
 */
record SourceSet(Scope scope, Path mlRoot, List<Path> javaRoots, List<Path> dependencies, Path classes) {
    /** The project's own code, or its tests. */
    enum Scope {
        MAIN("compile", "compile", "matchc-maven-plugin"),
        TEST("testCompile", "test-compile", "matchc-maven-plugin-tests");

        /** Maven's phases up to the last in which javac runs. */
        private static final List<String> PHASES = List.of(
                "validate",
                "initialize",
                "generate-sources",
                "process-sources",
                "generate-resources",
                "process-resources",
                "compile",
                "process-classes",
                "generate-test-sources",
                "process-test-sources",
                "generate-test-resources",
                "process-test-resources",
                "test-compile");

        /** The goal of maven-compiler-plugin for the same code. */
        final String javacGoal;

        /** Where the {@link Ledger}s are, under Maven's status directory. */
        final String ledgerFolder;

        private final String javacPhase;

        Scope(String javacGoal, String javacPhase, String ledgerFolder) {
            this.javacGoal = javacGoal;
            this.javacPhase = javacPhase;
            this.ledgerFolder = ledgerFolder;
        }

        /** Whether javac is still to run. A goal that the command line names has no phase. */
        boolean isBeforeJavac(@Nullable String phase) {
            return phase == null
                    || PHASES.subList(0, PHASES.indexOf(javacPhase)).contains(phase);
        }
    }

    static SourceSet of(Scope scope, File mlRoot, List<String> javaRoots, List<String> classPath, File classes) {
        return new SourceSet(
                scope,
                mlRoot.toPath(),
                javaRoots.stream().map(Path::of).toList(),
                classPath.stream()
                        .map(Path::of)
                        .filter(entry -> !entry.equals(classes.toPath()))
                        .toList(),
                classes.toPath());
    }
}
