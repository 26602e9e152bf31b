package matchc.bench.report;

import static matchc.bench.contender.Contender.JAVA;
import static matchc.bench.contender.Contender.O2;
import static matchc.bench.contender.Contender.O2_RECORDS;
import static matchc.bench.contender.Contender.OCAMLOPT;
import static matchc.bench.contender.Contender.SCALA;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import matchc.bench.contender.Contender;
import matchc.bench.contender.Missing;
import matchc.bench.report.Results.Row;
import matchc.bench.workload.Distribution;
import matchc.bench.workload.Lineup;
import matchc.bench.workload.ListMatch;
import matchc.bench.workload.WholeProgram;

/** The project's targets, each beside what was measured. One is met only if every figure behind it is there. */
final class Targets {
    /** JMH's own allocation shows as thousandths of a byte. This is one small object in 160 matches. */
    private static final double NO_ALLOCATION = 0.1;

    private record Point(String workload, double value) {}

    /** A value for each workload. It is incomplete if some could not be worked out. */
    private record Series(List<Point> points, boolean complete) {
        double geometricMean() {
            return Math.exp(points.stream()
                    .mapToDouble(point -> Math.log(point.value()))
                    .average()
                    .orElseThrow());
        }
    }

    private final Results results;
    private final Table table = new Table(2, List.of("Ratio", "Target", "Measured", "Verdict"));

    Targets(Results results) {
        this.results = results;
    }

    String table() {
        List<String> matches = Lineup.names(Lineup.DISTINCT);
        for (Distribution inputs : Distribution.values()) {
            boolean isSkewed = inputs == Distribution.SKEWED;
            within(
                    "-O2 over ocamlopt, " + inputs,
                    over(matches, inputs, Metric.NANOSECONDS, O2, OCAMLOPT),
                    isSkewed ? 1.15 : 1,
                    isSkewed ? 1.4 : 1.25);
            worstAtMost(
                    "-O2 over the faster of Java and Scala, " + inputs,
                    over(matches, inputs, Metric.NANOSECONDS, O2, JAVA, SCALA),
                    1);
        }
        for (boolean isLarge : List.of(false, true)) {
            List<String> names = Lineup.names(Lineup.DISTINCT.stream()
                    .filter(workload -> (workload.clauses().size() >= Lineup.MANY_CLAUSES) == isLarge)
                    .toList());
            speedUp(
                    "The faster of Java and Scala over -O2, " + (isLarge ? "from " : "under ") + Lineup.MANY_CLAUSES
                            + " clauses",
                    over(names, Distribution.UNPREDICTABLE, Metric.NANOSECONDS, O2, JAVA, SCALA));
        }
        within("-O2 on Java records over -O2", over(matches, Metric.NANOSECONDS, O2_RECORDS, O2), 1.2, 1.4);
        worstAtMost("-O2 on Java records over Java", over(matches, Metric.NANOSECONDS, O2_RECORDS, JAVA), 1);
        worstAtMost("Bytes that -O2 allocates per match", allocation(matches, O2), NO_ALLOCATION);
        List<String> lists = Lineup.names(ListMatch.ALL);
        worstAtMost("-O2 through a List over Java by hand", over(lists, Metric.NANOSECONDS, O2_RECORDS, JAVA), 1);
        worstAtMost("Bytes per match through a List", allocation(lists, O2_RECORDS), NO_ALLOCATION);
        for (Contender jvm : Contender.JVMS) {
            boolean isSerial = jvm == Contender.SERIAL_17 || jvm == Contender.SERIAL_25;
            within(
                    "Whole programs over ocamlopt, JDK " + jvm.title(),
                    over(Lineup.names(WholeProgram.ALL), Metric.NANOSECONDS, jvm, OCAMLOPT),
                    isSerial ? 1.1 : 1.5,
                    isSerial ? 1.6 : 2.2);
        }
        worstAtMost("The command over javac", over(matches, Metric.COMMAND_SECONDS, O2, JAVA), 1);
        List<String> largest = Lineup.largestNames();
        worstAtMost(
                "The command over ocamlopt, 10,000 clauses",
                over(largest, Metric.COMMAND_SECONDS, O2, OCAMLOPT),
                0.333);
        worstAtMost("Optimizer's time, 10,000 over 1,000 clauses", growth(Metric.OPTIMIZER_MILLISECONDS), 15);
        worstAtMost("Optimizer's memory, 10,000 over 1,000 clauses", growth(Metric.OPTIMIZER_MEGABYTES), 15);
        return table.text();
    }

    private Series over(List<String> names, Metric metric, Contender ours, Contender peer) {
        return over(names, Distribution.UNPREDICTABLE, metric, ours, peer);
    }

    /** Our figure over the best of the peers'. A workload that none of them can compile has no ratio, and needs none. */
    private Series over(List<String> names, Distribution inputs, Metric metric, Contender ours, Contender... peers) {
        List<Point> points = new ArrayList<>();
        boolean complete = true;
        for (String name : names) {
            OptionalDouble own = results.number(new Row(name, ours, inputs), metric);
            double best = Double.POSITIVE_INFINITY;
            complete &= own.isPresent();
            for (Contender peer : peers) {
                Row row = new Row(name, peer, inputs);
                Optional<Figure> figure = results.get(row, metric);
                complete &= figure.isPresent() && !figure.get().equals(new Figure.Lacking(Missing.ABSENT));
                best = Math.min(best, results.number(row, metric).orElse(best));
            }
            if (own.isPresent() && Double.isFinite(best)) {
                points.add(new Point(name, own.getAsDouble() / best));
            }
        }
        return new Series(points, complete);
    }

    private Series allocation(List<String> names, Contender contender) {
        List<Point> points = new ArrayList<>();
        for (String name : names) {
            results.number(new Row(name, contender), Metric.ALLOCATED_BYTES)
                    .ifPresent(bytes -> points.add(new Point(name, bytes)));
        }
        return new Series(points, points.size() == names.size());
    }

    private Series growth(Metric metric) {
        List<Point> points = new ArrayList<>();
        for (String family : Lineup.FAMILIES) {
            OptionalDouble small = results.number(new Row(family + Lineup.SMALL, O2), metric);
            OptionalDouble large = results.number(new Row(family + Lineup.LARGE, O2), metric);
            if (small.isPresent() && large.isPresent()) {
                points.add(new Point(family, large.getAsDouble() / small.getAsDouble()));
            }
        }
        return new Series(points, points.size() == Lineup.FAMILIES.size());
    }

    private void worstAtMost(String ratio, Series series, double bound) {
        series.points().stream()
                .max(Comparator.comparingDouble(Point::value))
                .ifPresent(worst -> add(
                        ratio,
                        "each ≤ " + plain(bound),
                        Figure.format(worst.value()) + " on " + worst.workload(),
                        worst.value() <= bound,
                        series));
    }

    private void meanAtMost(String ratio, Series series, double bound) {
        if (!series.points().isEmpty()) {
            double mean = series.geometricMean();
            add(ratio, "mean ≤ " + plain(bound), Figure.format(mean), mean <= bound, series);
        }
    }

    private void within(String ratio, Series series, double mean, double worst) {
        meanAtMost(ratio, series, mean);
        worstAtMost(ratio, series, worst);
    }

    private void speedUp(String ratio, Series series) {
        if (!series.points().isEmpty()) {
            String verdict = series.complete() ? "" : "incomplete";
            table.add(List.of(ratio, "none (mean)", Figure.format(1 / series.geometricMean()), verdict));
        }
    }

    private void add(String ratio, String target, String measured, boolean met, Series series) {
        table.add(List.of(ratio, target, measured, !series.complete() ? "incomplete" : met ? "met" : "missed"));
    }

    private static String plain(double bound) {
        return BigDecimal.valueOf(bound).stripTrailingZeros().toPlainString();
    }
}
