package matchc.bench.workload;

import java.util.List;
import java.util.Map;

/** A match through Java's lists, which the resources under {@code lists} have both in ML and in Java. */
public record ListMatch(String method) implements Subject {
    /** One looks at a list's first elements, and the other walks all of it by its tails. */
    public static final ListMatch ELEMENTS = new ListMatch("elements");

    public static final List<ListMatch> ALL = List.of(ELEMENTS, new ListMatch("tails"));

    @Override
    public String name() {
        return "list-" + method;
    }

    /** The data, the loop that calls the rules, and the file with those. */
    public Map<String, String> files(String rules) {
        return Map.of(
                "Query.java",
                text("Query.java"),
                "Bench.java",
                text("Bench.java").replace("METHOD", method),
                rules,
                text(rules));
    }

    private static String text(String file) {
        return Resources.text(ListMatch.class, "lists/" + file);
    }
}
