package matchc.runtime;

import org.jspecify.annotations.Nullable;

/** The primitives that are more than an instruction or two. Each is small enough for the JIT to inline. */
public final class Primitives {
    private Primitives() {}

    public static long divide(long dividend, long divisor) {
        if (divisor == 0) {
            throw MlException.DivisionByZero.INSTANCE.traced();
        }
        return dividend / divisor;
    }

    public static long remainder(long dividend, long divisor) {
        if (divisor == 0) {
            throw MlException.DivisionByZero.INSTANCE.traced();
        }
        return dividend % divisor;
    }

    public static char charAt(String string, long index) {
        return string.charAt(MlArrays.index(index, string.length()));
    }

    /** ML's {@code ==}: a boxed int, char or bool has no identity, and neither has a float here. */
    public static boolean same(@Nullable Object left, @Nullable Object right) {
        return left == right || (left != null && Ref.isScalar(left) && left.equals(right));
    }

    /** Equality of strings, either of which may be a null from Java. */
    public static boolean equal(@Nullable String left, @Nullable String right) {
        return left == null ? right == null : left.equals(right);
    }

    /** The key of a switch on strings. A null from Java goes on to fail every comparison. */
    public static int hash(@Nullable String string) {
        return string == null ? 0 : string.hashCode();
    }
}
