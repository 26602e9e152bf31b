package matchc.bench.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;

/** The page of figures: prose that is written by hand, around sections between markers. */
public final class Page {
    public static final String NAME = "benchmarks.md";

    private static final String END = "<!-- end -->";

    private Page() {}

    /** Writes the page, with its sections filled in, and the chart into a directory. */
    public static void write(Path page, Results results, Path directory) throws IOException {
        String filled = fill(page, Files.readString(page), Sections.of(results));
        if (!Chart.isEmpty(results)) {
            replace(directory.resolve("benchmarks.svg"), Chart.draw(results));
        }
        replace(directory.resolve(NAME), filled);
    }

    /** Writes a file whole or not at all. */
    public static void replace(Path file, String text) throws IOException {
        Path draft = file.toAbsolutePath().resolveSibling(file.getFileName() + ".part");
        Files.createDirectories(draft.getParent());
        Files.writeString(draft, text);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }

    private static String fill(Path page, String template, Map<String, String> sections) throws IOException {
        StringBuilder text = new StringBuilder(template);
        for (Map.Entry<String, String> section : sections.entrySet()) {
            String marker = "<!-- generated: " + section.getKey() + " -->";
            int start = text.indexOf(marker) + marker.length();
            int end = start < marker.length() ? -1 : text.indexOf("<!--", start);
            if (end < 0 || text.indexOf(END, start) != end) {
                throw new IOException(page + " needs the line " + marker + " and, after it, " + END);
            }
            text.replace(
                    start,
                    end,
                    "\n\n" + (section.getValue().isEmpty() ? "Not measured.\n" : section.getValue()) + "\n");
        }
        return text.toString();
    }
}
