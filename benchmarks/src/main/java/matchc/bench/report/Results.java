package matchc.bench.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import matchc.bench.contender.Contender;
import matchc.bench.contender.Missing;
import matchc.bench.workload.Distribution;

/**
 * Figures, with notes on where they were measured. As a file, a note is a line {@code #NAME TEXT} and a figure is a line
 * {@code WORKLOAD CONTENDER INPUTS METRIC VALUE}, with tabs between the fields.
 */
public final class Results {
    /** The note that describes the hardware and the JVM. */
    public static final String MACHINE = "machine";

    /** The note that says how long each figure was measured. */
    public static final String METHOD = "method";

    /**
     * What a figure is about.
     *
     * @param inputs {@link Distribution#UNPREDICTABLE} where the inputs play no part
     */
    public record Row(String subject, Contender contender, Distribution inputs) {
        public Row(String subject, Contender contender) {
            this(subject, contender, Distribution.UNPREDICTABLE);
        }
    }

    private final SortedMap<String, String> notes = new TreeMap<>();
    private final SortedMap<String, Figure> figures = new TreeMap<>();

    /** Reads a file. One that does not exist holds nothing. */
    public static Results read(Path file) throws IOException {
        Results results = new Results();
        List<String> lines = Files.exists(file) ? Files.readAllLines(file) : List.of();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            int tab = line.lastIndexOf('\t');
            try {
                if (line.startsWith("#")) {
                    results.notes.put(line.substring(1, tab), line.substring(tab + 1));
                } else {
                    results.figures.put(line.substring(0, tab), parse(line.substring(tab + 1)));
                }
            } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
                throw new IOException(file + ":" + (i + 1) + ": this is neither a figure nor a note", malformed);
            }
        }
        return results;
    }

    private static Figure parse(String value) {
        return Character.isLetter(value.charAt(0))
                ? new Figure.Lacking(Missing.valueOf(value))
                : new Figure.Measured(Double.parseDouble(value));
    }

    public String text() {
        StringBuilder text = new StringBuilder();
        notes.forEach((name, note) -> text.append("#" + name + "\t" + note + "\n"));
        figures.forEach((key, figure) -> text.append(key + "\t"
                + (figure instanceof Figure.Measured measured ? measured.value() : ((Figure.Lacking) figure).reason())
                + "\n"));
        return text.toString();
    }

    public Map<String, String> notes() {
        return new TreeMap<>(notes);
    }

    public void note(String name, String text) {
        notes.put(name, text);
    }

    public void put(Row row, Metric metric, double value) {
        figures.put(key(row, metric), new Figure.Measured(value));
    }

    public void put(Row row, Metric metric, Missing reason) {
        figures.put(key(row, metric), new Figure.Lacking(reason));
    }

    public Optional<Figure> get(Row row, Metric metric) {
        return Optional.ofNullable(figures.get(key(row, metric)));
    }

    public OptionalDouble number(Row row, Metric metric) {
        return figures.get(key(row, metric)) instanceof Figure.Measured measured
                ? OptionalDouble.of(measured.value())
                : OptionalDouble.empty();
    }

    /** All the numbers of one metric, in ascending order. */
    List<Double> numbers(Metric metric) {
        return figures.entrySet().stream()
                .filter(entry -> entry.getKey().endsWith("\t" + metric) && entry.getValue() instanceof Figure.Measured)
                .map(entry -> ((Figure.Measured) entry.getValue()).value())
                .sorted()
                .toList();
    }

    private static String key(Row row, Metric metric) {
        return row.subject() + "\t" + row.contender() + "\t" + row.inputs() + "\t" + metric;
    }
}
