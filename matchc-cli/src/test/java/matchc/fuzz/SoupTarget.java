package matchc.fuzz;

import matchc.frontend.source.SourceDecoder;
import ocse.Pipeline;
import ocse.Soup;
import ocse.Verifier;
import ocse.ir.Program;

/** For Jazzer: IR text is refused with a place, or else verifies and prints stably, before and after optimization. */
public final class SoupTarget {
    private static final Pipeline PASSES = Pipeline.level(2).verifying();

    private SoupTarget() {}

    public static void fuzzerTestOneInput(byte[] input) {
        String text = SourceDecoder.decode("fuzz.soup", input, null).text();
        Soup.Parsed parsed = Soup.parse(text);
        if (parsed instanceof Soup.Rejected rejected) {
            Soup.Problem first = rejected.problems().get(0);
            if (first.start() < 0 || first.start() > first.end() || first.start() > text.length()) {
                throw new AssertionError("a problem outside the text: " + first);
            }
        } else {
            Program program = Verifier.require(parsed.orThrow());
            requireStablePrinting(program);
            requireStablePrinting(PASSES.run(program));
        }
    }

    private static void requireStablePrinting(Program program) {
        String printed = Soup.print(program);
        String again = Soup.print(Soup.parse(printed).orThrow());
        if (!again.equals(printed)) {
            throw new AssertionError("printed as\n" + printed + "and then as\n" + again);
        }
    }
}
