package matchc.backend;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import ocse.Soup;
import ocse.Verifier;
import ocse.ir.Program;

/** Helps to write programs as text. */
final class Texts {
    /** Ends the header of {@code M.f}, the function that tests call. */
    static final String F = "exported source \"dir/m.ml\" [module=\"M\", name=\"f\"]";

    private static final String PRIMITIVES = """
            primitive int.add/2 -> int
            primitive int.mul/2 -> int
            primitive int.div/2 -> int raises
            primitive string.length/1 -> int
            """;

    private Texts() {}

    static Program program(String declarations, String functions) {
        Program program = Soup.parse("soup 1\n" + declarations + "\n" + PRIMITIVES + functions)
                .orThrow();
        Verifier.require(program);
        return program;
    }

    static String each(int count, String separator, IntFunction<String> text) {
        return IntStream.range(0, count).mapToObj(text).collect(Collectors.joining(separator));
    }

    /** One line for each number below the count, which stands for "#" in the pattern; "@" is the number after it. */
    static String lines(int count, String pattern) {
        return each(count, "\n", i -> pattern.replace("#", "" + i).replace("@", "" + (i + 1))) + "\n";
    }
}
