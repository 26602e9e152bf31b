package matchc.runtime.lib;

import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The order of values that may hold a {@code char array}, and the marks that tell {@code bytes} from one. It stands apart
 * from {@link CharArrays} so that a program which only compares is not given the classes that hash.
 */
public final class GenericOrder {
    /** An array is equal only to itself, so this set goes by identity. It stays null while nothing is marked. */
    private static volatile @Nullable Set<char[]> marked;

    private GenericOrder() {}

    static void mark(char @Nullable [] bytes) {
        markedSet().add(bytes);
    }

    private static synchronized Set<char[]> markedSet() {
        Set<char[]> set = marked;
        if (set == null) {
            set = Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));
            marked = set;
        }
        return set;
    }

    static boolean isBytes(char[] chars) {
        Set<char[]> set = marked;
        return set != null && set.contains(chars);
    }

    public static boolean lessThan(@Nullable Object left, @Nullable Object right) {
        return Structure.walk(left, right, Structure.CHAR_ARRAYS) < 0;
    }

    public static boolean lessOrEqual(@Nullable Object left, @Nullable Object right) {
        return Structure.walk(left, right, Structure.CHAR_ARRAYS) <= 0;
    }

    public static boolean greaterThan(@Nullable Object left, @Nullable Object right) {
        return Structure.walk(left, right, Structure.CHAR_ARRAYS) == 1;
    }

    public static boolean greaterOrEqual(@Nullable Object left, @Nullable Object right) {
        int order = Structure.walk(left, right, Structure.CHAR_ARRAYS);
        return order == 0 || order == 1;
    }

    public static long compare(@Nullable Object left, @Nullable Object right) {
        return Structure.walk(left, right, Structure.CHAR_ARRAYS | Structure.TOTAL);
    }
}
