package matchc.frontend.types;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * What a Java type says about the boxes of its numbers, which its ML type does not. Both {@code Optional<Integer>} and
 * {@code Optional<Long>} are {@code int optional}.
 */
public sealed interface Boxing {
    @SuppressWarnings("ClassInitializationDeadlock") // Nothing else names None, so this class always comes first.
    Boxing NONE = None.INSTANCE;

    /** With the variables replaced. Nothing is known of one that {@code bindings} does not hold. */
    default Boxing substitute(Map<String, Boxing> bindings) {
        return this;
    }

    /** The boxes that it names, at any depth. */
    default List<Box> boxes() {
        return List.of();
    }

    /** Whether it names a box that is not ML's own. */
    default boolean isNarrow() {
        return boxes().stream().anyMatch(box -> box != Box.LONG && box != Box.DOUBLE);
    }

    /** The type holds no boxed number, or nothing is known. Linking a record's {@code equals} would slow every start. */
    enum None implements Boxing {
        INSTANCE
    }

    /** The class of a boxed number. */
    enum Box implements Boxing {
        LONG("Long"),
        INTEGER("Integer"),
        SHORT("Short"),
        BYTE("Byte"),
        DOUBLE("Double"),
        FLOAT("Float");

        private final String simpleName;

        Box(String simpleName) {
            this.simpleName = simpleName;
        }

        public String simpleName() {
            return simpleName;
        }

        @Override
        public List<Box> boxes() {
            return List.of(this);
        }
    }

    /** A type variable. That of a record is named by its position among the parameters of the ML type. */
    record Variable(String name) implements Boxing {
        @Override
        public Boxing substitute(Map<String, Boxing> bindings) {
            return bindings.getOrDefault(name, NONE);
        }
    }

    /** One of ML's tuples, whose elements Java sees as type arguments. */
    record Tuple(List<Boxing> elements) implements Boxing {
        public Tuple {
            elements = List.copyOf(elements);
        }

        @Override
        public Boxing substitute(Map<String, Boxing> bindings) {
            return new Tuple(elements.stream()
                    .map(element -> element.substitute(bindings))
                    .toList());
        }

        @Override
        public List<Box> boxes() {
            return elements.stream()
                    .flatMap(element -> element.boxes().stream())
                    .toList();
        }
    }

    /** A class with type arguments: one of Java's, or a variant or a record of ML's. */
    record Generic(TypeDeclaration declaration, List<Boxing> arguments) implements Boxing {
        public Generic {
            arguments = List.copyOf(arguments);
        }

        @Override
        public Boxing substitute(Map<String, Boxing> bindings) {
            List<Boxing> replaced = new ArrayList<>();
            for (Boxing argument : arguments) {
                replaced.add(argument.substitute(bindings));
            }
            return new Generic(declaration, replaced);
        }

        @Override
        public List<Box> boxes() {
            List<Box> boxes = new ArrayList<>();
            for (Boxing argument : arguments) {
                boxes.addAll(argument.boxes());
            }
            return boxes;
        }
    }
}
