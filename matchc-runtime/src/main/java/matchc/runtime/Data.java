package matchc.runtime;

import java.io.InvalidObjectException;
import java.io.ObjectStreamException;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The base of variants, records and tuples. They are equal by content and print in ML's notation. They are serializable,
 * so that an exception can be serialized with its payload.
 */
@SuppressWarnings("serial") // The form is that of the classes at hand, as for the generated subclasses.
public abstract class Data implements Block, Serializable {
    protected Data() {}

    /** A constructor without arguments has one value, which compiled code tests for by identity. */
    protected Object readResolve() throws ObjectStreamException {
        return soleValueOf(this);
    }

    /** The one value of a block's constructor, or the block itself if there are others. */
    static Object soleValueOf(Block block) throws ObjectStreamException {
        try {
            return block.mlSize() > 0
                    ? block
                    : block.getClass().getField("INSTANCE").get(null);
        } catch (NoSuchFieldException several) {
            return block;
        } catch (IllegalAccessException hidden) {
            throw new InvalidObjectException(
                    "the package of " + block.getClass().getName() + " is not exported");
        }
    }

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

    /**
     * For the runtime's {@code compare}, which passes a value of the same class. A generated class may answer by its
     * fields' types. This one gives 3, which leaves the parts to the caller.
     */
    public int mlCompare(Data other, int question) {
        return 3;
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
