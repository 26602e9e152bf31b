package matchc.runtime;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The primitives that are more than an instruction or two. Each is small enough for the JIT to inline. */
public final class Primitives {
    private Primitives() {}

    public static long divide(long dividend, long divisor) {
        if (divisor == 0) {
            throw MlException.DivisionByZero.INSTANCE.mlCopy();
        }
        return dividend / divisor;
    }

    public static long remainder(long dividend, long divisor) {
        if (divisor == 0) {
            throw MlException.DivisionByZero.INSTANCE.mlCopy();
        }
        return dividend % divisor;
    }

    public static char charAt(String string, long index) {
        return string.charAt(MlArrays.index(index, string.length()));
    }

    /**
     * A number in ML's own box, a {@code Long} or a {@code Double}, and any other value as it is. Polymorphic code passes
     * on Java's narrower boxes unchanged, so whatever looks at a value of unknown type must expect them.
     */
    public static @Nullable Object widen(@Nullable Object value) {
        if (value instanceof Integer || value instanceof Short || value instanceof Byte) {
            return Long.valueOf(((Number) value).longValue());
        }
        if (value instanceof Float number) {
            return Double.valueOf(number.doubleValue());
        }
        return value;
    }

    static boolean isNarrowBox(@Nullable Object value) {
        return value instanceof Number
                && (value instanceof Integer
                        || value instanceof Short
                        || value instanceof Byte
                        || value instanceof Float);
    }

    /** ML's {@code ==}: a boxed int, char or bool has no identity, nor has a float here, and all empty arrays are one. */
    public static boolean same(@Nullable Object left, @Nullable Object right) {
        return left == right
                || (left != null && isScalar(left) && Objects.equals(widen(left), widen(right)))
                || (left instanceof MlException && left.equals(right))
                || (left instanceof Tag tag && tag.isSame(right))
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

    /** A null from Java comes first, as it does where the type is not known. */
    public static int compare(@Nullable String left, @Nullable String right) {
        return left == null || right == null
                ? Boolean.compare(left != null, right != null)
                : Integer.signum(left.compareTo(right));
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

    static boolean isScalar(Object value) {
        return value instanceof Long
                || value instanceof Double
                || value instanceof Character
                || value instanceof Boolean
                || isNarrowBox(value);
    }
}
