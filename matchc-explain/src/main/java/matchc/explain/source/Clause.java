package matchc.explain.source;

import matchc.frontend.source.Span;

/**
 * A clause of a match or, in a soup file, a cont that leaves the function.
 *
 * @param id its index among the clauses of its function, where a clause comes before those nested in it
 * @param number {@code 3}, or {@code 2.3} in the second of several matches; in a soup file, the label
 * @param parent the id of the clause whose body holds it, or {@link #NONE}
 */
public record Clause(int id, String number, int parent, Span whole, Span pattern, Span body) {
    public static final int NONE = -1;

    public String name() {
        return Character.isDigit(number.charAt(0)) ? "clause " + number : number;
    }

    /** What stands between the pattern and the arrow, from {@code when} on. */
    public String guard() {
        String between = whole.file().text().substring(pattern.end(), body.start());
        int arrow = between.lastIndexOf("->");
        int keyword = between.indexOf("when");
        return keyword < 0 || arrow < keyword ? "" : between.substring(keyword, arrow);
    }
}
