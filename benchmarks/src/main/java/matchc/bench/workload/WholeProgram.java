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
                    "dataflow",
                    "decoder",
                    "folds",
                    "grammar",
                    "infer",
                    "interpreter",
                    "keys",
                    "lexer",
                    "monad",
                    "ordered",
                    "pretty",
                    "red-black",
                    "rewriter",
                    "search",
                    "simplifier",
                    "text")
            .map(WholeProgram::new)
            .toList();

    public String source() {
        return file(".ml");
    }

    /** Whether it has a {@code .mly} and a {@code .mll} file too. */
    public boolean hasGrammar() {
        return WholeProgram.class.getResource(name + ".mly") != null;
    }

    public String file(String extension) {
        return Resources.text(WholeProgram.class, name + extension);
    }

    /** What it prints under OCaml 4.13. */
    public String output() {
        return file(".expected");
    }
}
