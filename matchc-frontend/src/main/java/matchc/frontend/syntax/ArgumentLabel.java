package matchc.frontend.syntax;

import org.jspecify.annotations.Nullable;

/** The label of a parameter or of an argument: none, {@code ~name} or {@code ?name}. */
public record ArgumentLabel(Kind kind, String name) {
    public static final ArgumentLabel NONE = new ArgumentLabel(Kind.NONE, "");

    /** How an argument finds its parameter. */
    public enum Kind {
        NONE,
        NAMED,
        OPTIONAL,
        /** A label of the library that a program may also leave out, passing the argument by position. */
        NAMED_OR_NONE
    }

    public boolean isNone() {
        return kind == Kind.NONE;
    }

    public boolean isOptional() {
        return kind == Kind.OPTIONAL;
    }

    /** Whether an argument without a label can stand for this parameter. */
    public boolean takesPositional() {
        return kind == Kind.NONE || kind == Kind.NAMED_OR_NONE;
    }

    /** Whether functions whose parameters have these two labels can be of one type. */
    public boolean agreesWith(ArgumentLabel other) {
        return (takesPositional() && other.takesPositional())
                || (name.equals(other.name) && isOptional() == other.isOptional());
    }

    /** The label as it stands before an argument. */
    public String text() {
        return isNone() ? "" : (isOptional() ? "?" : "~") + name;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ArgumentLabel that && kind == that.kind && name.equals(that.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
