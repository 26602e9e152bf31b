package matchc.backend.layout;

import java.util.List;
import ocse.ir.Constant;
import ocse.ir.Constructor;

/**
 * An immutable value that is built once, since all its fields are constants or such values.
 *
 * @param group the values of one group are built together, and refer only to each other
 */
public record SharedValue(int group, Constructor constructor, List<Part> parts) {
    public SharedValue {
        parts = List.copyOf(parts);
    }

    /** What a field holds. */
    public sealed interface Part {}

    /** A scalar, a string or a constant constructor. */
    public record Plain(Constant constant) implements Part {}

    /** The shared value at an earlier position in the program's list of them. */
    public record Earlier(int number) implements Part {}
}
