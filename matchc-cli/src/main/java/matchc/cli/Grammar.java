package matchc.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import matchc.api.Options;
import matchc.backend.Backend;
import matchc.explain.Stage;
import ocse.Pass;
import ocse.Passes;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Describes each {@link Command} and {@link Flag} to picocli, which parses lines and writes help and completion. */
final class Grammar {
    private static final int HELP_WIDTH = 100;

    /** Values stay text for parsing; completion has to know which are paths and which are names. */
    private final boolean forCompletion;

    private Grammar(boolean forCompletion) {
        this.forCompletion = forCompletion;
    }

    static Words parse(List<String> line) throws UsageError {
        List<CommandLine> levels;
        try {
            levels = new Grammar(false)
                    .root()
                    .parseArgs(line.toArray(new String[0]))
                    .asCommandLineList();
        } catch (UnmatchedArgumentException unknown) {
            throw explain(unknown);
        } catch (ParameterException wrong) {
            throw new UsageError(wrong);
        }
        Command command = levels.get(levels.size() - 1).getCommand();
        Words words = new Words(command, new EnumMap<>(Flag.class), new ArrayList<>());
        for (CommandLine level : levels) {
            ParseResult result = level.getParseResult();
            for (Flag flag : Flag.values()) {
                OptionSpec matched = result.matchedOption(flag.spelling());
                if (matched != null) {
                    words.add(flag, flag.label.isEmpty() ? List.of() : matched.originalStringValues());
                }
            }
            for (PositionalParamSpec operands : result.matchedPositionalsSet()) {
                words.files().addAll(operands.originalStringValues());
            }
        }
        return words;
    }

    /** An option of another subcommand is not called unknown. */
    private static UsageError explain(UnmatchedArgumentException unknown) {
        Command command = unknown.getCommandLine().getCommand();
        for (String word : unknown.getUnmatched()) {
            for (Flag flag : Flag.values()) {
                if (!command.flags().contains(flag) && flag.isSpelt(word.replaceFirst("=.*|(?<=^-O).*", ""))) {
                    return command.lacks(flag);
                }
            }
        }
        return new UsageError(unknown);
    }

    static String help(Command command) {
        CommandLine root = new Grammar(false).root().setSeparator(" ");
        return root.getSubcommands().getOrDefault(command.word(), root).getUsageMessage(CommandLine.Help.Ansi.OFF);
    }

    static String completion() {
        return AutoComplete.bash(Command.COMPILE.word(), new Grammar(true).root());
    }

    private CommandLine root() {
        CommandSpec root = spec(Command.COMPILE);
        for (Command command : Command.values()) {
            if (command != Command.COMPILE) {
                root.addSubcommand(command.word(), spec(command));
            }
        }
        root.usageMessage()
                .customSynopsis("matchc [OPTIONS] " + Command.COMPILE.operands, "       matchc COMMAND [OPTIONS] ...")
                .commandListHeading("%nCommands:%n")
                .footer("%nExit status: 0, 1 for errors in the program, 2 for wrong usage, 70 for a compiler bug.");
        return new CommandLine(root).setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
    }

    private CommandSpec spec(Command command) {
        CommandSpec spec = CommandSpec.wrapWithoutInspection(command).name(command.word());
        spec.usageMessage()
                .customSynopsis(("matchc " + command.word() + " [OPTIONS] " + command.operands).strip())
                .description(command.summary)
                .optionListHeading("%nOptions:%n")
                .sortOptions(false)
                .longOptionsMaxWidth(HELP_WIDTH / 4)
                .width(HELP_WIDTH);
        for (Flag flag : command.flags()) {
            spec.addOption(spec(flag));
        }
        if (!command.operands.isEmpty()) {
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

    private OptionSpec spec(Flag flag) {
        OptionSpec.Builder option = flag.shortName.equals(flag.spelling())
                ? OptionSpec.builder(flag.spelling())
                : OptionSpec.builder(flag.shortName, flag.spelling());
        option.description(flag.description).order(List.of(Flag.values()).indexOf(flag));
        if (flag.label.isEmpty()) {
            return option.type(boolean.class).arity("0").build();
        }
        boolean isPath = List.of("DIR", "FILE", "PATH").contains(flag.label);
        option.paramLabel(flag.label).arity("1").type(forCompletion && isPath ? Path.class : String.class);
        List<String> candidates = forCompletion ? candidates(flag) : List.of();
        return (candidates.isEmpty() ? option : option.completionCandidates(candidates)).build();
    }

    private static List<String> candidates(Flag flag) {
        return switch (flag) {
            case LEVEL -> List.of("0", "1", "2");
            case DOT -> Arrays.stream(Stage.values()).map(Stage::word).toList();
            case COLOR -> List.of("auto", "always", "never");
            case PASSES, DISABLE, DUMP -> {
                List<String> names =
                        new ArrayList<>(flag == Flag.DUMP ? List.of(Dump.EXPAND, Dump.FINAL, Dump.ALL) : List.of());
                for (Pass pass : Passes.all()) {
                    names.add(pass.name());
                }
                if (flag != Flag.PASSES) {
                    List<Pass> backEnd =
                            flag == Flag.DUMP ? Options.defaults().lowering().passes() : Backend.optionalPasses();
                    names.addAll(OptCommand.names(backEnd));
                }
                yield names;
            }
            default -> List.of();
        };
    }
}
