package matchc.maven;

import java.io.File;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Compiles the project's ML before javac runs, against the project's Java sources and its dependencies. */
@Mojo(
        name = "compile",
        defaultPhase = LifecyclePhase.PROCESS_SOURCES,
        requiresDependencyResolution = ResolutionScope.COMPILE,
        threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class CompileMojo extends MlMojo {
    /** Where the ML is. Each folder under it is one program, in the Java package of that name. */
    @Parameter(defaultValue = "${project.basedir}/src/main/ml")
    File sourceDirectory;

    @Parameter(defaultValue = "${project.compileSourceRoots}", readonly = true)
    List<String> javaRoots;

    @Parameter(defaultValue = "${project.compileClasspathElements}", readonly = true)
    List<String> classPath;

    @Parameter(defaultValue = "${project.build.outputDirectory}", readonly = true)
    File outputDirectory;

    /** Maven makes the goal and then sets its parameters. */
    public CompileMojo() {}

    @Override
    SourceSet sourceSet() {
        return SourceSet.of(SourceSet.Scope.MAIN, sourceDirectory, javaRoots, classPath, outputDirectory);
    }
}
