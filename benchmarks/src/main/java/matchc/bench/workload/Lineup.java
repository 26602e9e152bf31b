package matchc.bench.workload;

import java.util.List;
import java.util.stream.IntStream;

/** The workloads of each suite. */
public final class Lineup {
    /** The matches on which the compilers are compared. */
    public static final List<Workload> MATCHES = Workloads.suite(Workloads.SEED);

    /** Those whose arms are distinct, as users' are. The targets are for these. */
    public static final List<Workload> DISTINCT = MATCHES.stream()
            .filter(workload -> workload.arms() == Arms.DISTINCT)
            .toList();

    /** From this many clauses on, both javac and Scala write a method too large for HotSpot to compile. */
    public static final int MANY_CLAUSES = 200;

    /** The paper's example, growing. */
    public static final List<Workload> BOXES =
            IntStream.of(4, 16, 64, 256).mapToObj(Workloads::boxes).toList();

    /** One match of each shape, and three sizes of the hardest. */
    public static final List<Workload> PAPER = DISTINCT.stream()
            .filter(workload -> !workload.name().equals("boxes512"))
            .toList();

    /** The paper's example, and a match of each shape that has wildcards. */
    public static final List<Workload> ABLATION = MATCHES.stream()
            .filter(workload ->
                    List.of("boxes64", "machine", "protocol", "rewrite200").contains(workload.name()))
            .toList();

    /** Each family at the {@link #SIZES}. */
    public static final List<String> FAMILIES = List.of("boxes", "opcodes");

    public static final int SMALL = 1000;
    public static final int LARGE = 10_000;
    public static final List<Integer> SIZES = List.of(SMALL, 3000, LARGE);

    private Lineup() {}

    /** A workload of one of the {@link #FAMILIES}. Its name is the family's, then the size. Its arms are short, since the match is what is timed. */
    public static Workload sized(String family, int size) {
        Workload match = family.equals("boxes") ? Workloads.boxes(size) : Workloads.opcodes(size, Workloads.SEED);
        return match.withArms(Arms.ADDING);
    }

    /** The name of each family at its largest size. */
    public static List<String> largestNames() {
        return FAMILIES.stream().map(family -> family + LARGE).toList();
    }

    public static List<String> names(List<? extends Subject> subjects) {
        return subjects.stream().map(Subject::name).toList();
    }
}
