package matchc.maven;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import matchc.api.CompilerBug;
import matchc.api.Options;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** What the two goals share: their parameters, and the steps of an execution. */
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
abstract class MlMojo extends AbstractMojo {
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

    /** Whether strings are bytes, channels raw and an int 63 bits, as in OCaml. */
    @Parameter(property = "matchc.exact", defaultValue = "false")
    boolean exact;

    /** Whether the classes come with their sources, so that the ML of tests and of other projects can use the modules. */
    @Parameter(property = "matchc.library", defaultValue = "true")
    boolean library = true;

    /** The modules to open in every file. */
    @Parameter(property = "matchc.open")
    List<String> open = List.of();

    /** The encoding of ML and Java sources that have no byte-order mark. */
    @Parameter(property = "matchc.encoding", defaultValue = "${project.build.sourceEncoding}")
    @Nullable
    String encoding;

    /** The release of Java whose API the ML may use. The default is the one that maven-compiler-plugin is given. */
    @Parameter(property = "matchc.release")
    @Nullable
    Integer release;

    /** Whether to do nothing. */
    @Parameter(property = "matchc.skip", defaultValue = "false")
    boolean skip;

    @Parameter(defaultValue = "${maven.compiler.release}", readonly = true)
    @Nullable
    String javacRelease;

    @Parameter(defaultValue = "${maven.compiler.testRelease}", readonly = true)
    @Nullable
    String javacTestRelease;

    @Parameter(defaultValue = "${project.build.plugins}", readonly = true)
    List<Plugin> plugins = List.of();

    @Parameter(defaultValue = "${mojoExecution.lifecyclePhase}", readonly = true)
    @Nullable
    String phase;

    @Parameter(defaultValue = "${project.build.directory}/maven-status", readonly = true)
    File statusDirectory;

    @Parameter(defaultValue = "${mojoExecution.executionId}", readonly = true)
    String executionId;

    @Parameter(defaultValue = "${plugin.version}", readonly = true)
    String version;

    @Parameter(defaultValue = "${plugin.artifacts}", readonly = true)
    List<Artifact> compilerJars;

    @Parameter(defaultValue = "${project}", readonly = true)
    @Nullable
    MavenProject project;

    abstract SourceSet sourceSet();

    boolean isSkipped() {
        return skip;
    }

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        addSourceRoot(sourceSet());
        if (isSkipped()) {
            getLog().info("Skipping the ML sources");
            return;
        }
        try {
            SourceSet sources = sourceSet();
            Output output = output(sources);
            Programs programs = Programs.find(sources.mlRoot(), packageName);
            String fingerprint = fingerprint(sources, programs);
            if (output.keepIfCurrent(fingerprint)) {
                getLog().info(programs.files().isEmpty() ? "No ML sources" : "The ML classes are up to date");
                return;
            }
            getLog().info("Compiling " + programs.files().size() + " ML file(s) to " + sources.classes());
            if (sources.scope() == SourceSet.Scope.MAIN && phase != null && phase.contains("test")) {
                getLog().warn("These classes will be in the project's jar; the goal for tests is testCompile");
            }
            output.replace(programs.compile(options(sources), getLog()), fingerprint);
        } catch (IOException failure) {
            throw new MojoExecutionException("matchc cannot read or write a file: " + failure, failure);
        } catch (CompilerBug bug) {
            throw new MojoExecutionException("matchc has a bug " + bug.getMessage(), bug);
        } catch (OutOfMemoryError full) {
            throw new MojoExecutionException("matchc is out of memory; give Maven more, as in MAVEN_OPTS=-Xmx4g", full);
        }
    }

    /** That puts the ML into the jar of sources, and shows it in an IDE. */
    private void addSourceRoot(SourceSet sources) {
        if (project != null && Files.isDirectory(sources.mlRoot())) {
            if (sources.scope() == SourceSet.Scope.MAIN) {
                project.addCompileSourceRoot(sources.mlRoot().toString());
            } else {
                project.addTestCompileSourceRoot(sources.mlRoot().toString());
            }
        }
    }

    private Output output(SourceSet sources) {
        Path status = statusDirectory.toPath();
        return new Output(
                sources,
                Ledger.of(status.resolve(sources.scope().ledgerFolder), executionId),
                new Javac(sources, status, sources.scope().isBeforeJavac(phase)),
                madeInThisBuild());
    }

    /** Maven gives the executions of a plugin in one project and one build the same context. */
    @SuppressWarnings("unchecked") // Its type is raw, and nothing else is put in it.
    private Map<Path, Path> madeInThisBuild() {
        Map<String, Map<Path, Path>> context = getPluginContext();
        return context == null ? new HashMap<>() : context.computeIfAbsent("classes", unused -> new HashMap<>());
    }

    private @Nullable Integer releaseOfJavac(SourceSet.Scope scope) {
        Integer forTests =
                scope == SourceSet.Scope.TEST ? Release.ofJavac(plugins, scope, "testRelease", javacTestRelease) : null;
        return forTests != null ? forTests : Release.ofJavac(plugins, scope, "release", javacRelease);
    }

    /** Covers every parameter that {@link #options} reads, and the compiler, which can change within one version. */
    private String fingerprint(SourceSet sources, Programs programs) throws IOException {
        Fingerprint inputs = new Fingerprint();
        inputs.addValues(version, Runtime.version(), packageName, level, splitBudget, warnError, encoding);
        inputs.addValues(exact, library, open, sources.mlRoot(), release, releaseOfJavac(sources.scope()));
        for (Artifact jar : compilerJars) {
            inputs.addClassPathEntry(jar.getFile().toPath());
        }
        inputs.addFiles(programs.files());
        for (Path root : sources.javaRoots()) {
            inputs.addFiles(Folders.find(root, ".java"));
        }
        for (Path entry : sources.dependencies()) {
            inputs.addClassPathEntry(entry);
        }
        return inputs.finish();
    }

    private Options options(SourceSet sources) throws MojoFailureException {
        try {
            Options options = Options.defaults()
                    .withLevel(level)
                    .withWarnError(warnError)
                    .withExact(exact)
                    .withLibrary(library)
                    .withSourcePath(sources.javaRoots())
                    .withClassPath(sources.dependencies())
                    .withRuntime(!dependsOnRuntime(sources));
            options = splitBudget == null ? options : options.withSplitBudget(splitBudget);
            for (String module : open) {
                options = options.withOpen(module);
            }
            Integer ofJavac = releaseOfJavac(sources.scope());
            if (release != null) {
                options = options.withRelease(release);
            } else if (ofJavac != null) {
                options = Release.nearest(ofJavac, options, getLog());
            }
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

    private boolean dependsOnRuntime(SourceSet sources) throws MojoFailureException {
        for (Path entry : sources.dependencies()) {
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
}
