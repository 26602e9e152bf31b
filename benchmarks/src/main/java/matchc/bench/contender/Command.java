package matchc.bench.contender;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/**
 * A process that has ended.
 *
 * @param output its standard output and standard error
 */
public record Command(int status, String output, double seconds) {
    /** The status of a process that could not start, or did not end in time. */
    private static final int NO_STATUS = -1;

    /** Several times what the slowest compilation takes. */
    private static final int TIMEOUT_MINUTES = 10;

    public static Command run(Path directory, List<String> words) throws IOException, InterruptedException {
        return run(directory, words, Map.of());
    }

    public static Command run(Path directory, List<String> words, Map<String, String> environment)
            throws IOException, InterruptedException {
        Path log = Files.createTempFile("matchc-bench", ".log");
        ProcessBuilder builder = new ProcessBuilder(words)
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().putAll(environment);
        try {
            long start = System.nanoTime();
            int status = await(builder.start());
            double seconds = (System.nanoTime() - start) / 1e9;
            return new Command(status, new String(Files.readAllBytes(log), UTF_8), seconds);
        } catch (IOException notStarted) {
            return new Command(NO_STATUS, notStarted.toString(), 0);
        } finally {
            Files.delete(log);
        }
    }

    private static int await(Process process) throws InterruptedException {
        try {
            return process.waitFor(TIMEOUT_MINUTES, TimeUnit.MINUTES) ? process.exitValue() : NO_STATUS;
        } finally {
            process.destroyForcibly();
        }
    }

    /** A tool of the JDK that is running, such as {@code javac}. */
    public static String jdkTool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }

    public boolean succeeded() {
        return status == 0;
    }
}
