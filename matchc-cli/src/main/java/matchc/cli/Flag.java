package matchc.cli;

import ocse.Passes;

/** Every option of every command. */
enum Flag {
    FUNCTION("NAME", "Explain only this function.", "--function"),
    FULL("", "Print every stage, however long.", "--full"),
    HTML("FILE", "Write a page that steps through the reduction.", "--html"),
    DOT("STAGE,...", "Print Graphviz for naive, classic, online, merged or, if none is named, final.", "--dot"),
    SVG("FILE", "Write a picture of the naive chain and the final tree.", "--svg"),
    DIRECTORY("DIR", "Write the classes under DIR (default: .).", "-d"),
    JAR("FILE", "Write a runnable jar; classes are then written only with -d.", "--jar"),
    NO_RUNTIME("", "Leave the runtime to the class path.", "--no-runtime"),
    NO_LIBRARY("", "Leave out the sources that make the output a library.", "--no-library"),
    PACKAGE("NAME", "Put the classes in a Java package.", "--package"),
    SOURCE_PATH("PATH", "Where to find Java sources.", "--source-path"),
    CLASS_PATH(
            "PATH",
            "Where to find Java classes and ML libraries; DIR/* means every jar in DIR.",
            "-cp",
            "--class-path"),
    RELEASE("N", "Use only the API of Java N (default: the running Java's).", "--release"),
    ENCODING("NAME", "The encoding of sources (default: UTF-8).", "--encoding"),
    EXACT("", "Make strings bytes, channels raw and an int 63 bits, as in OCaml.", "--exact"),
    OPEN("MODULE,...", "Open modules in every file.", "--open"),
    WARN_ERROR("", "Make warnings fatal.", "--warn-error"),
    LEVEL(
            "LEVEL",
            "-O0: the naive chain. -O1: the papers' passes, constants and switches. -O2: everything (default).",
            "-O"),
    PASSES("PASS,...", "The passes to run, in order.", "--passes"),
    LIST_PASSES("", "List every pass and exit.", "--list-passes"),
    DISABLE("PASS,...", "Leave out passes, or extensions of online CSE.", "--disable"),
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

    /** What help calls the value; empty if the flag takes none. */
    final String label;

    final String description;
    final String shortName;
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

    boolean isSpelt(String word) {
        return word.equals(longName) || word.equals(shortName);
    }

    String spelling() {
        return longName;
    }
}
