package matchc.target;

import org.jspecify.annotations.Nullable;

/**
 * Something of one program that another may use. Its <em>address</em> is a text that says where the classes have it; see
 * {@code docs/ml-libraries.md}.
 *
 * @param name its name in the IR or, in a stored library, the key that every compilation gives it
 */
public record Symbol(Kind kind, String name) {
    /** The top level of a program's part of the standard library. */
    public static final Symbol STANDARD_TOP_LEVEL = new Symbol(Kind.MODULE, "");

    /** The class of a program's polymorphic tags. */
    public static final Symbol TAGS = new Symbol(Kind.TAGS, "");

    /** The kinds of symbol. The address of a module is the class that runs its top level. */
    public enum Kind {
        MODULE,
        TAGS,
        TYPE,
        EXCEPTION,
        GLOBAL,
        FUNCTION
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Symbol that && kind == that.kind && name.equals(that.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
