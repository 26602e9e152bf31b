package matchc.runtime.lib;

import matchc.runtime.Option;
import org.jspecify.annotations.Nullable;

/**
 * Order and hashing for values that may hold a {@code char array}. It is a {@code char[]}, and so is {@code bytes}, which
 * OCaml orders and hashes as text. {@link Structure}, {@link Hashing} and {@link Table} take every {@code char[]} for
 * {@code bytes}; this class takes one for an array unless it is marked. The compiler chooses by type, and marks a
 * program's {@code bytes} if they can get here.
 */
public final class CharArrays {
    private CharArrays() {}

    /** Notes that these chars are {@code bytes}, and gives them back. */
    public static char @Nullable [] mark(char @Nullable [] bytes) {
        GenericOrder.mark(bytes);
        return bytes;
    }

    /** Has the {@code bytes} that libraries make marked too, from here on. */
    public static void askForMarks() {
        Chars.marker = GenericOrder::mark;
    }

    /** For stored classes. */
    public static long compare(@Nullable Object left, @Nullable Object right) {
        return GenericOrder.compare(left, right);
    }

    /** For stored classes: a float that stands to zero as {@code left} does to {@code right}: a NaN if they are not ordered. */
    public static double order(@Nullable Object left, @Nullable Object right) {
        int order = Structure.walk(left, right, Structure.CHAR_ARRAYS);
        return order == Structure.UNORDERED ? Double.NaN : order;
    }

    public static long hash(@Nullable Object value) {
        return Hashing.hash(value, true);
    }

    public static long hashWithin(long meaningful, long total, long seed, @Nullable Object value) {
        return Hashing.hashWithin(meaningful, total, seed, value, true);
    }

    public static Table create(long expected) {
        return Table.create(expected, true);
    }

    public static Table create(Option<Boolean> random, long expected) {
        return create(expected);
    }
}
