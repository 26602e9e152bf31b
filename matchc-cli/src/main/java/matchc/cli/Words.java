package matchc.cli;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The words of a command line, sorted by what they are. A flag that takes no value has an empty list. */
record Words(Command command, Map<Flag, List<String>> flags, List<String> files) {
    /**
     * The words of a line that has only the usual forms, or null for {@link Grammar} to take it. Loading picocli would
     * be about a third of a small compilation, since its class files are too old for the JVM to archive.
     */
    static @Nullable Words ifPlain(List<String> line) {
        Command named = line.isEmpty() ? null : subcommand(line.get(0));
        Words words = new Words(named == null ? Command.COMPILE : named, new EnumMap<>(Flag.class), new ArrayList<>());
        int next = named == null ? 0 : 1;
        while (next < line.size()) {
            String word = line.get(next++);
            boolean isLevel = word.equals("-O0") || word.equals("-O1") || word.equals("-O2");
            Flag flag = words.flagSpelt(isLevel ? Flag.LEVEL.spelling() : word);
            if (flag == null) {
                if (!isOperand(word) || words.command.operands.isEmpty()) {
                    return null;
                }
                words.files.add(word);
            } else if (isLevel) {
                words.add(flag, List.of(word.substring(flag.spelling().length())));
            } else if (flag.label.isEmpty()) {
                words.add(flag, List.of());
            } else if (next < line.size() && isOperand(line.get(next))) {
                words.add(flag, List.of(line.get(next++)));
            } else {
                return null;
            }
        }
        return words;
    }

    void add(Flag flag, List<String> values) {
        List<String> all = new ArrayList<>(flags.getOrDefault(flag, List.of()));
        all.addAll(values);
        flags.put(flag, all);
    }

    private @Nullable Flag flagSpelt(String word) {
        for (Flag flag : command.flags()) {
            if (flag.isSpelt(word)) {
                return flag;
            }
        }
        return null;
    }

    private static boolean isOperand(String word) {
        return !word.startsWith("-") && subcommand(word) == null;
    }

    private static @Nullable Command subcommand(String word) {
        for (Command command : Command.values()) {
            if (command != Command.COMPILE && command.word().equals(word)) {
                return command;
            }
        }
        return null;
    }
}
