package matchc.target;

import org.jspecify.annotations.Nullable;

/**
 * Names a method or a constructor of the JVM. Its text is that of {@code java/lang/Math.abs(J)J}.
 *
 * @param owner the internal name of its class
 */
public record MethodName(String owner, String name, String descriptor) {
    private static final String CONSTRUCTOR = "<init>";

    /** Takes the descriptors of the parameters, joined. */
    public static MethodName constructor(String owner, String parameters) {
        return new MethodName(owner, CONSTRUCTOR, "(" + parameters + ")V");
    }

    public static MethodName parse(String text) {
        int open = text.indexOf('(');
        int dot = text.lastIndexOf('.', open);
        if (dot < 0) {
            throw new IllegalArgumentException(text + " names no method");
        }
        return new MethodName(text.substring(0, dot), text.substring(dot + 1, open), text.substring(open));
    }

    public boolean isConstructor() {
        return name.equals(CONSTRUCTOR);
    }

    /** The class without its package, and the method: {@code Math.abs}. */
    public String shortName() {
        return owner.substring(owner.lastIndexOf('/') + 1) + "." + name;
    }

    @Override
    public String toString() {
        return owner + "." + name + descriptor;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MethodName that
                && owner.equals(that.owner)
                && name.equals(that.name)
                && descriptor.equals(that.descriptor);
    }

    @Override
    public int hashCode() {
        return 31 * owner.hashCode() + name.hashCode();
    }
}
