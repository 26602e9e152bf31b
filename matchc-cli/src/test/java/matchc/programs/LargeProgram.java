package matchc.programs;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A program that is large in one direction, and the number that it prints. */
record LargeProgram(String name, String definitions, String result, long expected) {
    private static final int CLAUSES = 10_000;
    private static final int CONSTRUCTORS = 2_000;
    private static final int LENGTH = 20_000;
    private static final int DEFINITIONS = 5_000;
    private static final int PARAMETERS = 300;
    private static final int CHARACTERS = 100_000;

    String source() {
        return "let sum n f = let s = ref 0 in for i = 0 to n - 1 do s := !s + f i done; !s\n" + definitions
                + "\nlet () = print_int (" + result + ")\n";
    }

    @Override
    public String toString() {
        return name;
    }

    /** One of each size that the manual promises. */
    static List<LargeProgram> promised() {
        return List.of(
                new LargeProgram(
                        "clauses",
                        "let f a b = match a, b with\n"
                                + each(CLAUSES, "\n", i -> "| " + i / 100 + ", " + i % 100 + " -> a + " + i)
                                + "\n| _ -> 0",
                        "sum 101 (fun i -> f i i)",
                        102 * below(100)),
                new LargeProgram(
                        "constructors",
                        "type t = " + each(CONSTRUCTORS, " | ", i -> "C" + i + (i % 2 == 0 ? "" : " of int"))
                                + "\nlet f = function "
                                + each(CONSTRUCTORS, " | ", i -> "C" + i + (i % 2 == 0 ? " -> " + i : " x -> x"))
                                + "\nlet all = [|"
                                + each(CONSTRUCTORS, "; ", i -> "C" + i + (i % 2 == 0 ? "" : " " + i)) + "|]",
                        "sum 2000 (fun i -> f all.(i))",
                        below(CONSTRUCTORS)),
                new LargeProgram(
                        "list",
                        "let l = [" + each(LENGTH, "; ", i -> "" + i) + "]",
                        "List.fold_left (+) 0 l",
                        below(LENGTH)),
                new LargeProgram(
                        "statements",
                        "let r = ref 0\nlet f k =\n" + each(LENGTH, ";\n", i -> "r := !r + k * " + i),
                        "f 1; f 2; !r",
                        3 * below(LENGTH)),
                new LargeProgram(
                        "definitions",
                        "let v0 = 0\n"
                                + each(
                                        DEFINITIONS / 2,
                                        "\n",
                                        i -> "let f" + i + " x = x + v" + i + "\nlet v" + (i + 1) + " = f" + i + " "
                                                + i),
                        "v2500",
                        below(DEFINITIONS / 2)),
                new LargeProgram(
                        "let chain",
                        "let f x0 =\n" + each(LENGTH, "\n", i -> "let x" + (i + 1) + " = x" + i + " + " + i + " in")
                                + " x" + LENGTH,
                        "f 1 + f 2",
                        3 + 2 * below(LENGTH)),
                new LargeProgram(
                        "else if chain",
                        "let f x =\n" + each(LENGTH, "\n", i -> "if x = " + 3 * i + " then x + " + i + " else") + " 0",
                        "sum 21 (fun i -> f (3000 * i))",
                        4000 * below(20)),
                new LargeProgram(
                        "parameters",
                        "let f " + each(PARAMETERS, " ", i -> "x" + i) + " = "
                                + each(PARAMETERS, " + ", i -> i + " * x" + i) + "\nlet g = Sys.opaque_identity f 1",
                        "f" + " 1".repeat(PARAMETERS) + " + g" + " 2".repeat(PARAMETERS - 1),
                        3 * below(PARAMETERS)),
                new LargeProgram(
                        "string",
                        "let s = \"" + "abcd\\000".repeat(CHARACTERS / 5) + "\"",
                        "sum (String.length s) (fun i -> Char.code s.[i])",
                        CHARACTERS / 5L * ('a' + 'b' + 'c' + 'd')));
    }

    private static String each(int count, String separator, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(joining(separator));
    }

    /** The same, where {@code #} in the template stands for the number. */
    static String each(int count, String template, String separator) {
        return each(count, separator, i -> template.replace("#", Integer.toString(i)));
    }

    /** The sum of the natural numbers below {@code n}. */
    private static long below(long n) {
        return n * (n - 1) / 2;
    }
}
