package matchc.runtime;

import org.jspecify.annotations.Nullable;

/** The base of variants, records and tuples. They are equal by content and print in ML's notation. */
public abstract class Data implements Block {
    protected Data() {}

    @Override
    public String mlName() {
        return "";
    }

    @Override
    public int mlTag() {
        return 0;
    }

    @Override
    public int mlSize() {
        return 0;
    }

    @Override
    public Object mlField(int index) {
        throw new IndexOutOfBoundsException(index);
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Data && Contents.equal(this, other);
    }

    @Override
    public final int hashCode() {
        return Contents.hash(this);
    }

    @Override
    public final String toString() {
        return Notation.of(this);
    }
}
