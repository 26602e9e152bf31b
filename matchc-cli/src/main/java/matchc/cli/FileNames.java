package matchc.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Turns the file names of a command line into paths, and refuses those that are plainly a slip. */
final class FileNames {
    private FileNames() {}

    /** The files to work on, at least one. */
    static List<Path> inputs(Arguments arguments) throws UsageError {
        if (arguments.files().isEmpty()) {
            throw new UsageError("no input file");
        }
        return paths(arguments.files());
    }

    /** The same, where they must be ML. */
    static List<Path> mlInputs(Arguments arguments) throws UsageError {
        List<Path> files = inputs(arguments);
        for (int index = 0; index < files.size(); index++) {
            String name = files.get(index).toString();
            if (name.endsWith(".soup")) {
                throw new UsageError(name + ": IR text is for `matchc opt`");
            } else if (name.endsWith(".java")) {
                throw new UsageError(name + ": Java sources are found through --source-path");
            } else if (index == 0 && arguments.command() == Command.COMPILE && isStrayWord(files.get(index))) {
                throw new UsageError("`" + name + "` is neither a file nor a command; the commands are "
                        + String.join(", ", Command.subcommandWords()));
            } else if (index > 0 && arguments.command() == Command.RUN && isStrayWord(files.get(index))) {
                throw new UsageError("no file is called `" + name + "`; the program's arguments go after `--`");
            }
        }
        return files;
    }

    /** Whether a name is of no file, and has neither a directory nor an extension. */
    private static boolean isStrayWord(Path name) {
        return name.getParent() == null
                && !name.toString().contains(".")
                && !Files.exists(name, LinkOption.NOFOLLOW_LINKS);
    }

    /** The file that a flag names for writing. It is never a source, as in {@code --jar a.ml b.ml} by mistake. */
    static Path output(Arguments arguments, Flag flag) throws UsageError {
        String name = arguments.value(flag, "");
        if (name.isEmpty()) {
            throw new UsageError(flag.spelling() + " needs the name of a file to write");
        }
        Path output = path(name);
        boolean isSource = name.matches("(?s).*\\.(ml[ily]?|soup|java)");
        for (Path source : inputs(arguments)) {
            isSource |= mayBeSame(output, source);
        }
        if (isSource) {
            throw takenOutput(flag, output);
        }
        return output;
    }

    static UsageError takenOutput(Flag flag, Path output) {
        return new UsageError(flag.spelling() + " needs a file of its own to write, not " + output);
    }

    private static boolean mayBeSame(Path one, Path other) {
        try {
            return Files.exists(one) && Files.exists(other) && Files.isSameFile(one, other);
        } catch (IOException unknown) {
            return true;
        }
    }

    static Path path(String name) throws UsageError {
        try {
            return Path.of(name);
        } catch (InvalidPathException invalid) {
            throw new UsageError("`" + name + "` cannot be a file name here: " + invalid.getReason(), invalid);
        }
    }

    static List<Path> paths(List<String> names) throws UsageError {
        List<Path> paths = new ArrayList<>();
        for (String name : names) {
            paths.add(path(name));
        }
        return paths;
    }
}
