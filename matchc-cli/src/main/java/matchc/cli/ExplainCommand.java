package matchc.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import matchc.explain.Explanation;
import matchc.explain.Stage;
import matchc.explain.report.Dot;
import matchc.explain.report.Page;
import matchc.explain.report.Picture;
import matchc.explain.report.TextReport;
import matchc.frontend.Frontend;
import matchc.frontend.diagnostic.FileError;
import matchc.frontend.diagnostic.Outcome;
import matchc.frontend.diagnostic.SourceReader;
import matchc.frontend.modules.Linking;
import matchc.frontend.project.ProjectReader;
import matchc.frontend.source.SourceFile;
import matchc.host.AtomicOutput;
import matchc.host.HeapWatch;
import ocse.Pipeline;
import org.jspecify.annotations.Nullable;

/** {@code matchc explain}: shows what the optimizer makes of each match, as text, Graphviz, a page or a picture. */
final class ExplainCommand {
    /** A wrong {@code --function} is answered with this many of the right ones. */
    private static final int MAX_SUGGESTED = 12;

    private final Arguments arguments;
    private final Console console;
    private final List<Path> paths;
    private final boolean isSoup;
    private final CompilerOptions options;
    private final List<Stage> dotStages = new ArrayList<>();
    private final Map<Flag, Path> outputs = new LinkedHashMap<>();

    ExplainCommand(Arguments arguments, Console console) throws UsageError {
        this.arguments = arguments;
        this.console = console;
        isSoup = arguments.files().stream().anyMatch(name -> name.endsWith(".soup"));
        paths = isSoup ? FileNames.inputs(arguments) : FileNames.mlInputs(arguments);
        if (isSoup && paths.size() > 1) {
            throw new UsageError("`explain` takes .ml files, or one .soup file");
        }
        options = new CompilerOptions(arguments);
        if (arguments.value(Flag.LEVEL, "").equals("0")) {
            throw new UsageError("`explain` shows the optimizer at work, so it takes -O1 or -O2");
        }
        for (String word : arguments.items(Flag.DOT, ",")) {
            dotStages.add(Stage.named(word)
                    .orElseThrow(() -> new UsageError(
                            "no stage is called `" + word + "`; --dot takes naive, classic, online, final or merged")));
        }
        for (Flag flag : List.of(Flag.HTML, Flag.SVG)) {
            if (arguments.has(flag)) {
                outputs.put(flag, output(flag));
            }
        }
    }

    private Path output(Flag flag) throws UsageError {
        Path output = FileNames.output(arguments, flag);
        if (outputs.containsValue(output)) {
            throw FileNames.takenOutput(flag, output);
        }
        return output;
    }

    int execute() {
        if (!outputs.isEmpty() && ModuleLayer.boot().findModule("java.xml").isEmpty()) {
            console.complain("--html and --svg need the module java.xml, which this Java runtime lacks");
            return ExitStatus.INTERNAL;
        }
        return HeapWatch.call(this::explain);
    }

    private int explain() {
        ProjectReader reader = new ProjectReader(options.encoding(), arguments.has(Flag.EXACT));
        for (Path path : paths) {
            reader.add(path, path.toString());
        }
        Outcome<List<SourceFile>> files = reader.finish();
        if (report(files).isEmpty()) {
            return ExitStatus.refused(files.diagnostics());
        }
        Optional<Explainer> explainer =
                read(files.value().orElseThrow(), reader.linking(arguments.items(Flag.OPEN, ",")));
        if (explainer.isEmpty()) {
            return ExitStatus.ERRORS;
        }
        String wanted = arguments.has(Flag.FUNCTION) ? arguments.value(Flag.FUNCTION, "") : null;
        Explanation explanation = explainer.get().explain(wanted);
        if (wanted != null && explanation.functions().isEmpty()) {
            List<String> known = explainer.get().explain(null).functions();
            String some = String.join(", ", known.subList(0, Math.min(MAX_SUGGESTED, known.size())));
            console.complain("no function is called `" + wanted + "`"
                    + (known.isEmpty() ? "" : "; try " + some + (known.size() > MAX_SUGGESTED ? ", ..." : "")));
            return ExitStatus.USAGE;
        }
        return write(explanation);
    }

    /** Picks functions from a program that has been read. */
    private interface Explainer {
        Explanation explain(@Nullable String function);
    }

    private Optional<Explainer> read(List<SourceFile> files, Linking linking) {
        Pipeline pipeline = options.options().pipeline();
        if (isSoup) {
            return report(SoupReader.parse(files.get(0)))
                    .map(program ->
                            wanted -> Explanation.ofSoup(program, files.get(0).name(), wanted, pipeline));
        }
        return report(new Frontend((phase, nanos) -> {}, options.javaPaths(), linking).expand(files))
                .map(expansion -> wanted -> Explanation.ofMl(expansion, files, wanted, pipeline));
    }

    private <T> Optional<T> report(Outcome<T> outcome) {
        console.report(outcome.diagnostics());
        return outcome.value();
    }

    private int write(Explanation explanation) {
        Map<Path, byte[]> files = new LinkedHashMap<>();
        for (Map.Entry<Flag, Path> output : outputs.entrySet()) {
            Optional<String> text =
                    output.getKey() == Flag.HTML ? Optional.of(Page.write(explanation)) : Picture.write(explanation);
            if (text.isEmpty()) {
                console.complain(
                        "a match is too large for --svg; use --html or --dot, or pick another with --function");
                return ExitStatus.USAGE;
            }
            files.put(output.getValue(), text.get().getBytes(StandardCharsets.UTF_8));
        }
        try {
            AtomicOutput.replace(files, List.of());
        } catch (IOException failure) {
            String names = String.join(
                    " or ", files.keySet().stream().map(Path::toString).toList());
            console.report(new FileError.Unwritable(names, SourceReader.reason(failure)));
            return ExitStatus.USAGE;
        }
        if (arguments.has(Flag.DOT)) {
            console.out().print(Dot.write(explanation, dotStages.isEmpty() ? List.of(Stage.FINAL) : dotStages));
        } else if (outputs.isEmpty()) {
            console.out().print(TextReport.write(explanation, arguments.has(Flag.FULL)));
        }
        return ExitStatus.SUCCESS;
    }
}
