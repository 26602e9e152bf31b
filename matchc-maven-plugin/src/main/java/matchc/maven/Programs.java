package matchc.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import matchc.api.Compilation;
import matchc.api.Matchc;
import matchc.api.Message;
import matchc.api.Options;
import matchc.api.Source;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;
import org.jspecify.annotations.Nullable;

/** A project's ML files. Those of one Java package are one program. */
record Programs(Path root, SortedMap<String, List<Path>> byPackage) {
    /** Puts each file in {@code packageName}, or without one in the package that its folder spells. */
    static Programs find(Path root, @Nullable String packageName) throws IOException {
        SortedMap<String, List<Path>> byPackage = new TreeMap<>();
        for (Path file : sourcesUnder(root)) {
            String name = packageName != null ? packageName : packageOf(root.relativize(file));
            byPackage.computeIfAbsent(name, unused -> new ArrayList<>()).add(file);
        }
        return new Programs(root, byPackage);
    }

    /** A grammar counts unless its output lies beside it. */
    private static SortedSet<Path> sourcesUnder(Path root) throws IOException {
        SortedSet<Path> sources = new TreeSet<>(Folders.find(root, ".ml"));
        sources.addAll(Folders.find(root, ".mli"));
        for (String extension : List.of(".mll", ".mly")) {
            for (Path grammar : Folders.find(root, extension)) {
                String name = grammar.toString();
                if (!sources.contains(Path.of(name.substring(0, name.length() - 1)))) {
                    sources.add(grammar);
                }
            }
        }
        return sources;
    }

    private static String packageOf(Path file) {
        StringJoiner name = new StringJoiner(".");
        for (int index = 0; index < file.getNameCount() - 1; index++) {
            name.add(file.getName(index).toString());
        }
        return name.toString();
    }

    List<Path> files() {
        return byPackage.values().stream().flatMap(List::stream).toList();
    }

    /** Compiles every program and logs its messages, so that one build shows the errors of them all. */
    List<Compilation> compile(Options options, Log log) throws MojoFailureException {
        List<Compilation> compilations = new ArrayList<>();
        List<String> fatal = new ArrayList<>();
        for (Map.Entry<String, List<Path>> program : byPackage.entrySet()) {
            List<Source> sources = program.getValue().stream().map(this::source).toList();
            Compilation compilation = Matchc.compile(sources, inPackage(options, program.getKey(), sources));
            boolean warningsAreFatal =
                    !compilation.succeeded() && compilation.messages().stream().noneMatch(Message::isError);
            for (Message message : compilation.messages()) {
                String text = withFullPath(message);
                if (message.isError() || warningsAreFatal) {
                    log.error(text);
                    fatal.add(text.lines().findFirst().orElseThrow());
                } else {
                    log.warn(text);
                }
            }
            compilations.add(compilation);
        }
        if (!fatal.isEmpty()) {
            throw new MojoFailureException("The ML does not compile:\n" + String.join("\n", fatal));
        }
        return compilations;
    }

    /** Named from the root, so that the classes are the same wherever the project is built. */
    private Source source(Path file) {
        return Source.file(file, root.relativize(file).toString().replace(File.separatorChar, '/'));
    }

    private String withFullPath(Message message) {
        String text = message.render(false).stripTrailing();
        return root.resolve(message.file()) + text.substring(message.file().length());
    }

    private static Options inPackage(Options options, String name, List<Source> sources) throws MojoFailureException {
        try {
            return options.withPackage(name);
        } catch (IllegalArgumentException wrong) {
            throw new MojoFailureException(
                    sources.get(0).name() + ": " + wrong.getMessage() + "; its folder or <packageName> gives that name",
                    wrong);
        }
    }
}
