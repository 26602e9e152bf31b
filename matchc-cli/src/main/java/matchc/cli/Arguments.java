package matchc.cli;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import matchc.api.Options;
import org.jspecify.annotations.Nullable;

/** A parsed command line. Options may stand before or after the subcommand; of two values, the last counts. */
final class Arguments {
    private final Command command;
    private final Map<Flag, List<String>> flags;
    private final List<String> files;
    private final List<String> programArguments = new ArrayList<>();

    private Arguments(Words words, List<String> afterSeparator) {
        command = words.command();
        flags = words.flags();
        files = new ArrayList<>(words.files());
        (command == Command.RUN ? programArguments : files).addAll(afterSeparator);
    }

    static Arguments parse(List<String> line) throws UsageError {
        int separator = line.contains("--") ? line.indexOf("--") : line.size();
        List<String> options = withDefaultStage(line.subList(0, separator));
        Words plain = Words.ifPlain(options);
        Words words = plain != null ? plain : Grammar.parse(options);
        for (Flag flag : words.flags().keySet()) {
            if (!words.command().flags().contains(flag)) {
                throw new UsageError("`" + words.command().word() + "` has no option " + flag.spelling());
            }
        }
        return new Arguments(words, line.subList(Math.min(separator + 1, line.size()), line.size()));
    }

    /** {@code --dot} is the one option whose value may be left out. */
    private static List<String> withDefaultStage(List<String> line) {
        int after = line.indexOf(Flag.DOT.spelling()) + 1;
        String next = after < line.size() ? line.get(after) : "-";
        if (after == 0 || !(next.startsWith("-") || next.endsWith(".ml") || next.endsWith(".soup"))) {
            return line;
        }
        List<String> completed = new ArrayList<>(line);
        completed.add(after, "final");
        return completed;
    }

    Command command() {
        return command;
    }

    boolean has(Flag flag) {
        return flags.containsKey(flag);
    }

    String value(Flag flag, String otherwise) {
        List<String> values = flags.getOrDefault(flag, List.of());
        return values.isEmpty() ? otherwise : values.get(values.size() - 1);
    }

    /** The items of all the values of a flag, such as {@code a}, {@code b} and {@code c} of {@code --dump a,b --dump c}. */
    List<String> items(Flag flag, String separator) {
        List<String> items = new ArrayList<>();
        for (String value : flags.getOrDefault(flag, List.of())) {
            for (String item : value.split(separator, -1)) {
                if (!item.isEmpty()) {
                    items.add(item);
                }
            }
        }
        return items;
    }

    /** The files to work on, at least one. */
    List<Path> files() throws UsageError {
        if (files.isEmpty()) {
            throw new UsageError("no input file");
        }
        return paths(files);
    }

    /** The file that a flag names for writing. It is never a source, as in {@code --jar a.ml b.ml} by mistake. */
    Path output(Flag flag) throws UsageError {
        String name = value(flag, "");
        Path output = path(name);
        boolean isSource = name.endsWith(".ml") || name.endsWith(".soup") || name.endsWith(".java");
        for (Path source : files()) {
            try {
                isSource |=
                        has(flag) && Files.exists(output) && Files.exists(source) && Files.isSameFile(output, source);
            } catch (IOException unknown) {
                isSource = true;
            }
        }
        if (isSource) {
            throw new UsageError(flag.spelling() + " needs a file of its own to write, not " + output);
        }
        return output;
    }

    List<String> programArguments() {
        return programArguments;
    }

    static Path path(String name) throws UsageError {
        try {
            return Path.of(name);
        } catch (InvalidPathException invalid) {
            throw new UsageError("`" + name + "` cannot be a file name here: " + invalid.getReason(), invalid);
        }
    }

    private static List<Path> paths(List<String> names) throws UsageError {
        List<Path> paths = new ArrayList<>();
        for (String name : names) {
            paths.add(path(name));
        }
        return paths;
    }

    Console colouring(Console console) throws UsageError {
        return switch (value(Flag.COLOR, "auto")) {
            case "auto" -> console;
            case "always" -> new Console(console.out(), console.err(), true);
            case "never" -> new Console(console.out(), console.err(), false);
            default -> throw new UsageError("--color takes auto, always or never");
        };
    }

    @Nullable
    Charset encoding() throws UsageError {
        String name = value(Flag.ENCODING, "");
        try {
            return has(Flag.ENCODING) ? Charset.forName(name) : null;
        } catch (IllegalArgumentException unknown) {
            throw new UsageError(
                    "no encoding is called `" + name + "`; try UTF-8, ISO-8859-1 or windows-1252", unknown);
        }
    }

    double splitBudget() throws UsageError {
        String text = value(Flag.SPLIT_BUDGET, "");
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException notANumber) {
            throw new UsageError("--split-budget takes a number, not `" + text + "`", notANumber);
        }
    }

    Options options() throws UsageError {
        int level = List.of("0", "1", "2").indexOf(value(Flag.LEVEL, "2"));
        if (level < 0) {
            throw new UsageError("the levels are -O0, -O1 and -O2");
        }
        Charset encoding = encoding();
        try {
            Options options = Options.defaults()
                    .withLevel(level)
                    .withVerify(has(Flag.VERIFY))
                    .withCount(has(Flag.COUNT))
                    .withWarnError(has(Flag.WARN_ERROR))
                    .withRuntime(!has(Flag.NO_RUNTIME))
                    .withPackage(value(Flag.PACKAGE, ""))
                    .withSourcePath(paths(items(Flag.SOURCE_PATH, File.pathSeparator)))
                    .withClassPath(paths(items(Flag.CLASS_PATH, File.pathSeparator)));
            options = has(Flag.SPLIT_BUDGET) ? options.withSplitBudget(splitBudget()) : options;
            for (String pass : items(Flag.DISABLE, ",")) {
                options = options.withoutPass(pass);
            }
            return encoding == null ? options : options.withEncoding(encoding);
        } catch (IllegalArgumentException refused) {
            throw new UsageError(refused);
        }
    }
}
