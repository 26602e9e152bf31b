package matchc.bench.timing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import matchc.bench.contender.Command;
import matchc.bench.contender.Missing;

/** Times a whole process by the wall clock, start-up and warm-up included. */
public final class ProcessTimer {
    /** GNU's, which also tells the most memory that was resident. */
    private static final Path TIME = Path.of("/usr/bin/time");

    private ProcessTimer() {}

    /** Each run is an iteration, and the bytes are the peak of the last. Every run must print the right output. */
    public static Timing time(Path work, List<String> command, String output, int runs)
            throws IOException, InterruptedException {
        Path peak = work.resolve("peak");
        List<String> words = new ArrayList<>();
        if (Files.isExecutable(TIME) && System.getProperty("os.name").equals("Linux")) {
            words.addAll(List.of(TIME.toString(), "-f", "%M", "-o", peak.toString()));
        }
        boolean hasPeak = !words.isEmpty();
        words.addAll(command);
        List<Double> nanoseconds = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            Command process = Command.run(work, words);
            if (!process.succeeded() || !process.output().equals(output)) {
                return new Timing.Failed(process.succeeded() ? Missing.WRONG : Missing.FAILS, process.output());
            }
            nanoseconds.add(process.seconds() * 1e9);
        }
        return new Timing.Timed(
                nanoseconds,
                hasPeak
                        ? OptionalDouble.of(
                                1024 * Double.parseDouble(Files.readString(peak).strip()))
                        : OptionalDouble.empty());
    }
}
