package matchc.runtime.lib;

import java.util.Objects;
import matchc.runtime.MlException;
import matchc.runtime.Primitives;
import org.jspecify.annotations.Nullable;

/** Conversions between ML's numbers and Java's narrower ones. A null box stays null in both directions. */
public final class JavaValues {
    private JavaValues() {}

    /** The value itself, of which the optimizer then knows nothing. */
    public static @Nullable Object same(@Nullable Object value) {
        return value;
    }

    /** Any box of a number as ML boxes it: a {@code Long} or a {@code Double}. */
    public static @Nullable Object widen(@Nullable Object box) {
        return Primitives.widen(box);
    }

    /** The number in a box, or 0 for null. */
    public static long longOf(@Nullable Object box) {
        return box == null ? 0 : ((Number) box).longValue();
    }

    public static int toInt(long value) {
        return (int) fitting(value, value == (int) value, "int");
    }

    public static short toShort(long value) {
        return (short) fitting(value, value == (short) value, "short");
    }

    public static byte toByte(long value) {
        return (byte) fitting(value, value == (byte) value, "byte");
    }

    /** Rounds, but lets no finite number become infinite. */
    public static float toFloat(double value) {
        float narrow = (float) value;
        if (Float.isInfinite(narrow) && !Double.isInfinite(value)) {
            throw doesNotFit(String.valueOf(value), "float");
        }
        return narrow;
    }

    public static @Nullable Integer boxInt(@Nullable Long value) {
        return value == null ? null : Integer.valueOf(toInt(value));
    }

    public static @Nullable Short boxShort(@Nullable Long value) {
        return value == null ? null : Short.valueOf(toShort(value));
    }

    public static @Nullable Byte boxByte(@Nullable Long value) {
        return value == null ? null : Byte.valueOf(toByte(value));
    }

    public static @Nullable Float boxFloat(@Nullable Double value) {
        return value == null ? null : Float.valueOf(toFloat(value));
    }

    // These take any box of the number, and give it back if it is of the right class.

    public static @Nullable Object asInteger(@Nullable Object box) {
        return box == null || box instanceof Integer ? box : (Object) toInt(longOf(box));
    }

    public static @Nullable Object asShort(@Nullable Object box) {
        return box == null || box instanceof Short ? box : (Object) toShort(longOf(box));
    }

    public static @Nullable Object asByte(@Nullable Object box) {
        return box == null || box instanceof Byte ? box : (Object) toByte(longOf(box));
    }

    public static @Nullable Object asFloat(@Nullable Object box) {
        return box == null || box instanceof Float ? box : (Object) toFloat(((Number) box).doubleValue());
    }

    private static long fitting(long value, boolean fits, String type) {
        if (!fits) {
            throw doesNotFit(String.valueOf(value), type);
        }
        return value;
    }

    private static MlException doesNotFit(String value, String type) {
        return new MlException.InvalidArgument(value + " does not fit Java's " + type);
    }

    /** An exception's message, or the empty string if it has none. */
    public static String message(Throwable exception) {
        return Objects.requireNonNullElse(exception.getMessage(), "");
    }
}
