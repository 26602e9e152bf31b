package matchc.bench.suite;

import static matchc.bench.contender.Contender.CLASSIC;
import static matchc.bench.contender.Contender.JAVA;
import static matchc.bench.contender.Contender.O0;
import static matchc.bench.contender.Contender.O1;
import static matchc.bench.contender.Contender.O2;
import static matchc.bench.contender.Contender.O2_RECORDS;
import static matchc.bench.contender.Contender.OCAMLOPT;
import static matchc.bench.contender.Contender.SCALA;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import matchc.bench.contender.Contender;
import matchc.bench.suite.Job.Kind;
import matchc.bench.workload.Distribution;
import matchc.bench.workload.Lineup;
import matchc.bench.workload.ListMatch;
import matchc.bench.workload.Subject;
import matchc.bench.workload.WholeProgram;
import matchc.bench.workload.Workload;

/** The measurements behind one section of {@code docs/benchmarks.md}. */
public enum Suite {
    DISPATCH,
    RECORDS,
    LISTS,
    PROGRAMS,
    BOXES,
    PAPER,
    ABLATION,
    PASSES,
    GROWTH,
    COMMAND;

    public Stream<Job> jobs() {
        return switch (this) {
            case DISPATCH ->
                Stream.of(Distribution.values())
                        .flatMap(inputs -> jobs(Kind.RUN, Lineup.MATCHES, O0, O1, O2, JAVA, SCALA, OCAMLOPT)
                                .map(job -> new Job(job.kind(), job.subject(), job.contender(), inputs)));
            case RECORDS -> jobs(Kind.RUN, Lineup.MATCHES, O2_RECORDS, JAVA);
            case LISTS -> jobs(Kind.RUN, ListMatch.ALL, O2_RECORDS, JAVA);
            case PROGRAMS ->
                Stream.concat(Contender.JVMS.stream(), Stream.of(OCAMLOPT))
                        .flatMap(contender -> jobs(Kind.RUN, WholeProgram.ALL, contender));
            case BOXES -> Stream.concat(jobs(Kind.RUN, Lineup.BOXES, O0, O1, O2), jobs(Kind.CODE, Lineup.BOXES, O0));
            case PAPER -> Stream.of(Kind.RUN, Kind.CODE).flatMap(kind -> jobs(kind, Lineup.PAPER, O0, CLASSIC, O1, O2));
            case ABLATION ->
                Stream.of(Kind.RUN, Kind.CODE)
                        .flatMap(kind -> Stream.concat(Stream.of(O2), Contender.ABLATIONS.stream())
                                .flatMap(contender -> jobs(kind, Lineup.ABLATION, contender)));
            case PASSES ->
                Contender.PROGRAM_ABLATIONS.stream()
                        .flatMap(ablation -> jobs(
                                Kind.RUN,
                                List.of(new WholeProgram(ablation.getValue())),
                                Contender.SERIAL_17,
                                ablation.getKey()));
            case GROWTH -> jobs(Kind.OPTIMIZER, sized(Lineup.SIZES), O1, O2);
            case COMMAND ->
                Stream.concat(
                        jobs(Kind.COMMAND, Lineup.MATCHES, O2, JAVA),
                        jobs(Kind.COMMAND, sized(List.of(Lineup.LARGE)), O2, OCAMLOPT));
        };
    }

    private static List<Workload> sized(List<Integer> sizes) {
        return Lineup.FAMILIES.stream()
                .flatMap(family -> sizes.stream().map(size -> Lineup.sized(family, size)))
                .toList();
    }

    private static Stream<Job> jobs(Kind kind, List<? extends Subject> subjects, Contender... contenders) {
        return subjects.stream().flatMap(subject -> Stream.of(contenders)
                .map(contender -> new Job(kind, subject, contender, Distribution.UNPREDICTABLE)));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
