package matchc.runtime.lib;

import java.lang.ref.WeakReference;
import java.util.concurrent.atomic.AtomicReference;
import matchc.runtime.Option;
import matchc.runtime.Primitives;
import org.jspecify.annotations.Nullable;

/** The references of {@code Atomic} and {@code Weak}. */
public final class Cells {
    private Cells() {}

    public static AtomicReference<Object> atomic(Object value) {
        return new AtomicReference<>(value);
    }

    public static @Nullable Object get(AtomicReference<Object> cell) {
        return cell.get();
    }

    public static Object exchange(AtomicReference<Object> cell, Object value) {
        return cell.getAndSet(value);
    }

    /** Compares as ML's {@code ==} does, to which two boxes of one number are the same. */
    public static boolean compareAndSet(AtomicReference<Object> cell, Object seen, Object value) {
        for (Object held = cell.get(); Primitives.same(held, seen); held = cell.get()) {
            if (cell.compareAndSet(held, value)) {
                return true;
            }
        }
        return false;
    }

    /** A number is never collected, since ML cannot tell its box from another. */
    public static WeakReference<Object> weak(Object value) {
        boolean scalar = value instanceof Number || value instanceof Character;
        return scalar ? new Pinned(value) : new WeakReference<>(value);
    }

    public static Option<Object> content(WeakReference<Object> cell) {
        Object value = cell.get();
        return value == null ? Option.none() : new Option.Some<>(value);
    }

    private static final class Pinned extends WeakReference<Object> {
        private final Object value;

        Pinned(Object value) {
            super(value);
            this.value = value;
        }

        @Override
        public Object get() {
            return value;
        }
    }
}
