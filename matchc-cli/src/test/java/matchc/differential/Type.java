package matchc.differential;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A type that random matches work on.
 *
 * @param text the type in ML
 * @param digest an ML function that sums a value up as an int, so that a wrong binding shows in the output
 */
record Type(Kind kind, List<Type> arguments, String text, String digest) {
    enum Kind {
        INT,
        CHAR,
        STRING,
        FLOAT,
        BOOL,
        UNIT,
        COLOR,
        TREE,
        ENTRY,
        INT32,
        INT64,
        /** A closed polymorphic variant. */
        SHADE,
        /** An open one. */
        MOVE,
        /** Two instances of one GADT. */
        NUMBER,
        TRUTH,
        /** An extensible variant. */
        EVENT,
        EXN,
        TUPLE,
        LIST,
        OPTION,
        ARRAY,
        REF,
        LAZY_T
    }

    /** One way to build a value: ML text with a {@code %s} for each field. */
    record Shape(String template, List<Type> fields) {
        Shape(String template, Type... fields) {
            this(template, List.of(fields));
        }
    }

    /** The kinds that take no arguments, and those that take one. */
    static final List<Kind> SIMPLE = List.copyOf(EnumSet.range(Kind.INT, Kind.EXN));

    static final List<Kind> CONTAINERS = List.copyOf(EnumSet.range(Kind.LIST, Kind.LAZY_T));

    static Type of(Kind kind, Type... arguments) {
        String name = kind.name().toLowerCase(Locale.ROOT);
        if (arguments.length == 0) {
            return new Type(kind, List.of(), kind == Kind.MOVE ? "_ move" : name, "of_" + name);
        }
        Type element = arguments[0];
        return new Type(kind, List.of(element), element.text + " " + name, "(of_" + name + " " + element.digest + ")");
    }

    static Type tuple(List<Type> columns) {
        return new Type(
                Kind.TUPLE,
                columns,
                columns.stream().map(Type::text).collect(Collectors.joining(" * ", "(", ")")),
                columns.stream()
                        .map(Type::digest)
                        .collect(Collectors.joining(" ", "(of_" + columns.size() + " ", ")")));
    }

    /**
     * The constants or constructors. Two of the strings have one hash. The ints are dense, sparse and wide, but stop short
     * of OCaml's {@code min_int}, beside which version 4.13 can choose the wrong clause.
     */
    List<Shape> shapes() {
        Type integer = of(Kind.INT);
        Type tree = of(Kind.TREE);
        Type element = arguments.isEmpty() ? this : arguments.get(0);
        return switch (kind) {
            case INT ->
                constants(
                        "0 1 2 3 4 5 6 7 (-1) 100 1000 4294967297 (-2147483648) 2147483648 1152921504606846975 (-1152921504606846976)");
            case CHAR -> constants("'\\000' '0' '9' 'A' 'a' 'b' 'c' 'd' 'm' 'z' '\\127' '\\255'");
            case STRING -> constants("\"Aa\" \"BB\" \"\" \"a\" \"if\" \"in\" \"let\" \"AaBB\" \"BBAa\"");
            case FLOAT -> constants("0.0 1.0 (-0.0) (-1.5) 1e100");
            case BOOL -> constants("false true");
            case UNIT -> constants("()");
            case COLOR -> constants("Red Green Blue Black White");
            case TREE ->
                List.of(
                        new Shape("Leaf"),
                        new Shape("(One %s)", tree),
                        new Shape("(Two (%s, %s, %s))", tree, integer, tree),
                        new Shape("Stop"),
                        new Shape("(Tag { key = %s; sub = %s })", of(Kind.CHAR), tree));
            case ENTRY -> List.of(new Shape("{ count = %s; color = %s; tree = %s }", integer, of(Kind.COLOR), tree));
            case INT32 -> constants("0l 1l 2l 3l (-1l) 0x7fffffffl 0x80000000l");
            case INT64 -> constants("0L 1L 2L 3L (-1L) 4294967297L 0x7fffffffffffffffL");
            case SHADE ->
                List.of(
                        new Shape("`Dark"),
                        new Shape("(`Tint %s)", integer),
                        new Shape("`Light"),
                        new Shape("(`Mix (%s, %s))", this, of(Kind.COLOR)),
                        new Shape("`Clear"));
            case MOVE -> List.of(new Shape("`Dark"), new Shape("(`Tint %s)", of(Kind.CHAR)), new Shape("`Up"));
            case NUMBER ->
                List.of(
                        new Shape("Zero"),
                        new Shape("(Lit %s)", integer),
                        new Shape("(If (%s, %s))", of(Kind.TRUTH), this));
            case TRUTH ->
                List.of(
                        new Shape("Yes"),
                        new Shape("(Lit %s)", of(Kind.BOOL)),
                        new Shape("(Less (%s, %s))", of(Kind.NUMBER), of(Kind.NUMBER)),
                        new Shape("(If (%s, %s))", this, this));
            case EVENT ->
                List.of(
                        new Shape("Quit"),
                        new Shape("(Key %s)", of(Kind.CHAR)),
                        new Shape("(Then (%s, %s))", this, this));
            case EXN ->
                List.of(
                        new Shape("Plain"),
                        new Shape("(Code %s)", integer),
                        new Shape("Not_found"),
                        new Shape("(Failure %s)", of(Kind.STRING)));
            case TUPLE -> List.of(new Shape("(" + "%s, ".repeat(arguments.size() - 1) + "%s)", arguments));
            case LIST ->
                List.of(
                        new Shape("[]"),
                        new Shape("(%s :: %s)", element, this),
                        new Shape("[ %s ]", element),
                        new Shape("[ %s; %s ]", element, element));
            case OPTION -> List.of(new Shape("None"), new Shape("(Some %s)", element));
            case ARRAY ->
                List.of(new Shape("[||]"), new Shape("[| %s |]", element), new Shape("[| %s; %s |]", element, element));
            case REF -> List.of(new Shape("{ contents = %s }", element));
            case LAZY_T -> List.of(new Shape("(lazy %s)", element));
        };
    }

    private static List<Shape> constants(String words) {
        return Stream.of(words.split(" ")).map(word -> new Shape(word)).toList();
    }
}
