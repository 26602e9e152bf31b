package matchc.bench.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import matchc.bench.contender.Contender;
import matchc.bench.report.Results.Row;
import matchc.bench.workload.Lineup;

/** Time per match as dots on a logarithmic axis. Shapes as well as colours tell the compilers apart. */
final class Chart {
    private static final int WIDTH = 760;
    private static final int LEFT = 140;
    private static final int RIGHT = WIDTH - 64;
    private static final int TOP = 96;
    private static final int LINE = 13;

    /**
     * One compiler.
     *
     * @param shape a path that starts from the centre of the mark
     */
    private record Series(Contender contender, String title, String shape) {}

    private static final List<Series> SERIES = List.of(
            new Series(Contender.O2, "matchc -O2", "m-5 0a5 5 0 1 0 10 0a5 5 0 1 0-10 0"),
            new Series(Contender.OCAMLOPT, "ocamlopt", "m-4-4h8v8h-8z"),
            new Series(Contender.JAVA, "Java 25", "m0-5l5 9h-10z"),
            new Series(Contender.SCALA, "Scala 3", "m0-5l5 5l-5 5l-5-5z"));

    private static final int GROUP = LINE * SERIES.size() + 10;

    /** The chart paints its own background, so it reads on a page of either theme. */
    private static final String STYLE = """
            <style>
            text { font: 12px system-ui, sans-serif; fill: #1f2328 }
            .title { font-size: 15px; font-weight: 600 } .small { font-size: 11px; fill: #59636e }
            .page { fill: #ffffff } .band { fill: #f3f5f7 } .grid { stroke: #d1d9e0 }
            .O2 { fill: #0a62c9 } .ocamlopt { fill: #59636e } .java { fill: #c75a00 } .scala { fill: #a8377f }
            @media (prefers-color-scheme: dark) {
            text { fill: #e6edf3 } .small { fill: #a5aeb8 }
            .page { fill: #0d1117 } .band { fill: #171c24 } .grid { stroke: #3d444d }
            .O2 { fill: #58a6ff } .ocamlopt { fill: #a5aeb8 } .java { fill: #f0a040 } .scala { fill: #ec85c4 }
            }
            </style>
            """;

    private final Results results;
    private final List<String> workloads;
    private final int firstDecade;
    private final int lastDecade;
    private final StringBuilder svg = new StringBuilder();

    private Chart(Results results) {
        this.results = results;
        workloads = Lineup.names(Lineup.MATCHES).stream()
                .filter(name -> times(results, name).count() > 0)
                .toList();
        DoubleSummaryStatistics range =
                workloads.stream().flatMapToDouble(name -> times(results, name)).summaryStatistics();
        firstDecade = (int) Math.floor(Math.log10(range.getMin()));
        lastDecade = (int) Math.floor(Math.log10(range.getMax())) + 1;
    }

    static boolean isEmpty(Results results) {
        return Lineup.names(Lineup.MATCHES).stream()
                .allMatch(name -> times(results, name).count() == 0);
    }

    /** The SVG of results that are not {@linkplain #isEmpty empty}. */
    static String draw(Results results) {
        return new Chart(results).document();
    }

    private static DoubleStream times(Results results, String workload) {
        return SERIES.stream()
                .flatMapToDouble(
                        series -> results.number(new Row(workload, series.contender()), Metric.NANOSECONDS).stream());
    }

    private String document() {
        int bottom = TOP + GROUP * workloads.size();
        String title = "Nanoseconds per match on unpredictable inputs (log scale, left is faster)";
        svg.append(String.format(
                Locale.ROOT,
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1$d\" height=\"%2$d\" viewBox=\"0 0 %1$d %2$d\" role=\"img\">\n",
                WIDTH,
                bottom + 16));
        svg.append(
                "<title>" + title + "</title>\n" + STYLE + "<rect class=\"page\" width=\"100%\" height=\"100%\"/>\n");
        text("title", 16, 28, "start", title);
        for (int i = 0; i < SERIES.size(); i++) {
            mark(SERIES.get(i), 22 + 144 * i, 52);
            text("label", 34 + 144 * i, 56, "start", SERIES.get(i).title());
        }
        for (int i = 0; i < workloads.size(); i += 2) {
            svg.append(
                    "<path class=\"band\" d=\"M8 " + (TOP + GROUP * i) + "H" + (WIDTH - 8) + "v" + GROUP + "H8z\"/>\n");
        }
        for (int decade = firstDecade; decade <= lastDecade; decade++) {
            double value = Math.pow(10, decade);
            svg.append("<path class=\"grid\" d=\"M" + x(value) + " " + (TOP - 4) + "V" + bottom + "\"/>\n");
            text(
                    "small",
                    x(value),
                    TOP - 10,
                    "middle",
                    String.format(Locale.ROOT, decade < 0 ? "%.1f" : "%,.0f", value));
        }
        for (int i = 0; i < workloads.size(); i++) {
            group(workloads.get(i), TOP + GROUP * i);
        }
        return svg + "</svg>\n";
    }

    private void group(String workload, int top) {
        text("label", 16, top + GROUP / 2 + 4, "start", workload);
        int y = top + 11;
        for (Series series : SERIES) {
            Figure figure = results.get(new Row(workload, series.contender()), Metric.NANOSECONDS)
                    .orElse(null);
            if (figure instanceof Figure.Measured time) {
                mark(series, x(time.value()), y);
                text("small", x(time.value()) + 10, y + 4, "start", Figure.format(time.value()));
            } else if (figure instanceof Figure.Lacking lacking) {
                text(
                        "small",
                        RIGHT - 8,
                        y + 4,
                        "end",
                        series.title() + " " + lacking.reason().text());
            }
            y += LINE;
        }
    }

    private long x(double nanoseconds) {
        return Math.round(LEFT + (RIGHT - LEFT) * (Math.log10(nanoseconds) - firstDecade) / (lastDecade - firstDecade));
    }

    private void mark(Series series, long x, int y) {
        svg.append("<path class=\"" + series.contender() + "\" d=\"M" + x + " " + y + series.shape() + "\"/>\n");
    }

    private void text(String style, long x, int y, String anchor, String content) {
        svg.append("<text class=\"" + style + "\" x=\"" + x + "\" y=\"" + y + "\" text-anchor=\"" + anchor + "\">"
                + content + "</text>\n");
    }
}
