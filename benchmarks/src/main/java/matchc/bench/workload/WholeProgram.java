package matchc.bench.workload;

import java.util.List;

/**
 * An ML program with a function {@code run : unit -> int}.
 *
 * @param answer what {@code run ()} gives under OCaml 4.13
 */
public record WholeProgram(String name, long answer) implements Subject {
    public static final List<WholeProgram> ALL = List.of(
            new WholeProgram("red-black", 672_942_369),
            new WholeProgram("interpreter", 88_199),
            new WholeProgram("rewriter", 687_537_514),
            new WholeProgram("lexer", 428_074_940));

    public String source() {
        return Resources.text(WholeProgram.class, name + ".ml");
    }
}
