package matchc.runtime;

/** A tuple of two values. */
@SuppressWarnings("serial") // As in Data.
public final class Tuple2<A, B> extends Data {
    public A item1;
    public B item2;

    public Tuple2(A item1, B item2) {
        this.item1 = item1;
        this.item2 = item2;
    }

    public A item1() {
        return item1;
    }

    public B item2() {
        return item2;
    }

    @Override
    public int mlSize() {
        return 2;
    }

    @Override
    public Object mlField(int index) {
        return index == 0 ? item1 : item2;
    }
}
