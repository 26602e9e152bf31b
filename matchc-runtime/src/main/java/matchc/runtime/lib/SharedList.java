package matchc.runtime.lib;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * The Java list that ML builds. It cannot be modified, so {@code x :: list} shares its tail and takes constant time. It is a
 * run of single cells before a stretch of an array.
 */
@SuppressWarnings("serial") // It is replaced when it is written.
final class SharedList extends AbstractList<@Nullable Object> implements RandomAccess, Serializable {
    /** An index that lies behind more cells than this has them copied into an array, once. */
    private static final int MAX_WALKED = 16;

    private static final Object[] NO_ITEMS = {};

    private final @Nullable Object head;

    /** Null if all the elements are at the end of {@link #items}. */
    private final @Nullable SharedList tail;

    private final @Nullable Object[] items;
    private final int size;

    /** The class of the numbers among the elements; null if there are none, and {@code Number} if they differ. */
    private final @Nullable Class<?> box;

    private volatile @Nullable SharedList flat;

    private SharedList(
            @Nullable Object head,
            @Nullable SharedList tail,
            @Nullable Object[] items,
            int size,
            @Nullable Class<?> box) {
        this.head = head;
        this.tail = tail;
        this.items = items;
        this.size = size;
        this.box = box;
    }

    /** Takes the array for its own. */
    static SharedList of(@Nullable Object[] items) {
        Class<?> box = null;
        for (Object item : items) {
            box = joined(box, item);
        }
        return new SharedList(null, null, items, items.length, box);
    }

    private static @Nullable Class<?> joined(@Nullable Class<?> box, @Nullable Object item) {
        if (!(item instanceof Number)) {
            return box;
        }
        return box == null || box == item.getClass() ? item.getClass() : Number.class;
    }

    /** Whether its numbers are in boxes of several classes. */
    boolean mixesBoxes() {
        return box == Number.class;
    }

    /** Whether it has no cells, but only an array. */
    boolean isFlat() {
        return tail == null;
    }

    SharedList after(@Nullable Object first) {
        return new SharedList(first, this, NO_ITEMS, size + 1, joined(box, first));
    }

    SharedList without(int count) {
        SharedList rest = this;
        int wanted = size - count;
        while (rest.size > wanted && rest.tail != null) {
            rest = rest.tail;
        }
        return rest.size == wanted ? rest : new SharedList(null, null, rest.items, wanted, rest.box);
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public @Nullable Object get(int index) {
        Objects.checkIndex(index, size);
        SharedList rest = index > MAX_WALKED && tail != null ? flattened() : this;
        int left = index;
        for (; rest.tail != null; rest = rest.tail) {
            if (left-- == 0) {
                return rest.head;
            }
        }
        return rest.items[rest.items.length - rest.size + left];
    }

    private SharedList flattened() {
        SharedList known = flat;
        if (known == null) {
            @Nullable Object[] all = new Object[size];
            SharedList rest = this;
            for (; rest.tail != null; rest = rest.tail) {
                all[size - rest.size] = rest.head;
            }
            System.arraycopy(rest.items, rest.items.length - rest.size, all, size - rest.size, rest.size);
            known = new SharedList(null, null, all, size, box);
            flat = known;
        }
        return known;
    }

    private Object writeReplace() {
        return Collections.unmodifiableList(new ArrayList<>(this));
    }
}
