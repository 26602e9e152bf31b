package matchc.runtime.lib;

import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/** For ML code that an enum's initializer calls before it has made all the constants which that code names. */
public final class Enums {
    private Enums() {}

    /**
     * Returns if testing a value against those constants gives the right answer all the same: if it is neither null nor
     * the constant that is being made.
     */
    public static void requireMade(@Nullable Object value) {
        if (value == null || (value instanceof Enum<?> constant && !isStored(constant))) {
            throw TopLevel.cycle(null, "an enum constant that is not yet made");
        }
    }

    private static boolean isStored(Enum<?> constant) {
        try {
            Field field = constant.getDeclaringClass().getDeclaredField(constant.name());
            return field.trySetAccessible() && field.get(null) != null;
        } catch (ReflectiveOperationException renamed) {
            return false;
        }
    }
}
