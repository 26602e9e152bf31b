package matchc.runtime;

import java.util.List;

/**
 * Runs the library's static initializers ahead of need. A handler of {@code Stack_overflow} runs on a full stack, and a
 * class whose initializer overflows can never be used again.
 */
final class Initializers {
    /** A program that ends sooner pays nothing, and filling the usual stack takes several times as long. */
    private static final long DELAY_MILLISECONDS = 50;

    /** Wherever a shading tool has put it. */
    private static final String RUNTIME = Initializers.class.getPackageName();

    /** Named in text, so that a program is not given the class files of those that it cannot reach. */
    static final List<String> CLASSES = List.of(
            RUNTIME + ".Unit",
            RUNTIME + ".MlList$Nil",
            RUNTIME + ".Option$None",
            RUNTIME + ".Ref$Scalar",
            RUNTIME + ".MlException$NotFound",
            RUNTIME + ".MlException$Exit",
            RUNTIME + ".MlException$EndOfFile",
            RUNTIME + ".MlException$DivisionByZero",
            RUNTIME + ".MlException$Undefined",
            RUNTIME + ".MlException$OutOfMemory",
            RUNTIME + ".MlException$SysBlockedIo",
            RUNTIME + ".lib.Binding",
            RUNTIME + ".lib.Formats$Sink",
            RUNTIME + ".lib.Lazy",
            "java.math.BigDecimal",
            "java.math.MathContext",
            "java.math.MutableBigInteger");

    private Initializers() {}

    /** Does the work on this thread, for as long as the program's is running. */
    static void runBeside(Thread program) throws InterruptedException {
        program.join(DELAY_MILLISECONDS);
        for (int index = 0; index < CLASSES.size() && program.isAlive(); index++) {
            try {
                Class.forName(CLASSES.get(index));
            } catch (ClassNotFoundException | LinkageError | OutOfMemoryError absent) {
                // The program cannot reach the class, or will meet the same error if it does.
            }
        }
    }
}
