package ocse;

import java.util.function.UnaryOperator;
import ocse.ir.Program;

/**
 * A function from well-formed programs to well-formed programs that do the same.
 *
 * @param name in lower case with hyphens, as the command line has it
 * @param summary one line for people
 */
public record Pass(String name, String summary, UnaryOperator<Program> rewrite) {
    public Program run(Program program) {
        return rewrite.apply(program);
    }
}
