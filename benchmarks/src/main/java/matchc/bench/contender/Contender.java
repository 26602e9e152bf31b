package matchc.bench.contender;

import java.util.List;
import java.util.Map;
import matchc.api.Options;
import ocse.Passes;
import ocse.Pipeline;

/** A compiler with its options. */
public enum Contender {
    O0("O0", "-O0"),
    /** Classic CSE and switch formation, and nothing else. */
    CLASSIC("classic", "classic CSE"),
    O1("O1", "-O1"),
    O2("O2", "-O2"),
    O2_NO_SPLITTING("O2-no-split-joins", "split-joins"),
    O2_NO_CONSTANTS("O2-no-constants", "constants"),
    O2_NO_ELISION("O2-no-elision", "elision"),
    O2_NO_RECALCULATION("O2-no-recalculation", "recalculation"),
    O2_NO_CONTEXT("O2-no-context", "context"),
    O2_NO_CSE("O2-no-online-cse", "online-cse"),
    O2_NO_FUSION("O2-no-fuse-switches", "fuse-switches"),
    /** -O2, matching on the records that {@link #JAVA} matches on. */
    O2_RECORDS("O2-records", "-O2 on Java records"),
    /** A whole program at -O2, on a JDK with the serial collector or with no options. */
    SERIAL_17("serial-17", "17, serial"),
    PLAIN_17("plain-17", "17, plain"),
    SERIAL_25("serial-25", "25, serial"),
    PLAIN_25("plain-25", "25, plain"),
    /** {@link #SERIAL_17} without one pass. */
    SERIAL_NO_FAILURES("serial-17-no-return-failures", "return-failures"),
    SERIAL_NO_SPECIALIZING("serial-17-no-specialize-functions", "specialize-functions"),
    SERIAL_NO_BOXES("serial-17-no-keep-boxes", "keep-boxes"),
    SERIAL_NO_SCALARS("serial-17-no-scalar-replace", "scalar-replace"),
    SERIAL_NO_BOUNCES("serial-17-no-bounce-tail-calls", "bounce-tail-calls"),
    SERIAL_NO_HEAP("serial-17-no-heap-recursion", "heap-recursion"),
    JAVA("java", "Java 25"),
    SCALA("scala", "Scala 3"),
    OCAMLOPT("ocamlopt", "ocamlopt");

    /** -O2 without each extension of online CSE, without all of it, and without fusion. The title of each is what it disables. */
    public static final List<Contender> ABLATIONS = List.of(
            O2_NO_SPLITTING,
            O2_NO_CONSTANTS,
            O2_NO_ELISION,
            O2_NO_RECALCULATION,
            O2_NO_CONTEXT,
            O2_NO_CSE,
            O2_NO_FUSION);

    /** The ways to run a whole program. */
    public static final List<Contender> JVMS = List.of(SERIAL_17, PLAIN_17, SERIAL_25, PLAIN_25);

    /** Each of the passes for whole programs, with a program on which it acts. */
    public static final List<Map.Entry<Contender, String>> PROGRAM_ABLATIONS = List.of(
            Map.entry(SERIAL_NO_FAILURES, "search"),
            Map.entry(SERIAL_NO_SPECIALIZING, "folds"),
            Map.entry(SERIAL_NO_SPECIALIZING, "dataflow"),
            Map.entry(SERIAL_NO_BOXES, "closures"),
            Map.entry(SERIAL_NO_SCALARS, "cek"),
            Map.entry(SERIAL_NO_BOUNCES, "closures"),
            Map.entry(SERIAL_NO_HEAP, "infer"));

    private final String key;
    private final String title;

    Contender(String key, String title) {
        this.key = key;
        this.title = title;
    }

    /** Its heading in a table. */
    public String title() {
        return title;
    }

    public boolean isPeer() {
        return this == JAVA || this == SCALA || this == OCAMLOPT;
    }

    /** Whether the targets rest on its times, so that several processes take them. */
    public boolean isHeadline() {
        return this == O2 || this == O2_RECORDS || this == OCAMLOPT;
    }

    /** Whether it runs a whole program on JDK 17, and with the serial collector. */
    public boolean isSerial17() {
        return this == SERIAL_17 || PROGRAM_ABLATIONS.stream().anyMatch(ablation -> ablation.getKey() == this);
    }

    /** The passes of a contender that is no peer. */
    public Pipeline pipeline() {
        if (this != CLASSIC) {
            return options().pipeline();
        }
        return Pipeline.of(List.of(
                Passes.named("classic-cse").orElseThrow(),
                Passes.named("form-switches").orElseThrow()));
    }

    Options options() {
        Options defaults = Options.defaults();
        return switch (this) {
            case O0 -> defaults.withLevel(0);
            case O1 -> defaults.withLevel(1);
            case O2, O2_RECORDS, SERIAL_17, PLAIN_17, SERIAL_25, PLAIN_25 -> defaults;
            case CLASSIC, JAVA, SCALA, OCAMLOPT -> throw new IllegalStateException("no options give " + this);
            default -> defaults.withoutPass(title);
        };
    }

    /** Its name on the command line and in saved results. */
    @Override
    public String toString() {
        return key;
    }
}
