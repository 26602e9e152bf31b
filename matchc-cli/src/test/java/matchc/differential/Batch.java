package matchc.differential;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Many matches as one program, and how to tell from its output and warnings what each of them did. */
final class Batch {
    static final String FILE = "matches.ml";

    /** A warning, by OCaml's number and its place from 1. */
    record Warning(int number, int line, int column) {}

    private static final Path PRELUDE = Path.of("src", "test", "resources", "differential", "prelude.ml");

    private final String text;

    /** The first line of each match, and then the line after the last. */
    private final List<Integer> starts = new ArrayList<>();

    Batch(List<Match> matches) throws IOException {
        StringBuilder program = new StringBuilder(Files.readString(PRELUDE));
        int line = 1 + (int) program.toString().lines().count();
        for (Match match : matches) {
            String definition = match.text();
            program.append(definition);
            starts.add(line);
            line += (int) definition.lines().count();
        }
        starts.add(line);
        text = program.toString();
    }

    String text() {
        return text;
    }

    /** A line for each match that ran: what it printed, and its warnings with lines counted from its own start. */
    List<String> behaviour(String output, List<Warning> warnings) {
        List<String> behaviour = new ArrayList<>();
        for (String printed : output.lines().toList()) {
            int start = starts.get(behaviour.size());
            int stop = starts.get(behaviour.size() + 1);
            behaviour.add(printed
                    + warnings.stream()
                            .filter(warning -> warning.line >= start && warning.line < stop)
                            .map(warning -> " warning " + warning.number + " at " + (warning.line - start + 1) + ":"
                                    + warning.column)
                            .sorted()
                            .collect(Collectors.joining()));
        }
        return behaviour;
    }
}
