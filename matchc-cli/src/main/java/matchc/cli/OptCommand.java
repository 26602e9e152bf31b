package matchc.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import matchc.frontend.diagnostic.Diagnostic;
import matchc.frontend.diagnostic.FileError;
import matchc.frontend.diagnostic.Outcome;
import matchc.frontend.diagnostic.SourceReader;
import matchc.frontend.source.SourceFile;
import ocse.Pass;
import ocse.Passes;
import ocse.Pipeline;
import ocse.Soup;
import ocse.ir.Program;

/**
 * {@code matchc opt}: reads IR text, runs the named passes or those of a level, and prints the result. With neither it
 * only verifies and prints.
 */
final class OptCommand {
    private OptCommand() {}

    static int execute(Arguments arguments, Console console) throws UsageError {
        if (arguments.has(Flag.LIST_PASSES)) {
            listPasses(console);
            return ExitStatus.SUCCESS;
        }
        Pipeline pipeline = pipeline(arguments);
        Dump dump = new Dump(arguments.items(Flag.DUMP, ","), names(pipeline.passes()), console.out());
        List<Path> files = arguments.files();
        if (files.size() > 1 || files.get(0).toString().endsWith(".ml")) {
            throw new UsageError("`opt` takes one .soup file; `matchc FILE.ml --dump expand` prints one");
        }
        Outcome<SourceFile> file = SourceReader.read(files.get(0), arguments.encoding());
        Outcome<Program> input =
                file.value().isPresent() ? SoupReader.parse(file.value().get()) : Outcome.failure(file.diagnostics());
        for (Diagnostic diagnostic : input.diagnostics()) {
            console.report(diagnostic);
        }
        if (input.value().isEmpty()) {
            return input.diagnostics().get(0) instanceof FileError.Unreadable ? ExitStatus.USAGE : ExitStatus.ERRORS;
        }
        Statistics statistics = new Statistics();
        statistics.passEnded("input", 0, input.value());
        Program result = pipeline.run(input.value().get(), (pass, program, nanos) -> {
            dump.passEnded(pass.name(), program);
            statistics.passEnded(pass.name(), nanos, Optional.of(program));
        });
        if (!arguments.has(Flag.DUMP) || pipeline.passes().isEmpty()) {
            console.out().print(Soup.print(result));
        }
        if (arguments.has(Flag.STATS)) {
            console.err().print(statistics.finish(Map.of()));
        }
        return ExitStatus.SUCCESS;
    }

    private static Pipeline pipeline(Arguments arguments) throws UsageError {
        if (arguments.has(Flag.LEVEL) && arguments.has(Flag.PASSES)) {
            throw new UsageError("give either --passes or a level");
        }
        // This also checks the level, the budget and the passes to leave out.
        Pipeline pipeline = arguments.options().pipeline();
        if (!arguments.has(Flag.LEVEL)) {
            pipeline = Pipeline.of(List.of());
            for (String name : arguments.items(Flag.PASSES, ",")) {
                pipeline = arguments.items(Flag.DISABLE, ",").contains(name) ? pipeline : pipeline.then(named(name));
            }
            if (arguments.has(Flag.SPLIT_BUDGET)) {
                pipeline = pipeline.replacing(Passes.splitJoins(arguments.splitBudget()));
            }
        }
        return arguments.has(Flag.VERIFY) ? pipeline.verifying() : pipeline;
    }

    private static Pass named(String name) throws UsageError {
        return Passes.named(name)
                .orElseThrow(() -> new UsageError(
                        "no pass is called `" + name + "`; the passes are " + String.join(", ", names(Passes.all()))));
    }

    static List<String> names(List<Pass> passes) {
        List<String> names = new ArrayList<>();
        for (Pass pass : passes) {
            names.add(pass.name());
        }
        return names;
    }

    private static void listPasses(Console console) {
        int width = 0;
        for (Pass pass : Passes.all()) {
            width = Math.max(width, pass.name().length());
        }
        for (Pass pass : Passes.all()) {
            console.out().print(pass.name() + " ".repeat(width + 2 - pass.name().length()) + pass.summary() + "\n");
        }
    }
}
