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

    /** ML's {@code ==}: a boxed int, char or bool has no identity, nor has a float here, and all empty arrays are one. */
    public static boolean same(@Nullable Object left, @Nullable Object right) {
        return left == right
                || (left != null && Ref.isScalar(left) && left.equals(right))
                || (isEmptyArray(left) && isEmptyArray(right));
    }

    private static boolean isEmptyArray(@Nullable Object value) {
        return value != null && value.getClass().isArray() && MlArrays.isArray(value) && MlArrays.length(value) == 0;
    }

    /** Equality of strings, either of which may be a null from Java. */
    public static boolean equal(@Nullable String left, @Nullable String right) {
        return left == null ? right == null : left.equals(right);
    }

    /** The key of a switch on strings. A null from Java goes on to fail every comparison. */
    public static int hash(@Nullable String string) {
        return string == null ? 0 : string.hashCode();
    }

    /** OCaml's {@code compare} on floats: a NaN equals itself and comes first, and the two zeros are equal. */
    public static int compare(double left, double right) {
        if (left == right) {
            return 0;
        }
        return left < right ? -1 : left > right ? 1 : Boolean.compare(Double.isNaN(right), Double.isNaN(left));
    }

    public static int compare(String left, String right) {
        return Integer.signum(left.compareTo(right));
    }

    // These turn the outcome of a comparison into a value, so that generated expressions need no jump.

    public static boolean identical(@Nullable Object left, @Nullable Object right) {
        return left == right;
    }

    public static boolean eq(int order) {
        return order == 0;
    }

    public static boolean ne(int order) {
        return order != 0;
    }

    public static boolean lt(int order) {
        return order < 0;
    }

    public static boolean le(int order) {
        return order <= 0;
    }

    public static boolean gt(int order) {
        return order > 0;
    }

    public static boolean ge(int order) {
        return order >= 0;
    }
}
