package matchc.cli;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The command and its subcommands: what each is called, takes and does. */
enum Command {
    COMPILE("matchc", "FILE.ml|DIR...", "Compile OCaml to JVM classes. foo.ml gives class Foo, which `java Foo` runs."),
    RUN("run", "FILE.ml|DIR... [-- ARGS]", "Compile in memory and run."),
    CHECK("check", "FILE.ml|DIR...", "Report errors and warnings only."),
    OPT("opt", "FILE.soup", "Run passes over the text form of the IR, and print the result."),
    EXPLAIN("explain", "FILE.ml... | FILE.soup", "Show how each match becomes a decision tree, and why one is slow."),
    COMPLETION("completion", "", "Print a completion script for bash and zsh.");

    private final String word;
    final String operands;
    final String summary;

    Command(String word, String operands, String summary) {
        this.word = word;
        this.operands = operands;
        this.summary = summary;
    }

    String word() {
        return word;
    }

    static List<String> subcommandWords() {
        List<String> words = new ArrayList<>();
        for (Command command : EnumSet.complementOf(EnumSet.of(COMPILE))) {
            words.add(command.word);
        }
        return words;
    }

    UsageError lacks(Flag flag) {
        return new UsageError("`" + word + "` has no option " + flag.spelling());
    }

    Set<Flag> flags() {
        return switch (this) {
            case COMPILE -> compilingWithout();
            case RUN -> compilingWithout(Flag.DIRECTORY, Flag.JAR, Flag.NO_RUNTIME, Flag.NO_LIBRARY, Flag.VERSION);
            case CHECK ->
                EnumSet.of(
                        Flag.PACKAGE,
                        Flag.SOURCE_PATH,
                        Flag.CLASS_PATH,
                        Flag.RELEASE,
                        Flag.ENCODING,
                        Flag.EXACT,
                        Flag.OPEN,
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
            case EXPLAIN ->
                EnumSet.of(
                        Flag.FUNCTION,
                        Flag.FULL,
                        Flag.HTML,
                        Flag.DOT,
                        Flag.SVG,
                        Flag.PACKAGE,
                        Flag.SOURCE_PATH,
                        Flag.CLASS_PATH,
                        Flag.RELEASE,
                        Flag.ENCODING,
                        Flag.EXACT,
                        Flag.OPEN,
                        Flag.LEVEL,
                        Flag.SPLIT_BUDGET,
                        Flag.COLOR,
                        Flag.HELP);
            case COMPLETION -> EnumSet.of(Flag.HELP);
        };
    }

    /** The options for compiling, which are all that do not belong to {@code opt} or {@code explain} alone. */
    private static Set<Flag> compilingWithout(Flag... unwanted) {
        Set<Flag> flags = EnumSet.complementOf(EnumSet.range(Flag.FUNCTION, Flag.SVG));
        flags.removeAll(EnumSet.of(Flag.PASSES, Flag.LIST_PASSES));
        flags.removeAll(Set.of(unwanted));
        return flags;
    }

    int execute(Arguments arguments, Console console) throws UsageError {
        if (arguments.has(Flag.HELP)) {
            return print(Grammar.help(this), console);
        } else if (arguments.has(Flag.VERSION)) {
            return print(Version.text() + "\n", console);
        }
        return switch (this) {
            case COMPILE -> new CompileCommand(arguments, console).compile();
            case RUN -> new CompileCommand(arguments, console).run();
            case CHECK -> new CompileCommand(arguments, console).check();
            case OPT -> OptCommand.execute(arguments, console);
            case EXPLAIN -> new ExplainCommand(arguments, console).execute();
            case COMPLETION -> print(Grammar.completion(), console);
        };
    }

    private static int print(String text, Console console) {
        console.out().print(text);
        return ExitStatus.SUCCESS;
    }
}
