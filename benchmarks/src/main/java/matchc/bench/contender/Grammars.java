package matchc.bench.contender;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import matchc.bench.workload.WholeProgram;

/** Runs ocamlyacc and ocamllex, so that matchc and ocamlopt get the same single file. */
final class Grammars {
    private Grammars() {}

    /** The modules {@code Parser} and {@code Lexer} of a program that has a grammar. */
    static String modules(WholeProgram program, Path directory) throws IOException, InterruptedException {
        Folders.holding(directory, Map.of("parser.mly", program.file(".mly"), "lexer.mll", program.file(".mll")));
        return module("Parser", directory, List.of("ocamlyacc", "parser.mly"), "parser.ml")
                + module("Lexer", directory, List.of("ocamllex", "lexer.mll"), "lexer.ml");
    }

    private static String module(String name, Path directory, List<String> command, String generated)
            throws IOException, InterruptedException {
        Command generator = Command.run(directory, command);
        if (!generator.succeeded()) {
            throw new IOException(generator.output());
        }
        return "module " + name + " = struct\n" + Files.readString(directory.resolve(generated)) + "\nend\n";
    }
}
