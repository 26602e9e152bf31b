package matchc.target;

import java.util.List;
import ocse.ir.Type;

/** A type with its arguments, from which the back end writes Java's generic signatures. */
public sealed interface GenericType {
    GenericType ANY = new Applied(Type.ANY, List.of());

    /** A type variable. Its name has no quote in front. */
    record Variable(String name) implements GenericType {}

    /** An annotation, with an argument for each parameter of its type. */
    record Applied(Type annotation, List<GenericType> arguments) implements GenericType {
        public Applied {
            arguments = List.copyOf(arguments);
        }
    }
}
