package matchc.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
        CompilerOptions options = new CompilerOptions(arguments);
        Pipeline pipeline = pipeline(arguments, options);
        Dump dump = new Dump(arguments.items(Flag.DUMP, ","), names(pipeline.passes()), List.of(), console.out());
        List<Path> files = FileNames.inputs(arguments);
        if (files.size() > 1 || files.get(0).toString().endsWith(".ml")) {
            throw new UsageError("`opt` takes one .soup file; `matchc FILE.ml --dump expand` prints one");
        }
        Outcome<SourceFile> file = SourceReader.read(files.get(0), options.encoding());
        Outcome<Program> input =
                file.value().isPresent() ? SoupReader.parse(file.value().get()) : Outcome.failure(file.diagnostics());
        if (input.value().isEmpty()) {
            console.report(input.diagnostics());
            return ExitStatus.refused(input.diagnostics());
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

    private static Pipeline pipeline(Arguments arguments, CompilerOptions options) throws UsageError {
        if (arguments.has(Flag.LEVEL) && arguments.has(Flag.PASSES)) {
            throw new UsageError("give either --passes or a level");
        }
        Pipeline pipeline = options.options().pipeline();
        if (!arguments.has(Flag.LEVEL)) {
            pipeline = Pipeline.of(List.of());
            for (String name : arguments.items(Flag.PASSES, ",")) {
                pipeline = pipeline.then(named(name));
            }
            for (String name : arguments.items(Flag.DISABLE, ",")) {
                pipeline = pipeline.without(name);
            }
            if (arguments.has(Flag.SPLIT_BUDGET)) {
                pipeline = pipeline.replacing(Passes.splitJoins(options.splitBudget()));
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
