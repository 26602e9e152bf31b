package matchc.runtime;

import org.jspecify.annotations.Nullable;

/**
 * A value of a polymorphic variant. Each program has subclasses for the tags that it knows, and converts a value that
 * another program has made. One subclass wraps the tags that it does not know, and inherits these methods.
 */
@SuppressWarnings({"serial", "ReferenceEquality"}) // The form is that of the classes at hand.
public abstract class Tag extends Data {
    protected Tag() {}

    /** The value that this one wraps, or itself. */
    public Tag mlOriginal() {
        return this;
    }

    /** Whether it has an argument of this class, or none if that is null. */
    public final boolean mlHolds(@Nullable Class<?> type) {
        if (type == null || mlSize() == 0) {
            return type == null && mlSize() == 0;
        }
        Object argument = Primitives.widen(mlField(0));
        return argument == null || type.isInstance(argument);
    }

    @Override
    public String mlName() {
        return mlOriginal() == this ? "" : mlOriginal().mlName();
    }

    @Override
    public int mlTag() {
        return mlOriginal() == this ? 0 : mlOriginal().mlTag();
    }

    @Override
    public int mlSize() {
        return mlOriginal() == this ? 0 : mlOriginal().mlSize();
    }

    @Override
    public Object mlField(int index) {
        return mlOriginal() == this ? super.mlField(index) : mlOriginal().mlField(index);
    }

    /** ML's {@code ==}. A constant is one value, whichever program has made it. */
    boolean isSame(@Nullable Object other) {
        return other instanceof Tag tag
                && (mlOriginal() == tag.mlOriginal() || (mlTag() == tag.mlTag() && mlSize() + tag.mlSize() == 0));
    }
}
