package matchc.runtime.lib;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** The rest of one of Java's lists, as {@code _ :: rest} names it: a view that cannot be modified. */
@SuppressWarnings("serial") // It is replaced when it is written.
final class Suffix extends AbstractList<@Nullable Object> implements RandomAccess, Serializable {
    private final List<?> whole;
    private final int start;

    private Suffix(List<?> whole, int start) {
        this.whole = whole;
        this.start = start;
    }

    static Suffix of(List<?> list, int count) {
        if (list instanceof Suffix suffix) {
            return new Suffix(suffix.whole, suffix.start + count);
        }
        return new Suffix(list instanceof RandomAccess ? list : new Walked(list), count);
    }

    @Override
    public int size() {
        return Math.max(0, whole.size() - start);
    }

    @Override
    public @Nullable Object get(int index) {
        return whole.get(start + Objects.checkIndex(index, Integer.MAX_VALUE));
    }

    private Object writeReplace() {
        return Collections.unmodifiableList(new ArrayList<>(this));
    }

    /** A list whose {@code get} may search. It remembers what one iterator has passed, so that a walk is linear. */
    private static final class Walked extends AbstractList<@Nullable Object> {
        private final Iterator<?> rest;
        private final int size;
        private final List<@Nullable Object> passed = new ArrayList<>();

        Walked(List<?> list) {
            rest = list.iterator();
            size = list.size();
        }

        @Override
        public int size() {
            return size;
        }

        @Override
        public synchronized @Nullable Object get(int index) {
            Objects.checkIndex(index, size);
            while (passed.size() <= index) {
                passed.add(rest.next());
            }
            return passed.get(index);
        }
    }
}
