package matchc.cli;

import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import matchc.api.Options;
import matchc.frontend.java.JavaPaths;
import ocse.Passes;
import org.jspecify.annotations.Nullable;

/** The flags that tell the compiler how to work, checked once for every subcommand. */
final class CompilerOptions {
    private final @Nullable Charset encoding;
    private final double splitBudget;
    private final String javaPackage;
    private final List<Path> sourcePath;
    private final List<Path> classPath;
    private final int release;
    private final Options options;

    CompilerOptions(Arguments arguments) throws UsageError {
        encoding = arguments.has(Flag.ENCODING) ? charset(arguments.value(Flag.ENCODING, "")) : null;
        splitBudget = arguments.has(Flag.SPLIT_BUDGET)
                ? factor(arguments.value(Flag.SPLIT_BUDGET, ""))
                : Passes.DEFAULT_SPLIT_BUDGET;
        javaPackage = arguments.value(Flag.PACKAGE, "");
        sourcePath = FileNames.paths(arguments.items(Flag.SOURCE_PATH, File.pathSeparator));
        classPath = FileNames.paths(arguments.items(Flag.CLASS_PATH, File.pathSeparator));
        release = arguments.has(Flag.RELEASE) ? release(arguments.value(Flag.RELEASE, "")) : JavaPaths.RUNNING_RELEASE;
        try {
            Options chosen = Options.defaults()
                    .withLevel(level(arguments.value(Flag.LEVEL, "2")))
                    .withSplitBudget(splitBudget)
                    .withVerify(arguments.has(Flag.VERIFY))
                    .withCount(arguments.has(Flag.COUNT))
                    .withWarnError(arguments.has(Flag.WARN_ERROR))
                    .withExact(arguments.has(Flag.EXACT))
                    .withRuntime(!arguments.has(Flag.NO_RUNTIME))
                    .withLibrary(!arguments.has(Flag.NO_LIBRARY))
                    .withPackage(javaPackage)
                    .withSourcePath(sourcePath)
                    .withClassPath(classPath)
                    .withRelease(release);
            for (String pass : arguments.items(Flag.DISABLE, ",")) {
                chosen = chosen.withoutPass(pass);
            }
            for (String module : arguments.items(Flag.OPEN, ",")) {
                chosen = chosen.withOpen(module);
            }
            options = encoding == null ? chosen : chosen.withEncoding(encoding);
        } catch (IllegalArgumentException refused) {
            throw new UsageError(refused);
        }
    }

    private static Charset charset(String name) throws UsageError {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new UsageError(
                    "no encoding is called `" + name + "`; try UTF-8, ISO-8859-1 or windows-1252", unknown);
        }
    }

    private static double factor(String text) throws UsageError {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException notANumber) {
            throw new UsageError("--split-budget takes a number, not `" + text + "`", notANumber);
        }
    }

    private static int release(String text) throws UsageError {
        try {
            return Integer.parseInt(text);
        } catch (NumberFormatException notANumber) {
            throw new UsageError("--release takes a number such as 17, not `" + text + "`", notANumber);
        }
    }

    private static int level(String text) throws UsageError {
        int level = List.of("0", "1", "2").indexOf(text);
        if (level < 0) {
            throw new UsageError("the levels are -O0, -O1 and -O2");
        }
        return level;
    }

    /** All of them, as the API takes them. */
    Options options() {
        return options;
    }

    @Nullable
    Charset encoding() {
        return encoding;
    }

    double splitBudget() {
        return splitBudget;
    }

    JavaPaths javaPaths() {
        return new JavaPaths(sourcePath, classPath, encoding, javaPackage, release);
    }
}
