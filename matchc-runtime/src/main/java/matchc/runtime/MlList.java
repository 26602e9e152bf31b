package matchc.runtime;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.NoSuchElementException;
import java.util.Set;

/** ML's {@code 'a list}. */
@SuppressWarnings("serial") // As in Data.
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
        public transient T head;
        public transient MlList<T> tail;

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

        /** Writes the cells in a loop, where Java would recurse. It stops at the end, or where a cyclic list repeats. */
        private void writeObject(ObjectOutputStream out) throws IOException {
            out.defaultWriteObject();
            Set<MlList<T>> written = Collections.newSetFromMap(new IdentityHashMap<>());
            MlList<T> rest = this;
            for (boolean more = written.add(rest); more; ) {
                out.writeObject(((Cons<T>) rest).head);
                rest = ((Cons<T>) rest).tail;
                more = rest instanceof Cons && written.add(rest);
                out.writeBoolean(more);
            }
            out.writeObject(rest);
        }

        @SuppressWarnings("unchecked") // A list of T was written.
        private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
            in.defaultReadObject();
            Cons<T> last = this;
            for (head = (T) in.readObject(); in.readBoolean(); last = (Cons<T>) last.tail) {
                last.tail = new Cons<>((T) in.readObject(), empty());
            }
            last.tail = (MlList<T>) in.readObject();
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
