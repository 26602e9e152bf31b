package matchc.bench.timing;

import java.util.List;
import matchc.bench.workload.Pattern;
import matchc.bench.workload.Workload;

/** One number for a sweep over the inputs: it mixes the sum of the answers of each batch, then the arms' effects. */
final class Checksum {
    private Checksum() {}

    /** The same function as in {@code native_timer.ml}. */
    static long mix(long hash, long next) {
        return (hash * 31 + next) & 0x3fffffff;
    }

    static long expected(Workload workload, List<List<Pattern>> inputs) {
        long hash = 0;
        long total = 0;
        for (int first = 0; first < inputs.size(); first += MatchBenchmark.BATCH) {
            long sum = 0;
            for (List<Pattern> row : inputs.subList(first, first + MatchBenchmark.BATCH)) {
                int answer = workload.answer(row);
                sum += answer;
                total = workload.arms().apply(total, answer);
            }
            hash = mix(hash, sum);
        }
        return mix(hash, total);
    }
}
