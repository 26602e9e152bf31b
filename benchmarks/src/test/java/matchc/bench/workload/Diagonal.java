package matchc.bench.workload;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** A match whose clause i tests columns i and size + i, so that a decision tree that goes by column is exponential. */
public final class Diagonal {
    private Diagonal() {}

    public static Workload of(int size) {
        List<List<Pattern>> clauses = IntStream.range(0, size)
                .mapToObj(row -> IntStream.range(0, 2 * size)
                        .mapToObj(column -> column % size == row ? Pattern.built("I") : Pattern.ANY)
                        .toList())
                .toList();
        List<Variant> types = List.of(Workloads.variant("bit", "O", "I"));
        return new Workload("diagonal" + size, types, Collections.nCopies(2 * size, "bit"), clauses, 1, Arms.ADDING);
    }
}
