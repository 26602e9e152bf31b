package matchc.runtime;

/** A tuple of five values. */
@SuppressWarnings("serial") // As in Data.
public final class Tuple5<A, B, C, D, E> extends Data {
    public A item1;
    public B item2;
    public C item3;
    public D item4;
    public E item5;

    public Tuple5(A item1, B item2, C item3, D item4, E item5) {
        this.item1 = item1;
        this.item2 = item2;
        this.item3 = item3;
        this.item4 = item4;
        this.item5 = item5;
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

    public D item4() {
        return item4;
    }

    public E item5() {
        return item5;
    }

    @Override
    public int mlSize() {
        return 5;
    }

    @Override
    public Object mlField(int index) {
        return switch (index) {
            case 0 -> item1;
            case 1 -> item2;
            case 2 -> item3;
            case 3 -> item4;
            default -> item5;
        };
    }
}
