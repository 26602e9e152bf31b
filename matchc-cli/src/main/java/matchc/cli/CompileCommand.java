package matchc.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import matchc.api.Compilation;
import matchc.api.Matchc;
import matchc.api.Message;
import matchc.api.Observer;
import matchc.api.Options;
import matchc.api.Source;
import matchc.frontend.diagnostic.FileError;
import matchc.frontend.diagnostic.SourceReader;
import matchc.host.LargeStack;
import ocse.ir.Program;
import org.jspecify.annotations.Nullable;

/** The three commands that take ML files: compile, {@code run} and {@code check}. */
final class CompileCommand {
    private final Arguments arguments;
    private final Console console;
    private final Options options;
    private final List<Source> sources = new ArrayList<>();

    CompileCommand(Arguments arguments, Console console) throws UsageError {
        this.arguments = arguments;
        this.console = console;
        this.options = new CompilerOptions(arguments).options();
        for (Path file : FileNames.mlInputs(arguments)) {
            sources.add(Source.file(file));
        }
    }

    int check() {
        return report(Matchc.check(sources, options));
    }

    int compile() throws UsageError {
        Path directory = FileNames.path(arguments.value(Flag.DIRECTORY, "."));
        Path jar = arguments.has(Flag.JAR) ? FileNames.output(arguments, Flag.JAR) : null;
        Compilation compilation = compileInMemory();
        int status = report(compilation);
        if (status != ExitStatus.SUCCESS) {
            return status;
        }
        String target = directory.toString();
        try {
            if (jar == null) {
                compilation.writeTo(directory);
            } else if (arguments.has(Flag.DIRECTORY)) {
                target += " or " + jar;
                compilation.writeTo(directory, jar);
            } else {
                target = jar.toString();
                compilation.writeJar(jar);
            }
            return ExitStatus.SUCCESS;
        } catch (IOException failure) {
            console.report(new FileError.Unwritable(target, SourceReader.reason(failure)));
            return ExitStatus.USAGE;
        }
    }

    /**
     * The compiler's thread lives until the program has ended. Otherwise the C library would hand its stack on to the
     * program's thread, which would have four times what {@code java} gives it.
     */
    int run() throws UsageError {
        try {
            return LargeStack.call(this::compileAndRun);
        } catch (IllegalStateException failure) {
            if (failure.getCause() instanceof UsageError error) {
                throw error;
            }
            throw failure;
        }
    }

    private int compileAndRun() throws UsageError {
        Compilation compilation = compileInMemory();
        int status = report(compilation);
        try {
            return status != ExitStatus.SUCCESS
                    ? status
                    : compilation.run(sources.get(sources.size() - 1).name(), arguments.programArguments());
        } catch (IOException failure) {
            console.complain("cannot use the class path: " + SourceReader.reason(failure));
            return ExitStatus.USAGE;
        }
    }

    private Compilation compileInMemory() throws UsageError {
        if (!arguments.has(Flag.DUMP) && !arguments.has(Flag.STATS) && !Main.isOnTerminal()) {
            return Matchc.compile(sources, options);
        }
        List<String> passes = new ArrayList<>(List.of(Dump.EXPAND));
        passes.addAll(OptCommand.names(options.pipeline().passes()));
        passes.addAll(arguments.has(Flag.COUNT) ? List.of("count") : List.of());
        List<String> backEnd = OptCommand.names(options.lowering().passes());
        Dump dump = new Dump(arguments.items(Flag.DUMP, ","), passes, backEnd, console.out());
        Statistics statistics = arguments.has(Flag.STATS) ? new Statistics() : null;
        Compilation compilation;
        try (Progress progress = new Progress(console.err(), steps(passes, backEnd))) {
            if (Main.isOnTerminal() && !arguments.has(Flag.DUMP)) {
                progress.startAfter(Progress.QUIET_MILLISECONDS);
            }
            compilation = Matchc.compile(sources, options, new Reporter(dump, statistics, progress));
        }
        if (statistics != null && compilation.succeeded()) {
            console.err().print(statistics.finish(compilation.classes()));
        }
        return compilation;
    }

    private static List<String> steps(List<String> passes, List<String> backEnd) {
        List<String> steps = new ArrayList<>(List.of("parse", "type", "coverage"));
        steps.addAll(passes);
        steps.addAll(backEnd);
        steps.add("emit");
        return steps;
    }

    /** Treats the back end's passes like the optimizer's. */
    private record Reporter(Dump dump, @Nullable Statistics statistics, Progress progress) implements Observer {
        @Override
        public void passEnded(String pass, long nanos, Optional<Program> program) {
            if (program.isPresent()) {
                dump.passEnded(pass, program.get());
            }
            if (statistics != null) {
                statistics.passEnded(pass, nanos, program);
            }
            progress.ended(pass);
        }

        @Override
        public void loweringEnded(String pass, long nanos, Program program) {
            passEnded(pass, nanos, Optional.of(program));
        }
    }

    /** Prints the messages, with an empty line between two, and gives the exit status that they mean. */
    private int report(Compilation compilation) {
        boolean anyError = false;
        boolean unreadable = false;
        StringBuilder text = new StringBuilder();
        for (Message message : compilation.messages()) {
            text.append(text.isEmpty() ? "" : "\n").append(message.render(console.colour()));
            anyError |= message.isError();
            unreadable |= message.name().equals(FileError.Unreadable.NAME);
        }
        console.err().print(text);
        if (compilation.succeeded()) {
            return ExitStatus.SUCCESS;
        } else if (!anyError) {
            console.complain("stopping, since --warn-error makes warnings fatal");
        }
        return unreadable ? ExitStatus.USAGE : ExitStatus.ERRORS;
    }
}
