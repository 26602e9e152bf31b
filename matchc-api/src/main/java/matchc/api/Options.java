package matchc.api;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import matchc.backend.Backend;
import matchc.frontend.java.JavaPaths;
import ocse.Pass;
import ocse.Passes;
import ocse.Pipeline;
import org.jspecify.annotations.Nullable;

/**
 * How to compile. Options are immutable: each {@code with} method gives a changed copy, and throws
 * {@link IllegalArgumentException} for a value that it cannot take.
 */
public final class Options {
    /** The values, changed only between their copying and the making of the options that hold them. */
    static final class Settings {
        int level = 2;
        double splitBudget = Passes.DEFAULT_SPLIT_BUDGET;
        List<String> disabled = List.of();
        boolean verify;
        boolean count;
        boolean warnError;
        boolean exact;
        List<String> opened = List.of();
        boolean runtime = true;
        boolean library = true;
        String javaPackage = "";
        List<Path> sourcePath = List.of();
        List<Path> classPath = List.of();
        int release = JavaPaths.RUNNING_RELEASE;

        @Nullable
        Charset encoding;

        private Settings copy() {
            Settings copy = new Settings();
            copy.level = level;
            copy.splitBudget = splitBudget;
            copy.disabled = disabled;
            copy.verify = verify;
            copy.count = count;
            copy.warnError = warnError;
            copy.exact = exact;
            copy.opened = opened;
            copy.runtime = runtime;
            copy.library = library;
            copy.javaPackage = javaPackage;
            copy.sourcePath = sourcePath;
            copy.classPath = classPath;
            copy.release = release;
            copy.encoding = encoding;
            return copy;
        }
    }

    final Settings settings;

    private Options(Settings settings) {
        this.settings = settings;
    }

    /** What the command does when given no options. */
    public static Options defaults() {
        return new Options(new Settings());
    }

    /** {@code -O0}, {@code -O1} or {@code -O2}. */
    public Options withLevel(int level) {
        if (level < 0 || level > 2) {
            throw new IllegalArgumentException("the levels are 0, 1 and 2, not " + level);
        }
        Settings changed = settings.copy();
        changed.level = level;
        return new Options(changed);
    }

    /** {@code --split-budget}: how many times its naive tests a function may have after splitting. */
    public Options withSplitBudget(double factor) {
        if (!Double.isFinite(factor) || factor < 0) {
            throw new IllegalArgumentException("the split budget must be a number, 0 or more, not " + factor);
        }
        Settings changed = settings.copy();
        changed.splitBudget = factor;
        return new Options(changed);
    }

    /** {@code --disable}: leaves out one more pass, or an extension of online CSE. */
    public Options withoutPass(String name) {
        if (Passes.named(name).isEmpty() && !Passes.extensions().contains(name) && !isOptionalInBackEnd(name)) {
            throw new IllegalArgumentException(
                    "no pass is called `" + name + "`; `matchc opt --list-passes` lists them");
        }
        List<String> disabled = new ArrayList<>(settings.disabled);
        disabled.add(name);
        Settings changed = settings.copy();
        changed.disabled = List.copyOf(disabled);
        return new Options(changed);
    }

    private static boolean isOptionalInBackEnd(String name) {
        for (Pass pass : Backend.optionalPasses()) {
            if (pass.name().equals(name)) {
                return true;
            }
        }
        return false;
    }

    /** {@code --verify}: checks the IR after each pass. */
    public Options withVerify(boolean verify) {
        Settings changed = settings.copy();
        changed.verify = verify;
        return new Options(changed);
    }

    /** {@code --count}: makes the program count its calls and dispatches. */
    public Options withCount(boolean count) {
        Settings changed = settings.copy();
        changed.count = count;
        return new Options(changed);
    }

    /** {@code --warn-error}: makes a warning fail the compilation. */
    public Options withWarnError(boolean warnError) {
        Settings changed = settings.copy();
        changed.warnError = warnError;
        return new Options(changed);
    }

    /** {@code --exact}: makes strings bytes, channels raw and an {@code int} 63 bits, as they are in OCaml. */
    public Options withExact(boolean exact) {
        Settings changed = settings.copy();
        changed.exact = exact;
        return new Options(changed);
    }

    /** {@code --open}: opens one more module in every file but its own and those that it needs. */
    public Options withOpen(String module) {
        if (!module.matches("[A-Z][\\w']*(\\.[A-Z][\\w']*)*")) {
            throw new IllegalArgumentException("`" + module + "` cannot be the name of a module");
        }
        List<String> opened = new ArrayList<>(settings.opened);
        opened.add(module);
        Settings changed = settings.copy();
        changed.opened = List.copyOf(opened);
        return new Options(changed);
    }

    /** Whether the classes include the part of the runtime that they need; false is {@code --no-runtime}. */
    public Options withRuntime(boolean included) {
        Settings changed = settings.copy();
        changed.runtime = included;
        return new Options(changed);
    }

    /** Whether the output includes its sources, so that later compilations can use it; false is {@code --no-library}. */
    public Options withLibrary(boolean library) {
        Settings changed = settings.copy();
        changed.library = library;
        return new Options(changed);
    }

    /** {@code --package}: the Java package of the classes, or empty for none. */
    public Options withPackage(String name) {
        if (!name.isEmpty() && !Backend.isPackageName(name)) {
            throw new IllegalArgumentException("`" + name + "` cannot be the name of a Java package");
        }
        Settings changed = settings.copy();
        changed.javaPackage = name;
        return new Options(changed);
    }

    /** {@code --source-path}: the roots of the Java sources that the program refers to. */
    public Options withSourcePath(List<Path> roots) {
        Settings changed = settings.copy();
        changed.sourcePath = List.copyOf(roots);
        return new Options(changed);
    }

    /**
     * {@code --class-path}: the directories and jars of the Java classes and ML libraries that the program uses. An entry whose last
     * name is {@code *} stands for the jars of its directory.
     */
    public Options withClassPath(List<Path> entries) {
        Settings changed = settings.copy();
        changed.classPath = List.copyOf(entries);
        return new Options(changed);
    }

    /** {@code --release}: lets the program use only the API of this release of Java, from 17 to the running one. */
    public Options withRelease(int release) {
        JavaPaths.requireRelease(release);
        Settings changed = settings.copy();
        changed.release = release;
        return new Options(changed);
    }

    /** {@code --encoding}: the encoding of source files that have no byte-order mark. */
    public Options withEncoding(Charset encoding) {
        Settings changed = settings.copy();
        changed.encoding = encoding;
        return new Options(changed);
    }

    /** The optimizer's passes under these options. */
    public Pipeline pipeline() {
        Pipeline pipeline = Pipeline.level(settings.level);
        if (settings.splitBudget != Passes.DEFAULT_SPLIT_BUDGET) {
            pipeline = pipeline.replacing(Passes.splitJoins(settings.splitBudget));
        }
        return withoutDisabled(pipeline);
    }

    /** The back end's passes under these options. They follow the optimizer's, and fit the program to the JVM. */
    public Pipeline lowering() {
        return withoutDisabled(backEnd().lowering());
    }

    Backend.Options backEnd() {
        Backend.Options ofLevel = Backend.Options.at(settings.level, settings.javaPackage);
        // Whoever writes `--disable tabulate` wants no tables from the back end either.
        return settings.disabled.contains("tabulate") ? ofLevel.withoutTables() : ofLevel;
    }

    private Pipeline withoutDisabled(Pipeline all) {
        Pipeline pipeline = all;
        for (String name : settings.disabled) {
            pipeline = pipeline.without(name);
        }
        return pipeline;
    }
}
