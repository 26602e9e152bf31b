package matchc.frontend.expand.lift;

import matchc.frontend.typed.Binder;
import matchc.frontend.types.Named;
import org.jspecify.annotations.Nullable;

/**
 * The closure of a named local function. A call needs only what the function captures, but every other use must give the
 * same object, so the closure is made once, at the definition, and is captured like a variable.
 */
public record FunctionValue(Binder function) implements Named {
    @Override
    public String name() {
        return function.name();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FunctionValue that && function.equals(that.function);
    }

    @Override
    public int hashCode() {
        return function.hashCode();
    }
}
