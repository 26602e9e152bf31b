package matchc.maven;

import java.io.File;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Compiles the ML of the project's tests, against their Java sources, the project's classes and its dependencies. */
@Mojo(
        name = "testCompile",
        defaultPhase = LifecyclePhase.PROCESS_TEST_SOURCES,
        requiresDependencyResolution = ResolutionScope.TEST,
        threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class TestCompileMojo extends MlMojo {
    /** Where the ML of the tests is. Each folder under it is one program, in the Java package of that name. */
    @Parameter(defaultValue = "${project.basedir}/src/test/ml")
    File testSourceDirectory;

    @Parameter(defaultValue = "${project.testCompileSourceRoots}", readonly = true)
    List<String> javaRoots;

    @Parameter(defaultValue = "${project.testClasspathElements}", readonly = true)
    List<String> classPath;

    @Parameter(defaultValue = "${project.build.testOutputDirectory}", readonly = true)
    File testOutputDirectory;

    @Parameter(defaultValue = "${maven.test.skip}", readonly = true)
    boolean skipsTests;

    /** Maven makes the goal and then sets its parameters. */
    public TestCompileMojo() {}

    @Override
    boolean isSkipped() {
        return skip || skipsTests;
    }

    @Override
    SourceSet sourceSet() {
        return SourceSet.of(SourceSet.Scope.TEST, testSourceDirectory, javaRoots, classPath, testOutputDirectory);
    }
}
