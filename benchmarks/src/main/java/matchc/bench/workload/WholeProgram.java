package matchc.bench.workload;

import java.util.List;
import java.util.stream.Stream;

/** An ML program that runs for a second or two, and prints a checksum. */
public record WholeProgram(String name) implements Subject {
    public static final List<WholeProgram> ALL = Stream.of(
                    "alloc",
                    "backtrack",
                    "cek",
                    "closures",
                    "decoder",
                    "infer",
                    "interpreter",
                    "keys",
                    "lexer",
                    "monad",
                    "ordered",
                    "red-black",
                    "rewriter",
                    "search",
                    "simplifier",
                    "text")
            .map(WholeProgram::new)
            .toList();

    public String source() {
        return Resources.text(WholeProgram.class, name + ".ml");
    }

    /** What it prints under OCaml 4.13. */
    public String output() {
        return Resources.text(WholeProgram.class, name + ".expected");
    }
}
