package matchc.differential;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A match and the values to try it on. As ML it defines a function and prints one line: for each value, the guards that
 * ran and the result.
 */
record Match(Type type, Style style, List<Clause> clauses, List<String> values) {
    /** Where the clauses stand. */
    enum Style {
        FUNCTION,
        /** On a tuple that is written out in the scrutinee, so that it need not be built. */
        COLUMNS,
        /** With a pending operand, in a loop that runs twice. */
        OPERAND,
        /** In a {@code try} that raises the value. */
        HANDLER,
        /** As exception clauses of a match whose scrutinee raises the value. */
        EXCEPTIONS
    }

    /** {@code guard} is empty or begins with "when". */
    record Clause(Pattern pattern, String guard, String result) {}

    String text() {
        String keyword = style == Style.EXCEPTIONS ? "exception " : "";
        String cases = clauses.stream()
                .map(clause ->
                        "  | " + keyword + clause.pattern.text() + " " + clause.guard + "-> " + clause.result + "\n")
                .collect(Collectors.joining());
        String typed = "(v : " + type.text() + ")";
        String definition =
                switch (style) {
                    case FUNCTION -> "let f : " + type.text() + " -> int = function\n" + cases;
                    case COLUMNS ->
                        "let f (%s : %s) = match %s with\n%s".formatted(columns(), type.text(), columns(), cases);
                    case OPERAND ->
                        "let f " + typed + " = let n = ref 0 in for i = 1 to 2 do n := (match v with\n" + cases
                                + "  ) + i * !n done; !n\n";
                    case HANDLER -> "let f " + typed + " = try raise v with\n" + cases;
                    case EXCEPTIONS -> "let f " + typed + " = match raise v with () -> 0\n" + cases;
                };
        return definition + "let () = run f [ " + String.join("; ", values) + " ];;\n";
    }

    private String columns() {
        return IntStream.range(0, type.arguments().size())
                .mapToObj(index -> "c" + index)
                .collect(Collectors.joining(", ", "(", ")"));
    }

    /** Matches one step simpler, the largest steps first. */
    List<Match> simpler() {
        List<Match> simpler = new ArrayList<>();
        for (int index = 0; index < values.size() && values.size() > 1; index++) {
            simpler.add(new Match(type, style, clauses, List.of(values.get(index))));
        }
        for (int index = 0; index < clauses.size() && clauses.size() > 1; index++) {
            simpler.add(replacing(index));
        }
        for (int index = 0; index < clauses.size(); index++) {
            Clause clause = clauses.get(index);
            if (!clause.guard.isEmpty()) {
                simpler.add(replacing(index, new Clause(clause.pattern, "", clause.result)));
            }
            for (Pattern pattern : clause.pattern.simpler()) {
                simpler.add(replacing(index, new Clause(pattern, clause.guard, clause.result)));
            }
        }
        return simpler;
    }

    private Match replacing(int index, Clause... replacements) {
        List<Clause> changed = new ArrayList<>(clauses);
        changed.remove(index);
        changed.addAll(index, List.of(replacements));
        return new Match(type, style, changed, values);
    }
}
