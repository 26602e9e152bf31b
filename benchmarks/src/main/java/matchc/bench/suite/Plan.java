package matchc.bench.suite;

import java.util.Comparator;
import java.util.List;
import matchc.bench.contender.Contender;
import matchc.bench.workload.Distribution;

/**
 * A choice of measurements. An empty list stands for all.
 *
 * @param workloads names, or prefixes that end in a star
 * @param quick whether to leave out skewed inputs, unless they are asked for, and ocamlopt's minute on the largest matches
 */
public record Plan(
        List<Suite> suites,
        List<String> workloads,
        List<Contender> contenders,
        List<Distribution> inputs,
        boolean quick) {
    /** The contenders for one workload follow each other, so that a machine that drifts treats them alike. */
    public List<Job> jobs() {
        return (suites.isEmpty() ? List.of(Suite.values()) : suites)
                .stream()
                        .flatMap(Suite::jobs)
                        .filter(this::includes)
                        .distinct()
                        .sorted(Comparator.comparing(Job::kind)
                                .thenComparing(Job::inputs)
                                .thenComparing(job -> job.subject().name())
                                .thenComparing(Job::contender))
                        .toList();
    }

    /** The workloads that were asked for and name no job. */
    public List<String> unknownWorkloads() {
        List<Job> jobs = jobs();
        return workloads.stream()
                .filter(pattern -> jobs.stream().noneMatch(job -> names(pattern, job)))
                .toList();
    }

    private boolean includes(Job job) {
        boolean slow = job.kind() == Job.Kind.COMMAND && job.contender() == Contender.OCAMLOPT;
        return (workloads.isEmpty() || workloads.stream().anyMatch(pattern -> names(pattern, job)))
                && (contenders.isEmpty() ? !(quick && slow) : contenders.contains(job.contender()))
                && (inputs.isEmpty() ? !(quick && job.inputs() == Distribution.SKEWED) : inputs.contains(job.inputs()));
    }

    private static boolean names(String pattern, Job job) {
        String name = job.subject().name();
        return pattern.endsWith("*")
                ? name.startsWith(pattern.substring(0, pattern.length() - 1))
                : name.equals(pattern);
    }
}
