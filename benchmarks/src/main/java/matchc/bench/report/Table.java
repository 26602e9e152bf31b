package matchc.bench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/** A Markdown table, padded so that it also reads in a terminal. Figures are set right. */
final class Table {
    /** The cell of a figure that has not been measured. */
    static final String UNKNOWN = "";

    private final int labels;
    private final List<List<String>> rows = new ArrayList<>();

    /** A table whose first {@code labels} columns name the row. */
    Table(int labels, List<String> headings) {
        this.labels = labels;
        rows.add(headings);
    }

    static String cell(Results results, Results.Row row, Metric metric, double scale) {
        return results.get(row, metric)
                .map(figure -> figure instanceof Figure.Measured measured
                        ? number(measured.value() * scale, metric)
                        : ((Figure.Lacking) figure).reason().text())
                .orElse(UNKNOWN);
    }

    private static String number(double value, Metric metric) {
        boolean whole = metric == Metric.TESTS || metric == Metric.CODE_BYTES;
        return whole ? String.format(Locale.ROOT, "%,.0f", value) : Figure.format(value);
    }

    static String ratio(OptionalDouble above, OptionalDouble below) {
        return above.isPresent() && below.isPresent()
                ? Figure.format(above.getAsDouble() / below.getAsDouble())
                : UNKNOWN;
    }

    /** Adds a row, unless none of its figures has been measured. */
    void add(List<String> cells) {
        if (!cells.subList(labels, cells.size()).stream().allMatch(UNKNOWN::equals)) {
            rows.add(cells);
        }
    }

    /** The table, or nothing if it has no rows. */
    String text() {
        if (rows.size() == 1) {
            return "";
        }
        List<Integer> widths = new ArrayList<>();
        List<String> rule = new ArrayList<>();
        for (int column = 0; column < rows.get(0).size(); column++) {
            int width = 3;
            for (List<String> row : rows) {
                width = Math.max(width, row.get(column).length());
            }
            widths.add(width);
            rule.add("-".repeat(width - 1) + (column < labels ? "-" : ":"));
        }
        StringBuilder text = new StringBuilder(line(rows.get(0), widths) + line(rule, widths));
        rows.stream().skip(1).forEach(row -> text.append(line(row, widths)));
        return text.toString();
    }

    private String line(List<String> cells, List<Integer> widths) {
        StringBuilder line = new StringBuilder("|");
        for (int column = 0; column < cells.size(); column++) {
            String cell = cells.get(column);
            String padding = " ".repeat(widths.get(column) - cell.length());
            line.append(' ')
                    .append(column < labels ? cell + padding : padding + cell)
                    .append(" |");
        }
        return line + "\n";
    }
}
