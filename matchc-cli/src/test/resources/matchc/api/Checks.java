package demo;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Takes whether the ML is optimized, and gives the checks that fail. */
public abstract class Checks implements Function<Boolean, List<String>> {
    private final List<String> failures = new ArrayList<>();

    abstract void run(boolean optimized);

    /** An exception counts as the name of its class. */
    final void check(String what, Object expected, Supplier<Object> actual) {
        Object found;
        try {
            found = actual.get();
        } catch (Throwable thrown) {
            found = thrown.getClass().getSimpleName();
        }
        if (!String.valueOf(expected).equals(String.valueOf(found))) {
            failures.add(what + ": expected " + expected + ", found " + found);
        }
    }

    @Override
    public final List<String> apply(Boolean optimized) {
        run(optimized);
        return failures;
    }
}
