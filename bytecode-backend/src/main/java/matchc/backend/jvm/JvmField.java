package matchc.backend.jvm;

import org.jspecify.annotations.Nullable;

/** Names a field. */
public record JvmField(JvmType owner, String name, JvmType type) {
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof JvmField that
                && owner.equals(that.owner)
                && name.equals(that.name)
                && type.equals(that.type);
    }

    @Override
    public int hashCode() {
        return 31 * owner.hashCode() + name.hashCode();
    }
}
