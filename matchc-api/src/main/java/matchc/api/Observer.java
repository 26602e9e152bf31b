package matchc.api;

import java.util.Optional;
import ocse.ir.Program;

/** Watches a compilation. It is called on the compiler's thread, while the caller of the compiler waits. */
@FunctionalInterface
public interface Observer {
    /**
     * A phase or a pass has ended.
     *
     * @param program the IR that it left; empty for the phases before {@code expand} and for {@code emit}
     */
    void passEnded(String pass, long nanos, Optional<Program> program);

    /**
     * One of {@linkplain Options#lowering the back end's passes} has ended. These run between the last pass of the
     * optimizer and {@code emit}, and what they leave uses primitives that only the back end knows.
     */
    default void loweringEnded(String pass, long nanos, Program program) {}
}
