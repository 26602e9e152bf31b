package matchc.runtime;

/** A tuple of three values. */
@SuppressWarnings("serial") // As in Data.
public final class Tuple3<A, B, C> extends Data {
    public A item1;
    public B item2;
    public C item3;

    public Tuple3(A item1, B item2, C item3) {
        this.item1 = item1;
        this.item2 = item2;
        this.item3 = item3;
    }

    public A item1() {
        return item1;
    }

    public B item2() {
        return item2;
    }

    public C item3() {
        return item3;
    }

    @Override
    public int mlSize() {
        return 3;
    }

    @Override
    public Object mlField(int index) {
        return switch (index) {
            case 0 -> item1;
            case 1 -> item2;
            default -> item3;
        };
    }
}
