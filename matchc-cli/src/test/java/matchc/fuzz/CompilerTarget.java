package matchc.fuzz;

import java.util.List;
import matchc.api.Compilation;
import matchc.api.Matchc;
import matchc.api.Message;
import matchc.api.Options;
import matchc.api.Source;
import matchc.frontend.source.SourceDecoder;

/**
 * For Jazzer: a program is refused with messages, or else compiles to classes that pass the JVM's verifier. Its length
 * picks the level of optimization. The classes are never run.
 */
public final class CompilerTarget {
    private static final Options OPTIONS = Options.defaults().withVerify(true).withRuntime(false);

    private CompilerTarget() {}

    public static void fuzzerTestOneInput(byte[] input) throws ClassNotFoundException {
        compileAndLink(input, input.length % 3);
    }

    /** Whether the program was accepted. */
    static boolean compileAndLink(byte[] input, int level) throws ClassNotFoundException {
        String text = SourceDecoder.decode("fuzz.ml", input, null).text();
        Compilation compilation = Matchc.compile(List.of(Source.of("fuzz.ml", text)), OPTIONS.withLevel(level));
        for (Message message : compilation.messages()) {
            if (!message.render(false).startsWith("fuzz.ml:")) {
                throw new AssertionError("a message about another file: " + message);
            }
        }
        if (compilation.succeeded()) {
            ClassLoader loader = compilation.load(CompilerTarget.class.getClassLoader());
            for (String name : compilation.classes().keySet()) {
                // Reflection links a class, which verifies it, and does not initialize it.
                var unused = Class.forName(name, false, loader).getDeclaredMethods();
            }
        }
        return compilation.succeeded();
    }
}
