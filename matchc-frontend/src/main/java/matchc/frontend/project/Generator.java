package matchc.frontend.project;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import matchc.frontend.diagnostic.Diagnostic;
import matchc.frontend.diagnostic.FileError;
import matchc.frontend.diagnostic.Outcome;
import matchc.frontend.diagnostic.SourceReader;
import matchc.frontend.source.SourceFile;
import org.jspecify.annotations.Nullable;

/** One of OCaml's programs that turn a grammar into ML. It runs in a temporary folder, and leaves nothing behind. */
enum Generator {
    OCAMLLEX("ocamllex", ".mll"),
    OCAMLYACC("ocamlyacc", ".mly");

    /** What the generator's copy of the grammar is called, less its extension. */
    private static final String COPY = "grammar";

    private final String program;
    private final String extension;

    Generator(String program, String extension) {
        this.program = program;
        this.extension = extension;
    }

    /** The generator for a file of this name, or null. */
    static @Nullable Generator of(String name) {
        return name.endsWith(OCAMLLEX.extension) ? OCAMLLEX : name.endsWith(OCAMLYACC.extension) ? OCAMLYACC : null;
    }

    boolean isInstalled() {
        return find() != null;
    }

    private @Nullable File find() {
        for (String folder : System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1)) {
            for (String file : List.of(program, program + ".exe")) {
                File candidate = new File(folder, file);
                if (!folder.isEmpty() && candidate.isFile() && candidate.canExecute()) {
                    return candidate.getAbsoluteFile();
                }
            }
        }
        return null;
    }

    /** The files that it makes of a grammar, which messages call {@code name}. */
    Outcome<List<SourceFile>> run(Path path, String name, @Nullable Charset encoding) {
        Outcome<SourceFile> grammar = SourceReader.read(path, name, encoding);
        File executable = find();
        if (grammar.value().isEmpty()) {
            return Outcome.failure(grammar.diagnostics());
        } else if (executable == null) {
            return Outcome.failure(new GeneratorProblem.Missing(new SourceFile(name, "").span(0, 0), program));
        }
        try {
            Path folder = Files.createTempDirectory("matchc");
            try {
                return runIn(folder, executable, grammar.value().get());
            } finally {
                delete(folder);
            }
        } catch (IOException failure) {
            String reason = program + " could not be run: " + SourceReader.reason(failure);
            return Outcome.failure(new FileError.Unreadable(name, reason));
        }
    }

    private Outcome<List<SourceFile>> runIn(Path folder, File executable, SourceFile grammar) throws IOException {
        Files.write(
                folder.resolve(COPY + extension),
                grammar.bytes(0, grammar.text().length()));
        List<String> command = new ArrayList<>(List.of(executable.getPath()));
        command.addAll(this == OCAMLLEX ? List.of("-q") : List.of());
        command.add(COPY + extension);
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        process.getOutputStream().close();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        if (process.onExit().join().exitValue() != 0) {
            return Outcome.failure(complaint(grammar, said, true));
        }
        List<SourceFile> files = new ArrayList<>();
        for (String output : this == OCAMLLEX ? List.of(".ml") : List.of(".ml", ".mli")) {
            String name = ProjectReader.stem(grammar.name()) + output;
            Outcome<SourceFile> file = SourceReader.read(folder.resolve(COPY + output), name, null);
            if (file.value().isEmpty()) {
                return Outcome.failure(file.diagnostics());
            }
            files.add(new SourceFile(name, withRealNames(file.value().get().text(), grammar)));
        }
        return Outcome.success(files, said.isEmpty() ? List.of() : List.of(complaint(grammar, said, false)));
    }

    /** Has the line directives name the grammar, and not its copy. */
    private static String withRealNames(String text, SourceFile grammar) {
        String stem = Matcher.quoteReplacement(ProjectReader.stem(grammar.name()));
        return text.replaceAll("(?m)^(# \\d+ \")" + COPY + "(\\.ml[ly]?\")", "$1" + stem + "$2");
    }

    /** Moves the place at the start of what the generator said into the diagnostic. */
    private Diagnostic complaint(SourceFile grammar, String said, boolean fatal) {
        Matcher place = Pattern.compile("File \"[^\"]*\", line (\\d{1,9})(?:, characters? (\\d{1,9})[-\\d]*)?:\\s*")
                .matcher(said);
        boolean located = place.find();
        int column = located && place.group(2) != null ? Integer.parseInt(place.group(2)) : 1;
        int at = located ? grammar.offsetOf(Integer.parseInt(place.group(1)), column) : 0;
        String text =
                said.substring(located ? place.end() : 0).lines().findFirst().orElse("it failed");
        SourceFile shown = located ? grammar : new SourceFile(grammar.name(), "");
        return new GeneratorProblem.Complaint(shown.span(at, at), program, text.replaceFirst("\\.$", ""), fatal);
    }

    private static void delete(Path folder) throws IOException {
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                Files.delete(entry);
            }
        }
        Files.delete(folder);
    }
}
