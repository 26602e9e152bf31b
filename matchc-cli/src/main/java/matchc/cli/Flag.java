package matchc.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import ocse.Pass;
import ocse.Passes;
import picocli.CommandLine.Model.OptionSpec;

/** Every option of every command. They are described to picocli by hand, which starts faster than annotations. */
enum Flag {
    DIRECTORY("DIR", "Write the classes under DIR (default: .).", "-d"),
    JAR("FILE", "Write a runnable jar; classes are then written only with -d.", "--jar"),
    NO_RUNTIME("", "Leave the runtime to the class path.", "--no-runtime"),
    PACKAGE("NAME", "Put the classes in a Java package.", "--package"),
    SOURCE_PATH("PATH", "Where to find Java sources.", "--source-path"),
    CLASS_PATH("PATH", "Where to find Java classes and jars.", "-cp", "--class-path"),
    ENCODING("NAME", "The encoding of sources (default: UTF-8).", "--encoding"),
    WARN_ERROR("", "Make warnings fatal.", "--warn-error"),
    LEVEL(
            "LEVEL",
            "-O0: the naive chain. -O1: the papers' passes, constants and switches. -O2: everything (default).",
            "-O"),
    PASSES("PASS,...", "The passes to run, in order.", "--passes"),
    LIST_PASSES("", "List every pass and exit.", "--list-passes"),
    DISABLE("PASS,...", "Leave out passes.", "--disable"),
    SPLIT_BUDGET(
            "FACTOR",
            "Let splitting grow a function to FACTOR times its tests (default: " + Passes.DEFAULT_SPLIT_BUDGET + ").",
            "--split-budget"),
    DUMP("PASS,...", "Print the IR after a pass, or after `expand`, `final` or `all`.", "--dump"),
    VERIFY("", "Verify the IR after each pass.", "--verify"),
    STATS("", "Print sizes and times to standard error.", "--stats"),
    COUNT("", "Make the program print its calls and dispatches at exit.", "--count"),
    COLOR("WHEN", "Colour diagnostics: auto (default), always or never.", "--color"),
    VERSION("", "Print the version and exit.", "-V", "--version"),
    HELP("", "Print this help and exit.", "-h", "--help");

    private final String label;
    private final String description;
    private final String shortName;
    private final String longName;

    Flag(String label, String description, String name) {
        this(label, description, name, name);
    }

    Flag(String label, String description, String shortName, String longName) {
        this.label = label;
        this.description = description;
        this.shortName = shortName;
        this.longName = longName;
    }

    String spelling() {
        return longName;
    }

    /** The option for picocli. Values stay text unless the spec is {@code forCompletion}, which needs to know paths. */
    OptionSpec spec(boolean forCompletion) {
        OptionSpec.Builder option =
                shortName.equals(longName) ? OptionSpec.builder(longName) : OptionSpec.builder(shortName, longName);
        option.description(description).order(ordinal());
        if (label.isEmpty()) {
            return option.type(boolean.class).build();
        }
        boolean isPath = label.equals("DIR") || label.equals("FILE") || label.equals("PATH");
        option.paramLabel(label).arity("1").type(forCompletion && isPath ? Path.class : String.class);
        return forCompletion && !candidates().isEmpty()
                ? option.completionCandidates(candidates()).build()
                : option.build();
    }

    private List<String> candidates() {
        return switch (this) {
            case LEVEL -> List.of("0", "1", "2");
            case COLOR -> List.of("auto", "always", "never");
            case PASSES, DISABLE, DUMP -> {
                List<String> names =
                        new ArrayList<>(this == DUMP ? List.of(Dump.EXPAND, Dump.FINAL, Dump.ALL) : List.of());
                for (Pass pass : Passes.all()) {
                    names.add(pass.name());
                }
                yield names;
            }
            default -> List.of();
        };
    }
}
