package matchc.maven;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import matchc.api.CompilerBug;
import matchc.api.Options;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/** Compiles the project's ML before javac runs, against the project's Java sources and its dependencies. */
@Mojo(
        name = "compile",
        defaultPhase = LifecyclePhase.PROCESS_SOURCES,
        requiresDependencyResolution = ResolutionScope.COMPILE,
        threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class CompileMojo extends AbstractMojo {
    /** Where the ML is. Each folder under it is one program, in the Java package of that name. */
    @Parameter(defaultValue = "${project.basedir}/src/main/ml")
    File sourceDirectory;

    /** Makes one program of all the files, whatever their folders, in this Java package. */
    @Parameter(property = "matchc.packageName")
    @Nullable
    String packageName;

    /** The level of optimization: 0, 1 or 2. */
    @Parameter(property = "matchc.level", defaultValue = "2")
    int level;

    /** How many times its naive tests a function may have after splitting. */
    @Parameter(property = "matchc.splitBudget")
    @Nullable
    Double splitBudget;

    /** Whether a warning fails the build. */
    @Parameter(property = "matchc.warnError", defaultValue = "false")
    boolean warnError;

    /** The encoding of ML and Java sources that have no byte-order mark. */
    @Parameter(property = "matchc.encoding", defaultValue = "${project.build.sourceEncoding}")
    @Nullable
    String encoding;

    /** Whether to do nothing. */
    @Parameter(property = "matchc.skip", defaultValue = "false")
    boolean skip;

    @Parameter(defaultValue = "${project.compileSourceRoots}", readonly = true)
    List<String> javaRoots;

    @Parameter(defaultValue = "${project.compileClasspathElements}", readonly = true)
    List<String> classPath;

    @Parameter(defaultValue = "${project.build.outputDirectory}", readonly = true)
    File outputDirectory;

    @Parameter(defaultValue = "${project.build.directory}/maven-status", readonly = true)
    File statusDirectory;

    @Parameter(defaultValue = "${mojoExecution.executionId}", readonly = true)
    String executionId;

    @Parameter(defaultValue = "${plugin.version}", readonly = true)
    String version;

    @Parameter(defaultValue = "${plugin.artifacts}", readonly = true)
    List<Artifact> compilerJars;

    /** Maven makes the goal and then sets its parameters. */
    public CompileMojo() {}

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        if (skip) {
            getLog().info("Skipping the ML sources");
            return;
        }
        try {
            Output output = new Output(outputDirectory.toPath(), statusDirectory.toPath(), executionId);
            Programs programs = Programs.find(sourceDirectory.toPath(), packageName);
            String fingerprint = fingerprint(programs);
            if (output.isCurrent(fingerprint)) {
                getLog().info(programs.files().isEmpty() ? "No ML sources" : "The ML classes are up to date");
                return;
            }
            getLog().info("Compiling " + programs.files().size() + " ML file(s) to " + outputDirectory);
            output.replace(programs.compile(options(), getLog()), fingerprint, sourcePath());
        } catch (IOException failure) {
            throw new MojoExecutionException("matchc cannot read or write a file: " + failure, failure);
        } catch (CompilerBug bug) {
            throw new MojoExecutionException("matchc has a bug " + bug.getMessage(), bug);
        }
    }

    /** Covers every parameter that {@link #options} reads, and the compiler, which can change within one version. */
    private String fingerprint(Programs programs) throws IOException {
        Fingerprint inputs = new Fingerprint();
        inputs.addValues(version, Runtime.version(), packageName, level, splitBudget, warnError, encoding);
        inputs.addValues(sourceDirectory);
        for (Artifact jar : compilerJars) {
            inputs.addClassPathEntry(jar.getFile().toPath());
        }
        inputs.addFiles(programs.files());
        for (Path root : sourcePath()) {
            inputs.addFiles(Folders.find(root, ".java"));
        }
        for (Path entry : dependencies()) {
            inputs.addClassPathEntry(entry);
        }
        return inputs.finish();
    }

    private Options options() throws MojoFailureException {
        try {
            Options options = Options.defaults()
                    .withLevel(level)
                    .withWarnError(warnError)
                    .withSourcePath(sourcePath())
                    .withClassPath(dependencies())
                    .withRuntime(!dependsOnRuntime());
            options = splitBudget == null ? options : options.withSplitBudget(splitBudget);
            return encoding == null ? options : options.withEncoding(charset(encoding));
        } catch (IllegalArgumentException wrong) {
            throw new MojoFailureException("Wrong configuration: " + wrong.getMessage(), wrong);
        }
    }

    private static Charset charset(String name) throws MojoFailureException {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new MojoFailureException("Wrong configuration: no encoding is called `" + name + "`", unknown);
        }
    }

    private boolean dependsOnRuntime() throws MojoFailureException {
        for (Path entry : dependencies()) {
            String name = String.valueOf(entry.getFileName());
            if (name.matches("matchc-runtime-\\d.*\\.jar")) {
                if (!name.equals("matchc-runtime-" + version + ".jar")) {
                    throw new MojoFailureException(
                            "The project depends on " + name + ", but this plugin needs matchc-runtime " + version);
                }
                return true;
            }
        }
        return false;
    }

    private List<Path> sourcePath() {
        return javaRoots.stream().map(Path::of).toList();
    }

    /** The class path without the project's own classes, which at this point are those of the previous build. */
    private List<Path> dependencies() {
        return classPath.stream()
                .map(Path::of)
                .filter(entry -> !entry.equals(outputDirectory.toPath()))
                .toList();
    }
}
