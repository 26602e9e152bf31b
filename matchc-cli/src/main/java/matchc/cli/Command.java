package matchc.cli;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The command and its subcommands: what each is called, takes and does. */
enum Command {
    COMPILE("matchc", "FILE.ml...", "Compile OCaml to JVM classes. foo.ml gives class Foo, which `java Foo` runs."),
    RUN("run", "FILE.ml... [-- ARGS]", "Compile in memory and run."),
    CHECK("check", "FILE.ml...", "Report errors and warnings only."),
    OPT("opt", "FILE.soup", "Run passes over the text form of the IR, and print the result."),
    COMPLETION("completion", "", "Print a completion script for bash and zsh.");

    private static final int HELP_WIDTH = 100;

    private final String word;
    private final String operands;
    private final String summary;

    Command(String word, String operands, String summary) {
        this.word = word;
        this.operands = operands;
        this.summary = summary;
    }

    String word() {
        return word;
    }

    Set<Flag> flags() {
        return switch (this) {
            case COMPILE -> EnumSet.complementOf(EnumSet.of(Flag.PASSES, Flag.LIST_PASSES));
            case RUN ->
                EnumSet.complementOf(EnumSet.of(
                        Flag.PASSES, Flag.LIST_PASSES, Flag.DIRECTORY, Flag.JAR, Flag.NO_RUNTIME, Flag.VERSION));
            case CHECK ->
                EnumSet.of(
                        Flag.PACKAGE,
                        Flag.SOURCE_PATH,
                        Flag.CLASS_PATH,
                        Flag.ENCODING,
                        Flag.WARN_ERROR,
                        Flag.COLOR,
                        Flag.HELP);
            case OPT ->
                EnumSet.of(
                        Flag.ENCODING,
                        Flag.LEVEL,
                        Flag.PASSES,
                        Flag.LIST_PASSES,
                        Flag.DISABLE,
                        Flag.SPLIT_BUDGET,
                        Flag.DUMP,
                        Flag.VERIFY,
                        Flag.STATS,
                        Flag.COLOR,
                        Flag.HELP);
            case COMPLETION -> EnumSet.of(Flag.HELP);
        };
    }

    int execute(Arguments arguments, Console console) throws UsageError {
        if (arguments.has(Flag.HELP)) {
            CommandLine root = grammar(false).setSeparator(" ");
            return print(
                    root.getSubcommands().getOrDefault(word, root).getUsageMessage(CommandLine.Help.Ansi.OFF), console);
        } else if (arguments.has(Flag.VERSION)) {
            return print(Version.text() + "\n", console);
        }
        return switch (this) {
            case COMPILE -> new CompileCommand(arguments, console).compile();
            case RUN -> new CompileCommand(arguments, console).run();
            case CHECK -> new CompileCommand(arguments, console).check();
            case OPT -> OptCommand.execute(arguments, console);
            case COMPLETION -> print(AutoComplete.bash(COMPILE.word, grammar(true)), console);
        };
    }

    private static int print(String text, Console console) {
        console.out().print(text);
        return ExitStatus.SUCCESS;
    }

    /** All commands, as picocli parses and describes them. */
    static CommandLine grammar(boolean forCompletion) {
        CommandSpec root = COMPILE.spec(forCompletion);
        for (Command command : values()) {
            if (command != COMPILE) {
                root.addSubcommand(command.word, command.spec(forCompletion));
            }
        }
        root.usageMessage()
                .customSynopsis("matchc [OPTIONS] " + COMPILE.operands, "       matchc COMMAND [OPTIONS] ...")
                .commandListHeading("%nCommands:%n")
                .footer("%nExit status: 0, 1 for errors in the program, 2 for wrong usage, 70 for a compiler bug.");
        return new CommandLine(root).setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
    }

    private CommandSpec spec(boolean forCompletion) {
        CommandSpec spec = CommandSpec.wrapWithoutInspection(this).name(word);
        spec.usageMessage()
                .customSynopsis(("matchc " + word + " [OPTIONS] " + operands).strip())
                .description(summary)
                .optionListHeading("%nOptions:%n")
                .sortOptions(false)
                .longOptionsMaxWidth(HELP_WIDTH / 4)
                .width(HELP_WIDTH);
        for (Flag flag : flags()) {
            spec.addOption(flag.spec(forCompletion));
        }
        if (!operands.isEmpty()) {
            spec.addPositional(PositionalParamSpec.builder()
                    .paramLabel("FILE")
                    .index("0..*")
                    .arity("0..*")
                    .required(false)
                    .type(forCompletion ? Path[].class : String[].class)
                    .hidden(!forCompletion)
                    .build());
        }
        return spec;
    }
}
