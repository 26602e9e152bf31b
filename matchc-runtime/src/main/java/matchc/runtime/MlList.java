package matchc.runtime;

import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.NoSuchElementException;

/** ML's {@code 'a list}. */
public abstract sealed class MlList<T> extends Data implements Iterable<T> {
    /**
     * The constructor's position in the type's declaration. It never changes, but a final field would end this class's
     * constructor in a barrier, past which HotSpot does not merge the subclass's stores with the allocation.
     */
    public int tag;

    private MlList(int tag) {
        this.tag = tag;
    }

    @SuppressWarnings("unchecked") // It holds no T.
    public static <T> MlList<T> empty() {
        return (MlList<T>) Nil.INSTANCE;
    }

    /** A list of the same elements in the same order. */
    public static <T> MlList<T> copyOf(List<? extends T> elements) {
        MlList<T> list = empty();
        for (ListIterator<? extends T> each = elements.listIterator(elements.size()); each.hasPrevious(); ) {
            list = new Cons<>(each.previous(), list);
        }
        return list;
    }

    @Override
    public final Iterator<T> iterator() {
        return new Cursor<>(this);
    }

    /** The empty list. */
    public static final class Nil<T> extends MlList<T> {
        public static final Nil<?> INSTANCE = new Nil<>();

        private Nil() {
            super(0);
        }

        @Override
        public String mlName() {
            return "[]";
        }
    }

    /** An element before a list. */
    public static final class Cons<T> extends MlList<T> {
        public T head;
        public MlList<T> tail;

        public Cons(T head, MlList<T> tail) {
            super(1);
            this.head = head;
            this.tail = tail;
        }

        public T head() {
            return head;
        }

        public MlList<T> tail() {
            return tail;
        }

        @Override
        public String mlName() {
            return "::";
        }

        @Override
        public int mlSize() {
            return 2;
        }

        @Override
        public Object mlField(int index) {
            return index == 0 ? head : tail;
        }
    }

    private static final class Cursor<T> implements Iterator<T> {
        private MlList<T> rest;

        Cursor(MlList<T> list) {
            rest = list;
        }

        @Override
        public boolean hasNext() {
            return rest instanceof Cons;
        }

        @Override
        public T next() {
            if (!(rest instanceof Cons<T> cell)) {
                throw new NoSuchElementException();
            }
            rest = cell.tail;
            return cell.head;
        }
    }
}
