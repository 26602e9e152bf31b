package matchc.maven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import matchc.api.Compilation;
import matchc.maven.Ledger.Entry;
import org.apache.maven.plugin.MojoFailureException;

/**
 * The classes that one execution keeps in an output directory, which it shares with javac, other tools and other
 * executions. It removes a file only if its ledger has that file with the present content. It replaces one only if a
 * ledger has it, or if javac made it from a source that is gone.
 */
final class Output {
    private static final String UNFINISHED = "unfinished";

    private final SourceSet sources;
    private final Ledger ledger;
    private final Javac javac;
    private final Map<Path, Path> made;

    /** @param made the class files of the executions that have run in this build, each with the root of its ML */
    Output(SourceSet sources, Ledger ledger, Javac javac, Map<Path, Path> made) {
        this.sources = sources;
        this.ledger = ledger;
        this.javac = javac;
        this.made = made;
    }

    /** Keeps the last build's classes, if it had these inputs and they are all still as it wrote them. */
    boolean keepIfCurrent(String fingerprint) throws IOException, MojoFailureException {
        if (!ledger.hasFingerprint(fingerprint)) {
            return false;
        }
        List<Entry> entries = ledger.entries();
        for (Entry entry : entries) {
            if (!isPresent(entry)) {
                return false;
            }
        }
        claim(entries);
        return true;
    }

    /** Writes the classes of {@code compilations}, and removes those of earlier builds that they no longer have. */
    void replace(List<Compilation> compilations, String fingerprint) throws IOException, MojoFailureException {
        List<Entry> before = ledger.entries();
        List<Entry> others = ledger.entriesOfOthers();
        List<Entry> after = entriesOf(compilations);
        javac.refuseClashes(files(after));
        claim(after);
        refuseToOverwrite(after, before, others);
        if (!before.equals(after)) {
            javac.recompile(files(after));
        }

        // If the build is interrupted from here on, the next one must know the classes of both.
        List<Entry> both = new ArrayList<>(before);
        both.addAll(after);
        ledger.write(UNFINISHED, both);
        removeStale(before, after, others);
        for (Compilation compilation : compilations) {
            compilation.writeTo(sources.classes());
        }
        ledger.write(fingerprint, after);
    }

    private static List<Entry> entriesOf(List<Compilation> compilations) {
        Map<String, Entry> entries = new TreeMap<>();
        List<Entry> resources = new ArrayList<>();
        for (Compilation compilation : compilations) {
            compilation.classes().forEach((name, bytes) -> {
                String file = name.replace('.', '/') + ".class";
                entries.put(name, new Entry(Fingerprint.of(bytes), file));
            });
            compilation.resources().forEach((file, bytes) -> resources.add(new Entry(Fingerprint.of(bytes), file)));
        }
        return Stream.concat(entries.values().stream(), resources.stream()).toList();
    }

    /** Notes whose classes these are. Only this build counts, since a ledger may be of an execution that is gone. */
    private void claim(List<Entry> entries) throws MojoFailureException {
        for (Entry entry : entries) {
            Path other = entry.isRuntime() ? null : made.putIfAbsent(pathOf(entry), sources.mlRoot());
            if (other != null && !other.equals(sources.mlRoot())) {
                throw new MojoFailureException("The ML under " + other + " and that under " + sources.mlRoot()
                        + " both give " + entry.file() + "; rename or remove one of the files");
            }
        }
    }

    private void refuseToOverwrite(List<Entry> after, List<Entry> before, List<Entry> others)
            throws IOException, MojoFailureException {
        Set<Entry> written = new HashSet<>(before);
        written.addAll(others);
        // A class of this execution may have been altered since, as by a tool that instruments it.
        Set<String> replaceable = files(before);
        replaceable.addAll(javac.createdFiles());
        for (Entry entry : after) {
            if (entry.isRuntime() || !Files.isRegularFile(pathOf(entry))) {
                continue;
            }
            Entry present = new Entry(Fingerprint.of(Files.readAllBytes(pathOf(entry))), entry.file());
            if (!present.equals(entry)
                    && !written.contains(present)
                    && (!replaceable.contains(entry.file()) || javac.seemsToDeclare(entry.file()))) {
                throw new MojoFailureException("An ML file gives " + pathOf(entry) + ", which another tool has written;"
                        + " rename one of the two, or run `mvn clean` if that file is left over");
            }
        }
    }

    private void removeStale(List<Entry> before, List<Entry> after, List<Entry> others) throws IOException {
        Set<String> kept = files(after);
        kept.addAll(files(others.stream().filter(Entry::isRuntime).toList()));
        for (Entry entry : before) {
            if (!kept.contains(entry.file()) && !made.containsKey(pathOf(entry)) && isPresent(entry)) {
                Files.delete(pathOf(entry));
            }
        }
    }

    private boolean isPresent(Entry entry) throws IOException {
        Path file = pathOf(entry);
        return Files.isRegularFile(file)
                && Fingerprint.of(Files.readAllBytes(file)).equals(entry.hash());
    }

    private Path pathOf(Entry entry) {
        return sources.classes().resolve(entry.file());
    }

    private static Set<String> files(List<Entry> entries) {
        return entries.stream().map(Entry::file).collect(Collectors.toCollection(TreeSet::new));
    }
}
