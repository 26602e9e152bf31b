package matchc.frontend.java;

/**
 * How the files of one compilation see Java's arrays of objects: as ML's arrays, or as opaque types, one for each class.
 * It matters for an array whose elements have type parameters, such as {@code T[]}. As an {@code 'a array} that may be
 * copied, and is an {@code Object} to Java. Files that only hand it on keep it as it is, an {@code Object[]}.
 */
public final class ArrayTyping {
    private final boolean opaque;
    private boolean matters;

    public ArrayTyping(boolean opaque) {
        this.opaque = opaque;
    }

    boolean isOpaque() {
        return opaque;
    }

    /** Whether the files have matched or built a record that holds such an array. */
    public boolean matters() {
        return matters;
    }

    void noteGenericArray() {
        matters = true;
    }
}
