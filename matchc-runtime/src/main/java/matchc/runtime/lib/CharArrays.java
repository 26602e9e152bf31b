package matchc.runtime.lib;

import org.jspecify.annotations.Nullable;

/**
 * Order and hashing for values in which a {@code char[]} is a {@code char array}. {@link Structure}, {@link Hashing} and
 * {@link Table} take it for {@code bytes}, which OCaml orders and hashes as text. The compiler chooses by type.
 */
public final class CharArrays {
    private CharArrays() {}

    public static long compare(@Nullable Object left, @Nullable Object right) {
        return Structure.walk(left, right, Structure.CHAR_ARRAYS | Structure.TOTAL);
    }

    /** A float that stands to zero as {@code left} does to {@code right}: a NaN if they are not ordered. */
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
}
