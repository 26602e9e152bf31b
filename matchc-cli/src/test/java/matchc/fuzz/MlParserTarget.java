package matchc.fuzz;

import matchc.frontend.diagnostic.Diagnostic;
import matchc.frontend.diagnostic.Outcome;
import matchc.frontend.diagnostic.Renderer;
import matchc.frontend.parse.Parser;
import matchc.frontend.source.SourceDecoder;
import matchc.frontend.syntax.SyntaxTree;

/** For Jazzer: any bytes give a syntax tree, or an error that lies within the file and can be shown. */
public final class MlParserTarget {
    private MlParserTarget() {}

    public static void fuzzerTestOneInput(byte[] input) {
        parse("fuzz.ml", input);
        parse("fuzz.mli", input);
    }

    private static void parse(String name, byte[] input) {
        Outcome<SyntaxTree> parsed = Parser.parse(SourceDecoder.decode(name, input, null));
        if (parsed.value().isPresent() == parsed.diagnostics().stream().anyMatch(Diagnostic::isError)) {
            throw new AssertionError("there must be either a tree or an error");
        }
        for (Diagnostic error : parsed.diagnostics()) {
            if (!Renderer.render(error).startsWith(name + ":" + error.span().line() + ":")) {
                throw new AssertionError("an error without a place: " + error);
            }
        }
    }
}
