package matchc.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Equality and hashing for Java's callers. Unlike ML's {@code =} it keeps the contract of {@link Object#equals}: a NaN
 * equals itself, and functions are compared by identity. The class of a number's box does not count. It takes no stack, however deep the value.
 */
final class Contents {
    /** Hashing stops after this many parts, so that it is quick on large values and ends on cyclic ones. */
    private static final int HASHED_PARTS = 256;

    private Contents() {}

    static boolean equal(Object first, Object second) {
        List<@Nullable Object> pending = new ArrayList<>();
        pending.add(first);
        pending.add(second);
        while (!pending.isEmpty()) {
            Object right = pending.remove(pending.size() - 1);
            Object left = pending.remove(pending.size() - 1);
            if (left == right) {
                continue;
            }
            if (left == null || right == null || !hasParts(left) || !hasParts(right)) {
                if ((left != null && hasParts(left))
                        || !Objects.equals(Primitives.widen(left), Primitives.widen(right))) {
                    return false;
                }
                continue;
            }
            int size = size(left);
            boolean sameKind = left.getClass() == right.getClass() || !(left instanceof Data || right instanceof Data);
            if (left instanceof Tag one && right instanceof Tag other) {
                sameKind = one.mlTag() == other.mlTag();
            }
            if (!sameKind || size != size(right)) {
                return false;
            }
            for (int index = size - 1; index >= 0; index--) {
                pending.add(part(left, index));
                pending.add(part(right, index));
            }
        }
        return true;
    }

    static int hash(Object value) {
        List<@Nullable Object> parts = new ArrayList<>();
        parts.add(value);
        int hash = 0;
        for (int next = 0; next < parts.size(); next++) {
            Object part = parts.get(next);
            if (part == null || !hasParts(part)) {
                hash = 31 * hash + Objects.hashCode(Primitives.widen(part));
                continue;
            }
            int size = size(part);
            hash = 31 * hash + (part instanceof Data data ? data.mlName().hashCode() : size);
            for (int index = 0; index < size && parts.size() < HASHED_PARTS; index++) {
                parts.add(part(part, index));
            }
        }
        return hash;
    }

    private static boolean hasParts(Object value) {
        return value instanceof Data || MlArrays.isArray(value);
    }

    private static int size(Object value) {
        return value instanceof Data data ? data.mlSize() : MlArrays.length(value);
    }

    private static Object part(Object value, int index) {
        return value instanceof Data data ? data.mlField(index) : MlArrays.get(value, index);
    }
}
