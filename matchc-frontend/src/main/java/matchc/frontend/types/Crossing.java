package matchc.frontend.types;

import java.util.List;
import matchc.target.MethodName;

/** What is done to a value on its way between ML and a member of a Java class, in either direction. */
public sealed interface Crossing {
    /** The conversions that need no more facts. */
    enum Plain implements Crossing {
        /** Nothing but the check of a number's range. */
        SAME,
        /** ML's {@code bytes} are copied to or from a {@code byte[]}. */
        BYTES
    }

    /** Whether the ML type differs from the one that the Java type has by itself. */
    default boolean converts() {
        return this != Plain.SAME;
    }

    /**
     * One of ML's arrays is copied, unless it has the class that is needed.
     *
     * @param holdsObjects whether its elements are known to be no scalars, so that ML can use Java's array as it is
     */
    record Array(String descriptor, boolean holdsObjects) implements Crossing {
        @Override
        public boolean converts() {
            return !descriptor.startsWith("[L") && !descriptor.startsWith("[[");
        }
    }

    /** A list or an option of ML's is copied, and each element crosses. The descriptor is that of Java's whole. */
    record Elements(Holder holder, String descriptor, Crossing element) implements Crossing {}

    /** What stands for a list or an option in Java. */
    enum Holder {
        LIST,
        SET,
        OPTIONAL,
        NULLABLE
    }

    /** A function stands for an instance of an interface, whose one abstract method this is. */
    record Function(MethodName method, List<JavaMethod.Place> parameters, JavaMethod.Place result) implements Crossing {
        public Function {
            parameters = List.copyOf(parameters);
        }
    }
}
