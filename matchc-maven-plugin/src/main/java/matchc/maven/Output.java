package matchc.maven;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import matchc.api.Compilation;
import org.apache.maven.plugin.MojoFailureException;

/**
 * The classes that one execution of the goal keeps in the output directory, and the ledger that lists them.
 *
 * <p>The ledger's first line is the fingerprint of the inputs. Each other line is the hash and the path of a class
 * file. A file is removed only if the ledger has it with its present content, so another tool's files are safe.
 */
final class Output {
    private static final String LEDGER = ".ledger";
    private static final String UNFINISHED = "unfinished";

    private record Entry(String hash, String file) {}

    private final Path classes;
    private final Path status;
    private final Path ledgers;
    private final Path ledger;

    Output(Path classes, Path status, String executionId) {
        this.classes = classes;
        this.status = status;
        this.ledgers = status.resolve("matchc-maven-plugin");
        this.ledger = ledgers.resolve(executionId.replaceAll("[^\\w-]", "_") + LEDGER);
    }

    /** Whether the last build had these inputs, and every class that it wrote is still as it was. */
    boolean isCurrent(String fingerprint) throws IOException {
        List<String> lines = lines(ledger);
        if (lines.isEmpty() || !lines.get(0).equals(fingerprint)) {
            return false;
        }
        for (Entry entry : entries(ledger)) {
            if (!isPresent(entry)) {
                return false;
            }
        }
        return true;
    }

    /** Writes the classes of {@code compilations}, and removes those of earlier builds that they no longer have. */
    void replace(List<Compilation> compilations, String fingerprint, List<Path> javaRoots)
            throws IOException, MojoFailureException {
        Map<String, String> hashes = new TreeMap<>();
        for (Compilation compilation : compilations) {
            compilation
                    .classes()
                    .forEach((name, bytes) -> hashes.put(name.replace('.', '/') + ".class", Fingerprint.of(bytes)));
        }
        Javac javac = new Javac(javaRoots, classes, status);
        javac.refuseClashes(hashes.keySet());

        List<Entry> before = entries(ledger);
        List<Entry> after = new ArrayList<>();
        hashes.forEach((file, hash) -> after.add(new Entry(hash, file)));
        if (!before.equals(after)) {
            javac.recompile(hashes.keySet());
        }

        // If the build is interrupted from here on, the next one must know the classes of both.
        List<Entry> both = new ArrayList<>(before);
        both.addAll(after);
        write(UNFINISHED, both);
        removeStale(before, hashes.keySet());
        for (Compilation compilation : compilations) {
            compilation.writeTo(classes);
        }
        write(fingerprint, after);
    }

    private void removeStale(List<Entry> before, Set<String> wanted) throws IOException {
        Set<String> kept = new HashSet<>(wanted);
        for (Path other : Folders.find(ledgers, LEDGER)) {
            if (!other.equals(ledger)) { // Executions share the runtime's classes.
                entries(other).forEach(entry -> kept.add(entry.file()));
            }
        }
        for (Entry entry : before) {
            if (!kept.contains(entry.file()) && isPresent(entry)) {
                Files.delete(classes.resolve(entry.file()));
            }
        }
    }

    private boolean isPresent(Entry entry) throws IOException {
        Path file = classes.resolve(entry.file());
        return Files.isRegularFile(file)
                && Fingerprint.of(Files.readAllBytes(file)).equals(entry.hash());
    }

    private void write(String fingerprint, List<Entry> entries) throws IOException {
        List<String> lines = new ArrayList<>(List.of(fingerprint));
        entries.forEach(entry -> lines.add(entry.hash() + " " + entry.file()));
        Files.createDirectories(ledgers);
        Files.write(ledger, lines);
    }

    private static List<Entry> entries(Path ledger) throws IOException {
        return lines(ledger).stream()
                .map(line -> line.split(" ", 2))
                .filter(words -> words.length == 2)
                .map(words -> new Entry(words[0], words[1]))
                .toList();
    }

    private static List<String> lines(Path ledger) throws IOException {
        return Files.isRegularFile(ledger)
                ? new String(Files.readAllBytes(ledger), StandardCharsets.UTF_8)
                        .lines()
                        .toList()
                : List.of();
    }
}
