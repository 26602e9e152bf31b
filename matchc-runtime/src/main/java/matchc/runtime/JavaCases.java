package matchc.runtime;

import org.jspecify.annotations.Nullable;

/** The cases that one of Java's types had when a program was compiled. The program's subclass lists them. */
public class JavaCases {
    /** What follows the last case. */
    private static final Object END = new Object();

    protected JavaCases() {}

    /**
     * The class or the enum constant with this tag. A subclass passes the tags that it does not have on to this method.
     *
     * @return null for a constant that its enum is still making
     * @throws LinkageError if the class or the constant is not there
     */
    protected @Nullable Object withTag(int tag) {
        return END;
    }

    /** Whether a value is known not to belong to a case whose class is missing, under a new name of that class. */
    @SuppressWarnings("ReferenceEquality") // Enum constants and the end are told by identity.
    boolean accountsFor(Object value) {
        for (int tag = 0; ; tag++) {
            Object key;
            try {
                key = withTag(tag);
            } catch (LinkageError missing) {
                continue;
            }
            if (key == END) {
                return false;
            }
            if (key == value || (key instanceof Class<?> type && type.isInstance(value))) {
                return true;
            }
        }
    }
}
