package matchc.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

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
                throw words.command().lacks(flag);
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

    /** The words that are no options. */
    List<String> files() {
        return files;
    }

    List<String> programArguments() {
        return programArguments;
    }

    Console colouring(Console console) throws UsageError {
        return switch (value(Flag.COLOR, "auto")) {
            case "auto" -> console;
            case "always" -> new Console(console.out(), console.err(), true);
            case "never" -> new Console(console.out(), console.err(), false);
            default -> throw new UsageError("--color takes auto, always or never");
        };
    }
}
