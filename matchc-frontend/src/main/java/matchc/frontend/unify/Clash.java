package matchc.frontend.unify;

import matchc.frontend.types.Type;

/**
 * Why two types do not unify, with the parts at fault.
 *
 * @param tag for two variant types the tag on which they differ, if there is one
 */
public record Clash(Kind kind, Type found, Type expected, String tag) {
    /** The ways to differ. */
    public enum Kind {
        DIFFERENT,
        /** The variable {@code found} occurs in {@code expected}. */
        INFINITE,
        /** {@code found} would leave its scope. */
        ESCAPE,
        /** The two are equal only inside a clause, and code outside it would depend on which is meant. */
        AMBIGUOUS,
        /** {@code found} has the tag, and {@code expected} does not allow it. */
        EXTRA_TAG,
        /** The two give the tag different numbers of arguments. */
        TAG_ARITY
    }

    Clash(Kind kind, Type found, Type expected) {
        this(kind, found, expected, "");
    }

    static Clash different(Type found, Type expected) {
        return new Clash(Kind.DIFFERENT, found, expected);
    }
}
