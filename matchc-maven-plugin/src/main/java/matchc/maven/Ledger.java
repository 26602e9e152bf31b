package matchc.maven;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The list of the files that one execution has written. Its first line is the fingerprint of the inputs. Each other
 * line is the hash and the path of a file.
 */
record Ledger(Path file) {
    private static final String SUFFIX = ".ledger";

    /** A file by its path in the output directory, such as {@code demo/Rules.class}. */
    record Entry(String hash, String file) {
        /** The folder of the runtime's classes. */
        private static final String RUNTIME = "matchc/runtime/";

        /** Whether it is one of the runtime's classes, which executions share. */
        boolean isRuntime() {
            return file.startsWith(RUNTIME);
        }
    }

    static Ledger of(Path folder, String executionId) {
        String name = URLEncoder.encode(executionId, StandardCharsets.UTF_8)
                .replace("*", "%2A")
                .replace(".", "%2E");
        return new Ledger(folder.resolve(name + SUFFIX));
    }

    /** The entries of the other ledgers in its folder. */
    List<Entry> entriesOfOthers() throws IOException {
        List<Entry> entries = new ArrayList<>();
        for (Path other : Folders.find(file.resolveSibling(""), SUFFIX)) {
            if (!other.equals(file)) {
                entries.addAll(new Ledger(other).entries());
            }
        }
        return entries;
    }

    boolean hasFingerprint(String fingerprint) throws IOException {
        return lines().indexOf(fingerprint) == 0;
    }

    List<Entry> entries() throws IOException {
        return lines().stream()
                .map(line -> line.split(" ", 2))
                .filter(words -> words.length == 2)
                .map(words -> new Entry(words[0], words[1]))
                .toList();
    }

    void write(String fingerprint, List<Entry> entries) throws IOException {
        List<String> lines = new ArrayList<>(List.of(fingerprint));
        entries.forEach(entry -> lines.add(entry.hash() + " " + entry.file()));
        Files.createDirectories(file.resolveSibling(""));
        Files.write(file, lines);
    }

    private List<String> lines() throws IOException {
        return Files.isRegularFile(file)
                ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                        .lines()
                        .toList()
                : List.of();
    }
}
