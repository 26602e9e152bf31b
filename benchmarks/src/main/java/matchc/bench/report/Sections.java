package matchc.bench.report;

import static matchc.bench.contender.Contender.CLASSIC;
import static matchc.bench.contender.Contender.JAVA;
import static matchc.bench.contender.Contender.O0;
import static matchc.bench.contender.Contender.O1;
import static matchc.bench.contender.Contender.O2;
import static matchc.bench.contender.Contender.O2_RECORDS;
import static matchc.bench.contender.Contender.OCAMLOPT;
import static matchc.bench.contender.Contender.SCALA;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import matchc.bench.contender.Contender;
import matchc.bench.report.Results.Row;
import matchc.bench.workload.Distribution;
import matchc.bench.workload.Lineup;
import matchc.bench.workload.ListMatch;
import matchc.bench.workload.WholeProgram;
import matchc.bench.workload.Workload;

/** The generated parts of {@code docs/benchmarks.md}. A part is empty if nothing in it has been measured. */
public final class Sections {
    /** HotSpot never compiles a method of more bytes than this. */
    private static final int JIT_LIMIT = 8000;

    private static final List<Contender> COMPARED = List.of(O0, O1, O2, JAVA, SCALA, OCAMLOPT);

    private final Results results;

    private Sections(Results results) {
        this.results = results;
    }

    /** Markdown by name. A name begins with that of the suite that measures it, if there is just one. */
    public static Map<String, String> of(Results results) {
        Sections sections = new Sections(results);
        List<String> matches = Lineup.names(Lineup.MATCHES);
        List<String> largest = Lineup.largestNames();
        Map<String, String> all = new LinkedHashMap<>();
        all.put("chart", Chart.isEmpty(results) ? "" : "![Time per match of each compiler](benchmarks.svg)\n");
        all.put("machine", sections.machine());
        all.put("dispatch-unpredictable", sections.dispatch(Distribution.UNPREDICTABLE));
        all.put("dispatch-skewed", sections.dispatch(Distribution.SKEWED));
        all.put("records", sections.pair(matches, Metric.NANOSECONDS, 1, "ns", JAVA, O2_RECORDS));
        all.put("lists", sections.lists());
        all.put("programs", sections.programs());
        all.put("boxes", sections.boxes());
        all.put("paper", sections.paper());
        all.put("ablation", sections.ablation());
        all.put("passes", sections.passes());
        all.put("growth", sections.growth());
        all.put("command-javac", sections.pair(matches, Metric.COMMAND_SECONDS, 1, "s", O2, JAVA));
        all.put("command-ocamlopt", sections.pair(largest, Metric.COMMAND_SECONDS, 1, "s", O2, OCAMLOPT));
        all.put("targets", new Targets(results).table());
        return all;
    }

    private String machine() {
        Map<String, String> notes = results.notes();
        String machine = notes.remove(Results.MACHINE);
        String method = notes.remove(Results.METHOD);
        if (machine == null) {
            return "";
        }
        List<Double> spreads = results.numbers(Metric.SPREAD);
        String noise = spreads.isEmpty()
                ? ""
                : "- Noise: the iterations of a time typically span "
                        + Math.round(100 * spreads.get(spreads.size() / 2)) + "% of it, and at worst "
                        + Math.round(100 * spreads.get(spreads.size() - 1)) + "%.\n";
        return "- Machine: " + machine + ".\n- Peers: " + (notes.isEmpty() ? "none" : String.join(", ", notes.values()))
                + ".\n- Each time: " + method + ".\n" + noise;
    }

    private String dispatch(Distribution inputs) {
        Table table = new Table(
                1,
                Stream.of(
                                Stream.of("Workload"),
                                COMPARED.stream().map(Contender::title),
                                Stream.of("-O2 over ocamlopt", "Spread of -O2"))
                        .flatMap(headings -> headings)
                        .toList());
        List<String> names = Lineup.names(Lineup.MATCHES);
        for (String name : names) {
            List<String> cells = new ArrayList<>(List.of(name));
            COMPARED.forEach(contender -> cells.add(cell(new Row(name, contender, inputs), Metric.NANOSECONDS)));
            Row ours = new Row(name, O2, inputs);
            OptionalDouble spread = results.number(ours, Metric.SPREAD);
            cells.add(ratio(ours, new Row(name, OCAMLOPT, inputs), Metric.NANOSECONDS));
            cells.add(spread.isPresent() ? Math.round(100 * spread.getAsDouble()) + "%" : Table.UNKNOWN);
            table.add(cells);
        }
        List<String> allocation = new ArrayList<>(List.of("most bytes allocated"));
        for (Contender contender : COMPARED) {
            OptionalDouble most = names.stream()
                    .flatMapToDouble(
                            name -> results.number(new Row(name, contender, inputs), Metric.ALLOCATED_BYTES).stream())
                    .max();
            allocation.add(most.isPresent() ? Figure.format(most.getAsDouble()) : Table.UNKNOWN);
        }
        allocation.addAll(List.of(Table.UNKNOWN, Table.UNKNOWN));
        table.add(allocation);
        return table.text();
    }

    private String lists() {
        Table table = new Table(
                1, List.of("Workload", "Java (ns)", "-O2 (ns)", "-O2 over Java", "Java (bytes)", "-O2 (bytes)"));
        for (String name : Lineup.names(ListMatch.ALL)) {
            Row java = new Row(name, JAVA);
            Row ours = new Row(name, O2_RECORDS);
            table.add(List.of(
                    name,
                    cell(java, Metric.NANOSECONDS),
                    cell(ours, Metric.NANOSECONDS),
                    ratio(ours, java, Metric.NANOSECONDS),
                    cell(java, Metric.ALLOCATED_BYTES),
                    cell(ours, Metric.ALLOCATED_BYTES)));
        }
        return table.text();
    }

    private String programs() {
        List<String> headings = new ArrayList<>(List.of("Program", "ocamlopt (s)"));
        Contender.JVMS.forEach(jvm -> headings.add(jvm.title()));
        Table table = new Table(1, headings);
        for (String name : Lineup.names(WholeProgram.ALL)) {
            Row ocaml = new Row(name, OCAMLOPT);
            List<String> cells =
                    new ArrayList<>(List.of(name, Table.cell(results, ocaml, Metric.NANOSECONDS, 1e-9) + peak(ocaml)));
            for (Contender jvm : Contender.JVMS) {
                cells.add(ratio(new Row(name, jvm), ocaml, Metric.NANOSECONDS) + peak(new Row(name, jvm)));
            }
            table.add(cells);
        }
        return table.text();
    }

    private String peak(Row row) {
        OptionalDouble bytes = results.number(row, Metric.PEAK_BYTES);
        return bytes.isPresent() ? " (" + Math.round(bytes.getAsDouble() / 1e6) + " MB)" : "";
    }

    private String pair(
            List<String> names, Metric metric, double scale, String unit, Contender above, Contender below) {
        Table table = new Table(
                1, List.of("Workload", above.title() + " (" + unit + ")", below.title() + " (" + unit + ")", "Ratio"));
        for (String name : names) {
            Row first = new Row(name, above);
            Row second = new Row(name, below);
            table.add(List.of(
                    name,
                    Table.cell(results, first, metric, scale),
                    Table.cell(results, second, metric, scale),
                    ratio(first, second, metric)));
        }
        return table.text();
    }

    private String boxes() {
        Table table = new Table(
                1, List.of("Workload", "-O0 (ns)", "-O1 (ns)", "-O2 (ns)", "-O0 over -O1", "Bytes at -O0", "-O0 runs"));
        for (String name : Lineup.names(Lineup.BOXES)) {
            Row naive = new Row(name, O0);
            OptionalDouble bytes = results.number(naive, Metric.CODE_BYTES);
            table.add(List.of(
                    name,
                    cell(naive, Metric.NANOSECONDS),
                    cell(new Row(name, O1), Metric.NANOSECONDS),
                    cell(new Row(name, O2), Metric.NANOSECONDS),
                    ratio(naive, new Row(name, O1), Metric.NANOSECONDS),
                    cell(naive, Metric.CODE_BYTES),
                    bytes.isEmpty() ? Table.UNKNOWN : bytes.getAsDouble() > JIT_LIMIT ? "interpreted" : "compiled"));
        }
        return table.text();
    }

    private String paper() {
        Map<Contender, String> titles = Map.of(O0, "no CSE", O1, "online CSE");
        return code(Lineup.PAPER, "Optimizer", List.of(O0, CLASSIC, O1, O2), titles);
    }

    private String ablation() {
        List<Contender> contenders = new ArrayList<>(List.of(O2));
        contenders.addAll(Contender.ABLATIONS);
        return code(Lineup.ABLATION, "Disabled", contenders, Map.of(O2, "nothing"));
    }

    private String passes() {
        Table table = new Table(2, List.of("Disabled", "Program", "With (s)", "Without (s)", "Without over with"));
        for (Map.Entry<Contender, String> ablation : Contender.PROGRAM_ABLATIONS) {
            Row with = new Row(ablation.getValue(), Contender.SERIAL_17);
            Row without = new Row(ablation.getValue(), ablation.getKey());
            table.add(List.of(
                    ablation.getKey().title(),
                    ablation.getValue(),
                    Table.cell(results, with, Metric.NANOSECONDS, 1e-9),
                    Table.cell(results, without, Metric.NANOSECONDS, 1e-9),
                    ratio(without, with, Metric.NANOSECONDS)));
        }
        return table.text();
    }

    /** What each contender makes of each workload. A contender has its own title, unless it is given another. */
    private String code(
            List<Workload> workloads, String heading, List<Contender> contenders, Map<Contender, String> titles) {
        Table table = new Table(
                2, List.of("Workload", heading, "Tests", "Code bytes", "Dispatches", "Match (ns)", "Compile (ms)"));
        for (String name : Lineup.names(workloads)) {
            for (Contender contender : contenders) {
                List<String> cells = new ArrayList<>(List.of(name, titles.getOrDefault(contender, contender.title())));
                Stream.of(
                                Metric.TESTS,
                                Metric.CODE_BYTES,
                                Metric.DISPATCHES,
                                Metric.NANOSECONDS,
                                Metric.COMPILE_MILLISECONDS)
                        .forEach(metric -> cells.add(cell(new Row(name, contender), metric)));
                table.add(cells);
            }
        }
        return table.text();
    }

    private String growth() {
        List<String> headings = new ArrayList<>(List.of("Workload", "Level", "Cost"));
        Lineup.SIZES.forEach(size -> headings.add(Figure.format(size) + " clauses"));
        headings.add("Growth");
        Table table = new Table(3, headings);
        for (String family : Lineup.FAMILIES) {
            for (Contender level : List.of(O1, O2)) {
                for (Metric metric : List.of(Metric.OPTIMIZER_MILLISECONDS, Metric.OPTIMIZER_MEGABYTES)) {
                    String cost = metric == Metric.OPTIMIZER_MILLISECONDS ? "time (ms)" : "allocated (MB)";
                    List<String> cells = new ArrayList<>(List.of(family, level.title(), cost));
                    Lineup.SIZES.forEach(size -> cells.add(cell(new Row(family + size, level), metric)));
                    cells.add(ratio(
                            new Row(family + Lineup.LARGE, level), new Row(family + Lineup.SMALL, level), metric));
                    table.add(cells);
                }
            }
        }
        return table.text();
    }

    private String cell(Row row, Metric metric) {
        return Table.cell(results, row, metric, 1);
    }

    private String ratio(Row above, Row below, Metric metric) {
        return Table.ratio(results.number(above, metric), results.number(below, metric));
    }
}
