package matchc.frontend.coverage;

import java.util.List;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.TypeDeclaration;
import org.jspecify.annotations.Nullable;

/**
 * What a pattern tests at its root. The equations of a GADT can bring heads of several types into one column.
 *
 * @param key the constructor, the tag's name, the record's declaration, the length of the array or the tuple, or the constant
 * @param signature the heads that together cover the type, or null if no list does
 */
record Head(Kind kind, Object key, int arity, @Nullable List<Head> signature) implements Comparable<Head> {
    enum Kind {
        CONSTRUCTOR,
        TAG,
        TUPLE,
        RECORD,
        LAZY,
        ARRAY,
        INT,
        INT32,
        INT64,
        NATIVEINT,
        FLOAT,
        CHAR,
        STRING
    }

    /** Whether every value of the type has this head, and that says nothing of the type. */
    boolean isOnly() {
        return signature != null
                && signature.size() == 1
                && signature.get(0).equals(this)
                && !isJava()
                && kind != Kind.TAG
                && !(key instanceof Constructor constructor && constructor.result() != null);
    }

    /** Whether this is a tag that its type does not allow. */
    boolean isRuledOut() {
        return kind == Kind.TAG && signature != null && !signature.contains(this);
    }

    /** Whether the type is Java's. Its constructors make a match exhaustive, but a wildcard still has null to take. */
    boolean isJava() {
        return key instanceof Constructor constructor
                ? constructor.owner().javaClass() != null
                : key instanceof TypeDeclaration record && record.javaClass() != null;
    }

    /** Orders the constants whose hashes a program can make collide, so that a hash table of them stays quick. */
    @Override
    public int compareTo(Head other) {
        if (key instanceof String text && other.key instanceof String otherText) {
            return text.compareTo(otherText);
        }
        if (key instanceof Double real && other.key instanceof Double otherReal) {
            return real.compareTo(otherReal);
        }
        return key instanceof Long number && other.key instanceof Long otherNumber ? number.compareTo(otherNumber) : 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Head head && key.equals(head.key) && kind == head.kind && arity == head.arity;
    }

    @Override
    public int hashCode() {
        return key.hashCode();
    }

    @Override
    public String toString() {
        return key.toString();
    }
}
