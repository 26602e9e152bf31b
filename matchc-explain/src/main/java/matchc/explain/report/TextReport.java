package matchc.explain.report;

import java.util.List;
import matchc.explain.Explanation;
import matchc.explain.Reduction;
import matchc.explain.Stage;
import matchc.explain.outline.Pseudocode;
import matchc.explain.source.Origin;
import matchc.explain.source.Prose;

/** An explanation for the terminal: for each function the table, what keeps it slow, and the pseudocode. */
public final class TextReport {
    /** A stage is cut off after about a screenful, so that the next one can be compared with it. */
    private static final int MAX_LINES = 60;

    /** Remarks line up at most this far to the right. */
    private static final int MAX_REMARK_COLUMN = 88;

    private static final int PROSE_WIDTH = 100;

    private final StringBuilder out = new StringBuilder();
    private final boolean isFull;

    private TextReport(boolean isFull) {
        this.isFull = isFull;
    }

    /** With {@code isFull}, no stage is cut short. */
    public static String write(Explanation explanation, boolean isFull) {
        TextReport report = new TextReport(isFull);
        if (explanation.reductions().isEmpty()) {
            return "There is no match in " + explanation.title() + ". --function NAME explains any function.\n";
        }
        explanation.reductions().forEach(report::function);
        return report.out.toString();
    }

    private void function(Reduction reduction) {
        Origin origin = reduction.origin();
        out.append(out.isEmpty() ? "== " : "\n== ")
                .append(origin.title())
                .append(" (")
                .append(origin.location());
        out.append(origin.hasMatches() ? ", " + Prose.count(origin.clauses().size(), "clause") : "")
                .append(") ==\n\n");
        table(reduction.table());
        reduction.notes().forEach(note -> paragraph("Note: " + note));
        List<Pseudocode.Line> previous = List.of();
        String previousTitle = "";
        for (Stage stage : reduction.shownStages()) {
            List<Pseudocode.Line> lines = Pseudocode.of(reduction.outline(stage).nodes());
            String title = Character.toUpperCase(stage.title().charAt(0))
                    + stage.title().substring(1);
            if (lines.equals(previous)) {
                paragraph(title + ": the same as " + previousTitle + ".");
            } else if (stage != Stage.CLASSIC || isFull) {
                paragraph(title + ". " + stage.summary());
                code(lines);
                previous = lines;
                previousTitle = (stage == Stage.NAIVE || stage == Stage.FINAL ? "the " : "") + stage.title();
            }
        }
    }

    private void table(List<List<String>> rows) {
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            for (int column = 0; column < widths.length; column++) {
                widths[column] = Math.max(widths[column], row.get(column).length());
            }
        }
        for (List<String> row : rows) {
            for (int column = 0; column < widths.length; column++) {
                String padding = " ".repeat(widths[column] - row.get(column).length());
                out.append("  ").append(column == 0 ? row.get(0) + padding : padding + row.get(column));
            }
            out.append('\n');
        }
    }

    private void paragraph(String text) {
        out.append('\n');
        int column = 0;
        for (String word : text.split(" ", -1)) {
            boolean breaks = column > 0 && column + word.length() >= PROSE_WIDTH;
            out.append(breaks ? "\n" : column > 0 ? " " : "").append(word);
            column = (breaks ? 0 : column) + word.length() + 1;
        }
        out.append('\n');
    }

    private void code(List<Pseudocode.Line> all) {
        List<Pseudocode.Line> lines = isFull || all.size() <= MAX_LINES + 1 ? all : all.subList(0, MAX_LINES);
        int remarks = 0;
        for (Pseudocode.Line line : lines) {
            int width = indented(line).length();
            remarks = line.remark().isEmpty() || width > MAX_REMARK_COLUMN ? remarks : Math.max(remarks, width);
        }
        out.append('\n');
        for (Pseudocode.Line line : lines) {
            String text = indented(line);
            out.append(text);
            if (!line.remark().isEmpty()) {
                out.append(" ".repeat(Math.max(0, remarks - text.length())))
                        .append("  # ")
                        .append(line.remark());
            }
            out.append('\n');
        }
        if (lines.size() < all.size()) {
            out.append("  ... ")
                    .append(Prose.count(all.size() - lines.size(), "more line"))
                    .append("; --full prints them\n");
        }
    }

    private static String indented(Pseudocode.Line line) {
        return "  ".repeat(1 + line.depth()) + line.text();
    }
}
